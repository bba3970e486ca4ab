package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import v2x.testing.Needs;

/** A real Mosquitto on a free loopback port, which logs each subscription. */
final class Mosquitto implements AutoCloseable {
    private final Path folder;
    private final Path configuration;
    private final int port = freePort();
    private Started process;

    Mosquitto(Path folder) throws IOException {
        this(folder, "allow_anonymous true\nset_tcp_nodelay true\n");
    }

    Mosquitto(Path folder, String settings) throws IOException {
        this.folder = folder;
        configuration = Files.writeString(Files.createTempFile(folder, "mosquitto", ".conf"), """
                user %s
                log_type error
                log_type information
                log_type subscribe
                log_type unsubscribe
                listener %d 127.0.0.1
                %s""".formatted(
                        System.getProperty("user.name"), port, settings));
        start();
    }

    static int freePort() {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void start() {
        process = Started.of(folder, Needs.program("mosquitto"), "-c", configuration.toString());
        Started.until("Mosquitto", () -> log().contains(" running") || !process.alive());
        assertThat(process.alive()).as(log()).isTrue();
    }

    int port() {
        return port;
    }

    String url() {
        return "mqtt://127.0.0.1:" + port;
    }

    String log() {
        return process.err();
    }

    /** Prints "topic payload" lines, from the moment that this returns. */
    Started subscribe(String filter) {
        String client = "test-" + UUID.randomUUID();
        var subscriber = Started.of(
                folder,
                Needs.program("mosquitto_sub"),
                "-h",
                "127.0.0.1",
                "-p",
                Integer.toString(port),
                "-i",
                client,
                "-v",
                "-t",
                filter);
        Started.until("the subscription", () -> log().contains(client + " 0 " + filter));
        return subscriber;
    }

    void publish(String topic, String payload) {
        Started.of(
                        folder,
                        Needs.program("mosquitto_pub"),
                        "-h",
                        "127.0.0.1",
                        "-p",
                        Integer.toString(port),
                        "-t",
                        topic,
                        "-m",
                        payload)
                .succeeds();
    }

    @Override
    public void close() {
        process.close();
    }
}
