package v2x.results.metrics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.Timing;
import v2x.monitor.metrics.RadioFigures.InterReceptionFigures;

/**
 * How often each time between two deliveries occurred. They are whole ticks and few differ, so the counts are exact.
 * The shortest is the usual one, and is counted without touching an array.
 */
final class InterReceptionTimes {
    private static final long[] NONE = {};

    private long shortestTicks = Long.MAX_VALUE;
    private long shortestCount;
    /** The other times, ascending, and then their counts. Every link has one, so two arrays would cost memory. */
    private long[] longer = NONE;

    void add(long ticks, long count) {
        if (ticks == shortestTicks) {
            shortestCount += count;
        } else if (ticks > shortestTicks) {
            addLonger(ticks, count);
        } else {
            if (shortestCount > 0) {
                addLonger(shortestTicks, shortestCount);
            }
            shortestTicks = ticks;
            shortestCount = count;
        }
    }

    private void addLonger(long ticks, long count) {
        int times = longerTimes();
        int found = Arrays.binarySearch(longer, 0, times, ticks);
        if (found >= 0) {
            longer[times + found] += count;
        } else {
            int place = -found - 1;
            longer = inserted(inserted(longer, times + place, count), place, ticks);
        }
    }

    private int longerTimes() {
        return longer.length / 2;
    }

    private long longerCount(int place) {
        return longer[longerTimes() + place];
    }

    private static long[] inserted(long[] before, int place, long value) {
        long[] after = Arrays.copyOf(before, before.length + 1);
        System.arraycopy(before, place, after, place + 1, before.length - place);
        after[place] = value;
        return after;
    }

    void absorb(InterReceptionTimes other) {
        if (other.shortestCount > 0) {
            add(other.shortestTicks, other.shortestCount);
        }
        for (int i = 0; i < other.longerTimes(); i++) {
            add(other.longer[i], other.longerCount(i));
        }
    }

    /** In milliseconds, with the percentile by nearest rank. Null if there are none. */
    @Nullable
    InterReceptionFigures figures(Timing timing) {
        if (shortestCount == 0) {
            return null;
        }
        long count = shortestCount;
        double sumTicks = (double) shortestTicks * (double) shortestCount;
        for (int i = 0; i < longerTimes(); i++) {
            count += longerCount(i);
            sumTicks += (double) longer[i] * (double) longerCount(i);
        }
        long p99Ticks = shortestTicks;
        long atOrBelow = shortestCount;
        for (int i = 0; 100 * atOrBelow < 99 * count; i++) {
            p99Ticks = longer[i];
            atOrBelow += longerCount(i);
        }
        long maxTicks = longerTimes() == 0 ? shortestTicks : longer[longerTimes() - 1];
        double tickNanos = (double) timing.tickNanos();
        return new InterReceptionFigures(
                sumTicks / (double) count * tickNanos / 1e6,
                (double) p99Ticks * tickNanos / 1e6,
                (double) maxTicks * tickNanos / 1e6);
    }
}
