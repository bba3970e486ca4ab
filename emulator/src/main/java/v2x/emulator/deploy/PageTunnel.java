package v2x.emulator.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import v2x.network.transport.RunFailure;

/** A monitor's page on this machine's loopback, through kubectl port-forward. */
public final class PageTunnel implements AutoCloseable {
    private static final Pattern FORWARDING = Pattern.compile("Forwarding from (127\\.0\\.0\\.1:\\d+) ");

    private final Process process;
    private final String address;

    /** Port 0 is any that is free. */
    PageTunnel(Kubectl kubectl, String pod, int port, String token) {
        process = kubectl.start(
                null,
                "port-forward",
                "--address=127.0.0.1",
                pod,
                (port == 0 ? "" : port) + ":" + KubernetesFile.PAGE_PORT);
        Matcher forwarding = FORWARDING.matcher(firstLine());
        if (!forwarding.find()) {
            process.toHandle().destroy();
            Kubectl.finish(process, "port-forward", "");
            throw new RunFailure("kubectl port-forward named no port. Choose another --port.");
        }
        address = "http://" + forwarding.group(1) + "/?token=" + token;
        discard(process.getInputStream());
        discard(process.getErrorStream());
    }

    private String firstLine() {
        try {
            return Objects.requireNonNullElse(process.inputReader(UTF_8).readLine(), "");
        } catch (IOException ended) {
            return "";
        }
    }

    /** It prints a line for each connection, and would stall once a pipe is full. */
    private static void discard(InputStream lines) {
        Kubectl.OWN_THREAD.execute(() -> {
            try {
                lines.transferTo(OutputStream.nullOutputStream());
            } catch (IOException closed) {
                // The tunnel has ended.
            }
        });
    }

    public String address() {
        return address;
    }

    boolean isOpen() {
        return process.isAlive();
    }

    @Override
    public void close() {
        process.destroy();
    }
}
