package v2x.network.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The test plays the broker on one end and Paho on the other, with bytes worked out from MQTT 3.1.1. */
@Timeout(60)
class ExpressSocketTest {
    private static final HexFormat HEX = HexFormat.of();
    private static final String CONNACK = "20020000";
    private static final String PINGRESP = "d000";

    private final List<String> arrivals = new ArrayList<>();
    private final ExpressSocket socket = new ExpressSocket(
            (topic, payload, retained) -> arrivals.add(topic + " " + payload.length + " " + retained));
    private Socket broker;

    @BeforeEach
    void connect() throws IOException {
        try (var server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            socket.connect(server.getLocalSocketAddress());
            broker = server.accept();
        }
    }

    @AfterEach
    void close() throws IOException {
        socket.close();
        broker.close();
    }

    private void brokerSends(String hex) throws IOException {
        broker.getOutputStream().write(HEX.parseHex(hex));
    }

    private void pahoReads(String hex) throws IOException {
        assertThat(HEX.formatHex(socket.getInputStream().readNBytes(hex.length() / 2)))
                .isEqualTo(hex);
    }

    @Test
    void messagesGoToTheListenerAndAllElseToPahoAlsoWhenAReadTimesOutMidway() throws IOException {
        // 40,003 is c3 b8 02 in sevens of bits, and more than the buffer holds at first.
        brokerSends(CONNACK + "3104000161ff" + "30c3b8");
        pahoReads(CONNACK);
        socket.setSoTimeout(20);
        assertThatThrownBy(() -> socket.getInputStream().readAllBytes()).isInstanceOf(SocketTimeoutException.class);
        socket.setSoTimeout(0);
        brokerSends("02000162" + "00".repeat(40_000) + PINGRESP);
        String next = HEX.formatHex(socket.getInputStream().readNBytes(2));
        if (!next.equals(PINGRESP)) { // on a slow machine, a sign of life is due
            assertThat(next).isEqualTo("3003");
            pahoReads("00012d" + PINGRESP);
        }

        assertThat(arrivals).containsExactly("a 1 true", "b 40000 false");
    }

    @Test
    void pahoGetsSignsOfLifeWhileOnlyMessagesCome() throws IOException {
        socket.setSoTimeout(20);
        byte[] sign = {};
        while (sign.length == 0) {
            brokerSends("3004000161ff");
            try {
                sign = socket.getInputStream().readNBytes(5);
            } catch (SocketTimeoutException notYet) {
                assertThat(socket.isClosed()).isFalse();
            }
        }

        assertThat(HEX.formatHex(sign)).isEqualTo("300300012d");
    }

    @Test
    void nothingIsSentBeforeTheSessionNorInsideAPacketOfPahos() throws IOException {
        socket.publish("early", new byte[1]);
        brokerSends(CONNACK);
        pahoReads(CONNACK);
        socket.getOutputStream().write(0xc0);
        socket.publish("a", new byte[125]);
        socket.flush();
        socket.getOutputStream().write(0);
        socket.getOutputStream().flush();

        assertThat(HEX.formatHex(broker.getInputStream().readNBytes(133)))
                .isEqualTo("308001000161" + "00".repeat(125) + "c000");
    }

    @Test
    void aBrokerThatStopsReadingLosesItsConnectionAndHoldsNobodyUp() throws IOException {
        brokerSends(CONNACK);
        pahoReads(CONNACK);
        socket.setSoTimeout(100);
        CompletableFuture<Void> flood = CompletableFuture.runAsync(() -> {
            while (!socket.isClosed()) {
                socket.publish("a", new byte[100_000]);
            }
        });

        while (!socket.isClosed()) {
            assertThatThrownBy(() -> socket.getInputStream().read()).isInstanceOf(IOException.class);
        }
        assertThat(flood.join()).isNull();
    }
}
