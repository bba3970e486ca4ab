package v2x.protocol.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import v2x.core.frame.SentMessage;
import v2x.core.message.Packet;
import v2x.core.message.VehicleState;
import v2x.protocol.transport.Envelope;

class MessageInboxTest {
    private static final String TOPIC = "vehicle/a/state";

    private static Packet packet(long seq, double positionM) {
        return new Packet("a", seq, 0, 0, new VehicleState("main", "main", positionM, 0, 0, 0, 0, 0, 4.5));
    }

    @Test
    void aMessageIsFoundInAnyOrderAndALookAlikeWithOtherBytesNeverPassesForIt() {
        var inbox = new MessageInbox();
        inbox.add(new Envelope(TOPIC, packet(0, 999), 666));
        inbox.add(new Envelope(TOPIC, packet(1, 2), 11));
        assertThat(inbox.take(new SentMessage(TOPIC, 0, 10))).isNull();

        inbox.add(new Envelope(TOPIC, packet(0, 0), 10));
        assertThat(inbox.take(new SentMessage(TOPIC, 0, 10))).isEqualTo(packet(0, 0));
        assertThat(inbox.take(new SentMessage(TOPIC, 1, 11))).isEqualTo(packet(1, 2));
        assertThat(inbox.contents().values()).containsExactly(packet(0, 999));
    }
}
