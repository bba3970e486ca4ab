package v2x.radio.ltev2x;

import org.jspecify.annotations.Nullable;
import v2x.core.channel.Dice;

/** The resource that a station uses once a period for its states, and how many more times. */
final class Reservation {
    /** Counts are such that a reservation lasts from 0.5 to 1.5 s at any period. */
    private static final int SHORTEST_SUBFRAMES = 500;

    private static final int LONGEST_SUBFRAMES = 1500;

    private final int period;
    private final double keep;
    private boolean hasReserved;
    private long nextSubframe;
    private int subchannel;
    private long usesLeft;

    /** {@code period} is in subframes, and {@code keep} is the chance to keep a resource after its last use. */
    Reservation(int period, double keep) {
        this.period = period;
        this.keep = keep;
    }

    void reserve(SidelinkResource resource, Dice dice) {
        nextSubframe = resource.subframe();
        subchannel = resource.subchannel();
        // The first count may be short, so that stations which start together do not choose in step.
        usesLeft = count(hasReserved ? SHORTEST_SUBFRAMES / period : 1, dice.uniform(0));
        hasReserved = true;
    }

    /** Its first turn from a subframe on, or null if it has run out. A turn without a state counts as used. */
    @Nullable
    SidelinkResource next(long fromSubframe) {
        long missed = Math.max(0, (fromSubframe - nextSubframe + period - 1) / period);
        nextSubframe += missed * period;
        usesLeft -= missed;
        return usesLeft > 0 ? new SidelinkResource(nextSubframe, subchannel) : null;
    }

    /** Uses the next turn, and returns whether another follows, which the frame then announces. */
    boolean use(Dice dice) {
        nextSubframe += period;
        if (--usesLeft == 0 && dice.uniform(1) < keep) {
            usesLeft = count(SHORTEST_SUBFRAMES / period, dice.uniform(2));
        }
        return usesLeft > 0;
    }

    boolean covers(long subframe) {
        long ahead = subframe - nextSubframe;
        return ahead >= 0 && ahead % period == 0 && ahead / period < usesLeft;
    }

    private int count(int least, double draw) {
        return least + (int) (draw * (LONGEST_SUBFRAMES / period - least + 1));
    }
}
