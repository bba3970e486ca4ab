package v2x.monitor.live;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.Timing;

/** Says how far two runs may go by now. They move in strides, each of which ends on a border of both. */
final class PairClock {
    private static final long LEAST_STRIDE_NANOS = 100_000_000;

    /** A control waits for the move that is under way, so a move is short. */
    private static final long LONGEST_MOVE_NANOS = 2_000_000_000;

    private static final long MOST_CATCH_UP_NANOS = 250_000_000;

    private final long strideNanos;
    private @Nullable Double speed;
    private @Nullable Long dueAtNanos;
    private boolean playing;

    PairClock(List<Timing> timings, @Nullable Double speed) {
        long commonNanos = timings.stream()
                .map(timing -> BigInteger.valueOf(timing.roundTicks() * timing.tickNanos()))
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)))
                .longValueExact();
        strideNanos = commonNanos * ((LEAST_STRIDE_NANOS + commonNanos - 1) / commonNanos);
        this.speed = speed;
    }

    long strideNanos() {
        return strideNanos;
    }

    boolean playing() {
        return playing;
    }

    void play(boolean on) {
        playing = on;
        dueAtNanos = null;
    }

    /** Null for as fast as the slower run can go. */
    @Nullable
    Double speed() {
        return speed;
    }

    void speed(@Nullable Double changed) {
        speed = changed;
        dueAtNanos = null;
    }

    /** The simulated time that is due at this time on the wall, which then counts as done. */
    long takeDueNanos(long wallNanos) {
        long mostStrides = Math.max(1, LONGEST_MOVE_NANOS / strideNanos);
        long lateNanos = dueAtNanos == null ? 0 : Math.min(wallNanos - dueAtNanos, MOST_CATCH_UP_NANOS);
        if (!playing || lateNanos < 0) {
            return 0;
        }
        if (speed == null) {
            return mostStrides * strideNanos;
        }
        long moveNanos =
                strideNanos * Math.min(mostStrides, 1 + (long) ((double) lateNanos * speed / (double) strideNanos));
        dueAtNanos = wallNanos - lateNanos + (long) ((double) moveNanos / speed);
        return moveNanos;
    }
}
