package v2x.monitor.live;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.Reception;

/** What lately became of the messages offered to one receiver, by sender. */
final class RecentReceptions {
    /** Five seconds of beacons: short enough to follow a slider, long enough to read. */
    private static final int WINDOW = 50;

    private final Map<String, SenderCounts> bySender = new LinkedHashMap<>();

    /** The messages that wait for a shared radio's verdict. */
    private final Set<AwaitedMessage> undecided = new HashSet<>();

    private record AwaitedMessage(String sender, String kind, long seq) {
        AwaitedMessage(Reception reception) {
            this(reception.sender(), reception.kind(), reception.seq());
        }
    }

    static final class SenderCounts {
        /** One bit for each message in the window, set if it was lost. */
        private long losses;

        private int offered;
        private long lastTick;

        /** Since the last scene. */
        int delivered;

        int lost;

        /** The newest message that was offered, whatever became of it. */
        @Nullable
        Reception newestOffered;

        long newestSentTick = -1;

        @Nullable
        Double loss() {
            return offered == 0 ? null : Scene.round((double) Long.bitCount(losses) / offered);
        }
    }

    /** Returns whether this is the report that first tells if the message is lost. Each message counts then. */
    boolean add(Reception reception) {
        SenderCounts counts = of(reception.sender(), reception.tick());
        boolean lost = reception.outcome() == Reception.Outcome.LOST;
        boolean decides = decides(reception);
        if (decides) {
            counts.losses = (counts.losses << 1 | (lost ? 1 : 0)) & ((1L << WINDOW) - 1);
            counts.offered = Math.min(WINDOW, counts.offered + 1);
        }
        counts.lost += lost ? 1 : 0;
        if (reception.first()) {
            counts.newestOffered = reception;
        }
        if (reception.outcome() == Reception.Outcome.DELIVERED) {
            counts.delivered++;
            counts.newestSentTick = Math.max(counts.newestSentTick, reception.sentTick());
        }
        return decides;
    }

    private boolean decides(Reception reception) {
        if (reception.delayNanos() == Reception.UNDECIDED) {
            undecided.add(new AwaitedMessage(reception));
            return false;
        }
        return reception.first() || undecided.remove(new AwaitedMessage(reception));
    }

    /** The counts of a sender that is listened to at this tick. */
    SenderCounts of(String sender, long tick) {
        SenderCounts counts = bySender.computeIfAbsent(sender, unused -> new SenderCounts());
        counts.lastTick = tick;
        return counts;
    }

    /** The senders that were listened to at this tick or later. The others are forgotten. */
    Map<String, SenderCounts> since(long tick) {
        bySender.values().removeIf(counts -> counts.lastTick < tick);
        return bySender;
    }
}
