package v2x.protocol.host;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import v2x.protocol.EmuMessage;

/**
 * How far this host's clock is ahead of the conductor's. Of the recent exchanges the quickest counts, since its two
 * ways can differ least (Cristian, "Probabilistic clock synchronization", 1989).
 */
final class ClockOffset {
    private static final int FIRST_SAMPLES = 8;

    /** A quartz clock drifts by less than a millisecond in this many seconds. */
    private static final int KEPT_SAMPLES = 16;

    private static final long FIRST_PERIOD_MS = 40;

    /** No multiple of a usual round, so that not every exchange meets the rush at a border. */
    private static final long PERIOD_MS = 930;

    private record Exchange(long offsetNanos, long roundTripNanos) {}

    private final ArrayDeque<Exchange> samples = new ArrayDeque<>();
    private Exchange best = new Exchange(0, 0);
    private long askAtMs;

    /** Whether it is time for another exchange. */
    boolean due(long nowMs) {
        if (nowMs < askAtMs) {
            return false;
        }
        askAtMs = nowMs + (known() ? PERIOD_MS : FIRST_PERIOD_MS);
        return true;
    }

    void add(EmuMessage.Pong answer, long ownNanos) {
        long roundTripNanos = ownNanos - answer.askedNanos();
        samples.add(new Exchange(answer.askedNanos() + roundTripNanos / 2 - answer.conductorNanos(), roundTripNanos));
        if (samples.size() > KEPT_SAMPLES) {
            samples.remove();
        }
        best = Collections.min(samples, Comparator.comparingLong(Exchange::roundTripNanos));
    }

    boolean known() {
        return samples.size() >= FIRST_SAMPLES;
    }

    long offsetNanos() {
        return best.offsetNanos();
    }

    long roundTripNanos() {
        return best.roundTripNanos();
    }
}
