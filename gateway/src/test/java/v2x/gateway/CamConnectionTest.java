package v2x.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import v2x.gateway.cam.CamDialect;
import v2x.mqtt.BrokerAddress;
import v2x.mqtt.MqttTransport;

@Timeout(60)
class CamConnectionTest {
    private static final int CONNECT = 1;
    private static final int PUBLISH = 3;
    private static final int SUBSCRIBE = 8;

    private final AtomicInteger subscriptions = new AtomicInteger();
    private final AtomicInteger publications = new AtomicInteger();
    private final CompletableFuture<Void> twentyArrived = new CompletableFuture<>();

    /** A broker that hangs up on every subscription. Each packet here is shorter than 128 bytes. */
    private void serve(ServerSocket server) {
        while (!server.isClosed()) {
            try (Socket client = server.accept()) {
                InputStream in = client.getInputStream();
                for (int type = in.read() >> 4; type > 0; type = in.read() >> 4) {
                    in.skipNBytes(in.read());
                    if (type == CONNECT) {
                        client.getOutputStream().write(new byte[] {0x20, 2, 0, 0});
                    } else if (type == SUBSCRIBE) {
                        subscriptions.incrementAndGet();
                        break;
                    } else if (type == PUBLISH && publications.incrementAndGet() == 20) {
                        twentyArrived.complete(null);
                    }
                }
            } catch (IOException closed) {
                // The client or the test has ended.
            }
        }
    }

    @Test
    void aUserWhoIsHungUpOnForReadingAsksOnceAndGoesOnPublishing() throws Exception {
        try (var server = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            new Thread(() -> serve(server)).start();
            var transport = MqttTransport.connectToAllTopics(
                    new BrokerAddress("127.0.0.1", server.getLocalPort(), null, null), "cam");
            transport.readAhead();
            var cams = new CamConnection(
                    transport, CamDialect.named("vanetza", null), CamDialect.TopicQueue.IN, false, warning -> {});
            while (subscriptions.get() < 2
                    && !twentyArrived
                            .thenApply(unused -> true)
                            .completeOnTimeout(false, 10, TimeUnit.MILLISECONDS)
                            .get()) {
                cams.send(() -> new CamDialect.Publication("vanetza/in/cam", "{}".getBytes(UTF_8)));
            }
            cams.close();
        }

        assertThat(subscriptions).hasValue(1);
    }
}
