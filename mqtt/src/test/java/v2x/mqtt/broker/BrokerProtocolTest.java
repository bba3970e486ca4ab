package v2x.mqtt.broker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import v2x.mqtt.BrokerAddress;

/** The packets are spelt out from the standards, so that the broker's own codec does not judge it. */
class BrokerProtocolTest {
    private static final int CLEAN = 0x02;
    private static final int WILL = 0x04;

    private final EmbeddedBroker broker = new EmbeddedBroker();
    private final List<Socket> sockets = new ArrayList<>();

    @AfterEach
    void stop() throws IOException {
        broker.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    /** A number is one byte, and a text has its length before it. */
    private static byte[] packet(int type, Object... parts) {
        var body = new ByteArrayOutputStream();
        for (Object part : parts) {
            if (part instanceof String text) {
                body.write(0);
                body.write(text.getBytes(UTF_8).length);
                body.writeBytes(text.getBytes(UTF_8));
            } else {
                body.write((Integer) part);
            }
        }
        var whole = new ByteArrayOutputStream();
        whole.write(type);
        whole.write(body.size());
        whole.writeBytes(body.toByteArray());
        return whole.toByteArray();
    }

    private final class RawClient {
        final Socket socket =
                new Socket(broker.address().host(), broker.address().port());

        RawClient() throws IOException {
            sockets.add(socket);
            socket.setTcpNoDelay(true);
            socket.setSoTimeout(60_000);
        }

        RawClient send(int type, Object... parts) throws IOException {
            socket.getOutputStream().write(packet(type, parts));
            return this;
        }

        RawClient gets(int type, Object... parts) throws IOException {
            byte[] expected = packet(type, parts);
            assertThat(HexFormat.of().formatHex(socket.getInputStream().readNBytes(expected.length)))
                    .isEqualTo(HexFormat.of().formatHex(expected));
            return this;
        }

        RawClient subscribe(String filter) throws IOException {
            return send(0x82, 0, 1, filter, 2).gets(0x90, 0, 1, 0);
        }

        /** The answer to a ping comes after all that was under way. */
        RawClient getsNothing() throws IOException {
            return send(0xc0).gets(0xd0);
        }

        void isHungUpOn() throws IOException {
            assertThat(socket.getInputStream().read()).isEqualTo(-1);
        }
    }

    private RawClient connect(BrokerAddress as, String id, int flags, int keepAliveS) throws IOException {
        return new RawClient().send(0x10, "MQTT", 4, 0xc0 | flags, 0, keepAliveS, id, as.username(), as.password());
    }

    private RawClient client(String id) throws IOException {
        return connect(broker.address(), id, CLEAN, 0).gets(0x20, 0, 0);
    }

    private RawClient withWill(BrokerAddress as, String id, String topic) throws IOException {
        return new RawClient()
                .send(0x10, "MQTT", 4, 0xc0 | CLEAN | WILL, 0, 0, id, topic, id, as.username(), as.password());
    }

    @Test
    void aMessageComesOnceThoughTwoFiltersMatchAndNoMoreAfterUnsubscribing() throws IOException {
        RawClient listener = client("listener").subscribe("a/+").subscribe("a/#");
        RawClient sender =
                client("sender").send(0x30, "b/b", 1).send(0x30, "a/b", 2).getsNothing();

        listener.gets(0x30, "a/b", 2).getsNothing();
        listener.send(0xa2, 0, 2, "a/+", "a/#", "never/#").gets(0xb0, 0, 2);
        sender.send(0x30, "a/b", 3).getsNothing();
        listener.getsNothing();
    }

    @Test
    void higherQosIsAcknowledgedAndARepeatOfQos2IsNotPassedOn() throws IOException {
        RawClient listener = client("listener").subscribe("t");
        RawClient sender = client("sender");

        sender.send(0x32, "t", 0, 7, 1).gets(0x40, 0, 7);
        sender.send(0x34, "t", 0, 8, 2).gets(0x50, 0, 8);
        sender.send(0x3c, "t", 0, 8, 2).gets(0x50, 0, 8);
        sender.send(0x62, 0, 8).gets(0x70, 0, 8);
        sender.send(0x34, "t", 0, 8, 3).gets(0x50, 0, 8);

        listener.gets(0x30, "t", 1).gets(0x30, "t", 2).gets(0x30, "t", 3).getsNothing();
    }

    @Test
    void aLateSubscriberGetsTheLastRetainedMessageUntilAnEmptyOneClearsIt() throws IOException {
        RawClient sender =
                client("sender").send(0x31, "a/b", 1).send(0x31, "a/b", 2).getsNothing();

        client("first").subscribe("a/+").gets(0x31, "a/b", 2).getsNothing();
        client("second").subscribe("a/b").gets(0x31, "a/b", 2);
        sender.send(0x31, "a/b").getsNothing();
        client("third").subscribe("#").getsNothing();
    }

    @Test
    void aWillIsSentForAClientThatVanishesButNotForOneThatSaysGoodbye() throws IOException {
        RawClient listener = client("listener").subscribe("gone");

        withWill(broker.address(), "polite", "gone").gets(0x20, 0, 0).send(0xe0).isHungUpOn();
        withWill(broker.address(), "x", "gone").gets(0x20, 0, 0).socket.close();

        listener.gets(0x30, "gone", (int) 'x');
    }

    @Test
    void aSecondClientOfOneIdDisplacesTheFirstAndInheritsOnlyASessionThatIsNotClean() throws IOException {
        RawClient first = connect(broker.address(), "id", 0, 0).gets(0x20, 0, 0).subscribe("t");

        RawClient second = connect(broker.address(), "id", 0, 0).gets(0x20, 1, 0);
        first.isHungUpOn();
        second.send(0x30, "t", 1).gets(0x30, "t", 1);

        client("id").send(0x30, "t", 2).getsNothing().getsNothing();
        second.isHungUpOn();
    }

    @Test
    void aControllerReachesNoOtherTopicAndDisplacesNoHost() throws IOException {
        BrokerAddress guest = broker.admitControllers("r");
        RawClient host = client("id").subscribe("#");

        withWill(guest, "x", "v2x/r/emu/all/end").gets(0x20, 0, 5).isHungUpOn();
        connect(guest, "id", CLEAN, 0)
                .gets(0x20, 0, 0)
                .send(0x82, 0, 1, "#", 0, "v2x/r/controller/#", 0)
                .gets(0x90, 0, 1, 0x80, 0)
                .send(0x30, "v2x/r/controller/a/observation", 1)
                .isHungUpOn();

        host.getsNothing();
    }

    @Test
    void aClientThatBreaksTheProtocolLosesOnlyItsOwnConnection() throws IOException {
        RawClient bystander = client("bystander").subscribe("#");

        new RawClient().send(0x30, "t", 1).isHungUpOn();
        new RawClient().send(0x00).isHungUpOn();
        client("wildcard").send(0x30, "t/+", 1).isHungUpOn();
        client("empty").send(0x30, "", 1).isHungUpOn();
        client("short").send(0x30, 0, 9, 1).isHungUpOn();
        client("bare").send(0x30).isHungUpOn();
        client("twice").send(0x10, "MQTT", 4, CLEAN, 0, 0, "twice").isHungUpOn();
        client("filters").send(0x82, 0, 1, "a/#/b", 0, "a+", 0).gets(0x90, 0, 1, 0x80, 0x80);

        bystander.getsNothing();
    }

    @Test
    void aRadioMessageThatWaitsForAStepKeepsItsPlaceAndComesWithoutOneToo() throws IOException {
        broker.sendRadioWithSteps("r");
        RawClient host = client("host").subscribe("v2x/r/#");
        RawClient sender = client("sender");

        sender.send(0x30, "v2x/r/vehicle/a/state", 1).send(0x30, "v2x/r/emu/to/b/step", 2);
        host.gets(0x30, "v2x/r/vehicle/a/state", 1).gets(0x30, "v2x/r/emu/to/b/step", 2);

        sender.send(0x30, "v2x/r/rsu/c/road", 3);
        host.gets(0x30, "v2x/r/rsu/c/road", 3);
    }

    @Test
    void aClientThatDoesNotReadHoldsUpNobodyAndLaterGetsEveryByte() throws IOException {
        RawClient slow = client("slow").subscribe("t");
        RawClient sender = client("sender");
        // The length of 2 MiB is the first to take four bytes. Twelve are more than the kernel buffers.
        var large = new byte[5 + (1 << 21)];
        new Random(1).nextBytes(large);
        System.arraycopy(HexFormat.of().parseHex("3080808001000174"), 0, large, 0, 8);

        for (int i = 0; i < 12; i++) {
            sender.socket.getOutputStream().write(large);
        }
        sender.getsNothing();

        for (int i = 0; i < 12; i++) {
            assertThat(Arrays.mismatch(slow.socket.getInputStream().readNBytes(large.length), large))
                    .isEqualTo(-1);
        }
    }

    @Test
    void aClientThatIsSilentBeyondItsKeepAliveIsHungUpOn() throws IOException {
        RawClient unlimited = client("unlimited");

        connect(broker.address(), "silent", CLEAN, 1).gets(0x20, 0, 0).isHungUpOn();

        unlimited.getsNothing();
    }

    @Test
    void aClientOfMqtt5TalksToOneOfMqtt3AndCanLeaveOutItsOwnMessages() throws IOException {
        BrokerAddress own = broker.address();
        RawClient older = client("older").subscribe("t");
        RawClient newer = new RawClient().send(0x10, "MQTT", 5, 0xc2, 0, 0, 0, "newer", own.username(), own.password());
        assertThat(newer.socket.getInputStream().readNBytes(9)).startsWith(0x20, 7, 0, 0, 4);
        int noLocal = 0x04;
        newer.send(0x82, 0, 1, 0, "t", noLocal).gets(0x90, 0, 1, 0, 0);

        newer.send(0x30, "t", 0, 1);
        older.gets(0x30, "t", 1).send(0x30, "t", 2);

        newer.gets(0x30, "t", 0, 2).send(0xa2, 0, 2, 0, "t").gets(0xb0, 0, 2, 0, 0);
    }
}
