package v2x.monitor.live;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.network.channel.Reception;

/** What lately became of the messages offered to one receiver, by sender. */
final class Earshot {
    /** Five seconds of beacons: short enough to follow a slider, long enough to read. */
    private static final int WINDOW = 50;

    private final Map<String, Tally> bySender = new LinkedHashMap<>();

    static final class Tally {
        /** One bit for each message in the window, set if it was lost. */
        private long losses;

        private int offered;
        private long lastTick;

        /** Since the last scene. */
        int delivered;

        int lost;

        long newestSentTick = -1;

        @Nullable
        Double loss() {
            return offered == 0 ? null : Scene.round((double) Long.bitCount(losses) / offered);
        }
    }

    void add(Reception reception) {
        Tally tally = of(reception.sender(), reception.tick());
        boolean lost = reception.outcome() == Reception.Outcome.LOST;
        if (reception.first()) {
            tally.losses = (tally.losses << 1 | (lost ? 1 : 0)) & ((1L << WINDOW) - 1);
            tally.offered = Math.min(WINDOW, tally.offered + 1);
        }
        tally.lost += lost ? 1 : 0;
        if (reception.outcome() == Reception.Outcome.DELIVERED) {
            tally.delivered++;
            tally.newestSentTick = Math.max(tally.newestSentTick, reception.sentTick());
        }
    }

    /** The tally of a sender that is listened to at this tick. */
    Tally of(String sender, long tick) {
        Tally tally = bySender.computeIfAbsent(sender, unused -> new Tally());
        tally.lastTick = tick;
        return tally;
    }

    /** The senders that were listened to at this tick or later. The others are forgotten. */
    Map<String, Tally> since(long tick) {
        bySender.values().removeIf(tally -> tally.lastTick < tick);
        return bySender;
    }
}
