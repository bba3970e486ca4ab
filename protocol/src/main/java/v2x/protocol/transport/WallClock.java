package v2x.protocol.transport;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** This machine's time of day. It is read once and then counted on, so that setting the clock cannot upset a run. */
public final class WallClock {
    @SuppressWarnings("TimeInStaticInitializer") // only the difference of the two clocks is kept
    private static final long AT_ZERO_NANOS =
            ChronoUnit.NANOS.between(Instant.EPOCH, Instant.now()) - System.nanoTime();

    private WallClock() {}

    public static long nanos() {
        return AT_ZERO_NANOS + System.nanoTime();
    }
}
