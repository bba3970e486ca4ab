package v2x.protocol.host;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.SentMessage;
import v2x.core.message.Packet;
import v2x.protocol.transport.Envelope;

/** Radio messages that wait for their round. They mostly come in the order of need, and then none is hashed. */
final class MessageInbox {
    private final ArrayDeque<Envelope> unsorted = new ArrayDeque<>();
    private final Map<SentMessage, Packet> sorted = new HashMap<>();

    /** Takes an envelope that holds a packet. */
    void add(Envelope envelope) {
        unsorted.add(envelope);
    }

    /** Removes a message, if it is here. */
    @Nullable
    Packet take(SentMessage name) {
        Packet packet = sorted.isEmpty() ? null : sorted.remove(name);
        while (packet == null && !unsorted.isEmpty()) {
            Envelope next = unsorted.remove();
            if (next.topic().equals(name.topic())
                    && next.fingerprint() == name.fingerprint()
                    && packetIn(next).seq() == name.seq()) {
                packet = packetIn(next);
            } else {
                sort(next);
            }
        }
        return packet;
    }

    /** All that it holds. Removing from the map removes from the inbox. */
    Map<SentMessage, Packet> contents() {
        while (!unsorted.isEmpty()) {
            sort(unsorted.remove());
        }
        return sorted;
    }

    private void sort(Envelope envelope) {
        sorted.put(
                new SentMessage(envelope.topic(), packetIn(envelope).seq(), envelope.fingerprint()),
                packetIn(envelope));
    }

    private static Packet packetIn(Envelope envelope) {
        return (Packet) requireNonNull(envelope.body());
    }
}
