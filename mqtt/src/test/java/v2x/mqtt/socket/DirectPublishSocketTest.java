package v2x.mqtt.socket;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The test plays the broker on one end and Paho on the other, with bytes worked out from MQTT 3.1.1. */
@Timeout(60)
class DirectPublishSocketTest {
    private static final HexFormat HEX = HexFormat.of();
    private static final String CONNACK = "20020000";
    private static final String PINGRESP = "d000";
    private static final String SUBACK = "9003000100";

    private final BlockingQueue<RawMessage> arrivals = new LinkedBlockingQueue<>();
    private final DirectPublishSocket socket = new DirectPublishSocket(arrivals);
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

    /** Like Paho, it reads again after a timeout. */
    private String nextForPaho(int bytes) throws IOException {
        while (true) {
            try {
                return HEX.formatHex(socket.getInputStream().readNBytes(bytes));
            } catch (SocketTimeoutException notYet) {
                assertThat(socket.isClosed()).isFalse();
            }
        }
    }

    private void pahoReads(String hex) throws IOException {
        String next = nextForPaho(2);
        while (next.equals("3003")) { // on a slow machine, a sign of life is due
            assertThat(nextForPaho(3)).isEqualTo("00012d");
            next = nextForPaho(2);
        }
        assertThat(next + nextForPaho(hex.length() / 2 - 2)).isEqualTo(hex);
    }

    private String ownerGets() throws InterruptedException {
        RawMessage arrival = requireNonNull(socket.next(TimeUnit.MINUTES.toNanos(1)));
        return arrival.topic() + " " + arrival.payload().length + " " + arrival.retained();
    }

    @Test
    void messagesGoToTheOwnerAndAllElseToPahoAlsoWhenAReadTimesOutMidway() throws IOException, InterruptedException {
        // 40,003 is c3 b8 02 in sevens of bits, and more than the buffer holds at first.
        brokerSends(CONNACK + "3104000161ff" + "30c3b8");
        pahoReads(CONNACK);
        assertThatThrownBy(() -> socket.getInputStream().readAllBytes()).isInstanceOf(SocketTimeoutException.class);

        brokerSends("02000162" + "00".repeat(40_000) + PINGRESP);
        pahoReads(PINGRESP);

        assertThat(List.of(ownerGets(), ownerGets())).containsExactly("a 1 true", "b 40000 false");
    }

    @Test
    void theOwnerReadsForBothAndPahoTakesOverWhereItLeftOff() throws IOException, InterruptedException {
        brokerSends(CONNACK);
        pahoReads(CONNACK);

        brokerSends(PINGRESP + "3004000161ff" + "300400");
        assertThat(ownerGets()).isEqualTo("a 1 false");
        pahoReads(PINGRESP);

        brokerSends("0162ff" + SUBACK);
        pahoReads(SUBACK);
        assertThat(arrivals).extracting(RawMessage::topic).containsExactly("b");
    }

    @Test
    void anOwnerWithNoTimeToWaitStillGetsItsMessages() throws IOException, InterruptedException {
        brokerSends(CONNACK);
        pahoReads(CONNACK);
        assertThat(socket.next(0)).isNull();

        brokerSends("3004000161ff");
        RawMessage arrival = null;
        while (arrival == null) {
            arrival = socket.next(0);
        }

        assertThat(arrival.topic()).isEqualTo("a");
    }

    @Test
    void anOwnerThatOnlyPublishesTakesInWhatComesMeanwhile() throws IOException {
        brokerSends(CONNACK);
        pahoReads(CONNACK);

        brokerSends("3004000161ff");
        while (arrivals.isEmpty()) {
            socket.publish("a", new byte[40_000]);
            assertThat(broker.getInputStream().readNBytes(40_007)).hasSize(40_007);
        }

        assertThat(arrivals).extracting(RawMessage::topic).containsExactly("a");
    }

    @Test
    void pahoHearsOfAnEndThatTheOwnerMet() throws IOException, InterruptedException {
        brokerSends(CONNACK);
        pahoReads(CONNACK);

        broker.close();
        while (socket.inSession()) {
            assertThat(socket.next(1_000_000)).isNull();
        }

        assertThatThrownBy(() -> socket.getInputStream().read()).isInstanceOf(EOFException.class);
    }

    @Test
    void pahoGetsSignsOfLifeWhileOnlyMessagesCome() throws IOException {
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
