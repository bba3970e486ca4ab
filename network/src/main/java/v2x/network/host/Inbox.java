package v2x.network.host;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Packet;
import v2x.network.protocol.Sent;

/** Radio messages that wait for their round. They mostly come in the order of need, and then none is hashed. */
final class Inbox {
    record Letter(Sent name, Packet packet) {}

    private final ArrayDeque<Letter> unsorted = new ArrayDeque<>();
    private final Map<Sent, Packet> sorted = new HashMap<>();

    void add(Sent name, Packet packet) {
        unsorted.add(new Letter(name, packet));
    }

    /** Removes a message, if it is here. */
    @Nullable
    Packet take(Sent name) {
        Packet packet = sorted.isEmpty() ? null : sorted.remove(name);
        while (packet == null && !unsorted.isEmpty()) {
            Letter next = unsorted.remove();
            if (next.name().equals(name)) {
                packet = next.packet();
            } else {
                sorted.put(next.name(), next.packet());
            }
        }
        return packet;
    }

    /** All that it holds. Removing from the map removes from the inbox. */
    Map<Sent, Packet> contents() {
        while (!unsorted.isEmpty()) {
            Letter next = unsorted.remove();
            sorted.put(next.name(), next.packet());
        }
        return sorted;
    }
}
