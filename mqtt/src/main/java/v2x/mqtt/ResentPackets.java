package v2x.mqtt;

import java.util.HashMap;
import java.util.Map;

/** Finds a radio message that a host has had to send again for so long that its topic is in doubt. */
final class ResentPackets {
    private static final long STUCK_NANOS = 1_000_000_000;

    private static final int MOST_REMEMBERED = 10_000;

    private record PacketName(String topic, long seq) {}

    private final Map<PacketName, Long> firstNanos = new HashMap<>();

    /** Notes a resend. After a yes it starts afresh, so that a stalled run does not test one topic after another. */
    boolean isStuck(String topic, long seq, long nowNanos) {
        boolean stuck =
                nowNanos - firstNanos.computeIfAbsent(new PacketName(topic, seq), name -> nowNanos) >= STUCK_NANOS;
        if (stuck || firstNanos.size() > MOST_REMEMBERED) {
            firstNanos.clear();
        }
        return stuck;
    }
}
