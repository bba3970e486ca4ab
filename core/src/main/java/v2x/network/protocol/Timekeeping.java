package v2x.network.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How well a real-time run kept time, as summary.json gives it. Times in milliseconds are on the wall clock, except
 * for the injected delay, which is simulated time like everything in the scenario.
 *
 * @param overruns the rounds that a host finished only after the next one was due
 * @param estimatedStates the vehicle states that came too late for their border, and were extrapolated
 * @param transportLost the messages that never reached a host that listened, so that no radio was offered them
 * @param transportDelayMs from the moment at which a message was due to be sent until a receiver's host had it
 * @param injectedDelayMs what the channel added to that
 */
public record Timekeeping(
        double speed,
        long overruns,
        double maxLateMs,
        long estimatedStates,
        long transportLost,
        @Nullable Spread transportDelayMs,
        @Nullable Spread injectedDelayMs,
        List<HostClock> hosts,
        List<Death> deaths) {

    public record Spread(double mean, double median, double p99, double max) {}

    /** {@code clockOffsetMs} is how far the host's clock is ahead of the conductor's, within half the round trip. */
    public record HostClock(String host, double clockOffsetMs, double roundTripMs, long overruns) {}

    public record Death(String node, double timeS, String cause) {}

    /**
     * A host's account of one round.
     *
     * @param lateNanos how long after its border the round was finished
     * @param lost the messages of all rounds so far that have not come
     * @param transportMicros the real delay of each message that came
     */
    public record Round(long lateNanos, long offsetNanos, long roundTripNanos, long lost, List<Long> transportMicros) {}
}
