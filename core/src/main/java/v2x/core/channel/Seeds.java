package v2x.core.channel;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.function.LongUnaryOperator;

/** A seed for each tick of a run: the root seed, and from given ticks on, others. Tick 0 always has the root. */
public final class Seeds {
    private final long tickNanos;
    /** Rising, and the first is 0. */
    private final long[] startTicks;

    private final long[] values;
    /** The index last found, since ticks mostly rise. It is only a guess, so threads may race on it. */
    private int latest;

    private Seeds(long tickNanos, long[] startTicks, long[] values) {
        this.tickNanos = tickNanos;
        this.startTicks = startTicks;
        this.values = values;
    }

    /** The keys of {@code laterByTick} must lie above zero. */
    public static Seeds of(long root, long tickNanos, NavigableMap<Long, Long> laterByTick) {
        long[] startTicks = new long[laterByTick.size() + 1];
        long[] values = new long[startTicks.length];
        values[0] = root;
        int next = 1;
        for (var later : laterByTick.entrySet()) {
            startTicks[next] = later.getKey();
            values[next++] = later.getValue();
        }
        return new Seeds(tickNanos, startTicks, values);
    }

    /** The seed in force at a tick. */
    public long at(long tick) {
        return values[indexAt(tick)];
    }

    /** Dice whose draw for a tick is that of {@code Dice.of(at(tick), names)}. */
    public Dice dice(String... names) {
        Dice root = Dice.of(values[0], names);
        return values.length == 1
                ? root
                : new Dice(root.key(), map(seed -> Dice.of(seed, names).key()));
    }

    Seeds map(LongUnaryOperator change) {
        return new Seeds(
                tickNanos, startTicks, Arrays.stream(values).map(change).toArray());
    }

    long atNanos(long nanos) {
        return at(nanos / tickNanos);
    }

    long sinceNanos(long nanos) {
        return startTicks[indexAt(nanos / tickNanos)] * tickNanos;
    }

    private int indexAt(long tick) {
        int index = latest;
        if (tick < startTicks[index] || (index + 1 < startTicks.length && tick >= startTicks[index + 1])) {
            int found = Arrays.binarySearch(startTicks, Math.max(0, tick));
            index = found >= 0 ? found : -found - 2;
            latest = index;
        }
        return index;
    }
}
