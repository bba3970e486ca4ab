package v2x.core.scenario;

import java.math.BigInteger;
import java.time.Duration;
import java.util.stream.Stream;

/** A run's clock. Time is counted in whole ticks, and nodes meet only at the borders between rounds. */
public record Timing(long tickNanos, long roundTicks, long endTick) {
    public static Timing of(Scenario scenario) {
        long tickNanos = scenario.tick().toNanos();
        long roundNanos = Stream.concat(
                        Stream.of(
                                scenario.network().stagger()
                                        ? scenario.tick()
                                        : scenario.network().beacon().period(),
                                scenario.sensors().period(),
                                scenario.recording().period()),
                        scenario.rsus().stream().map(RsuSpec::period))
                .map(period -> BigInteger.valueOf(period.toNanos()))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValueExact();
        return new Timing(
                tickNanos,
                Math.max(1, roundNanos / tickNanos),
                scenario.duration().toNanos() / tickNanos);
    }

    public double seconds(long ticks) {
        return (double) (ticks * tickNanos) / 1e9;
    }

    public long ticks(Duration time) {
        return time.toNanos() / tickNanos;
    }

    /** The first tick at or after a time. */
    public long tickAtOrAfter(long nanos) {
        return (nanos + tickNanos - 1) / tickNanos;
    }

    /** The number of rounds, which is also the last border. The last round may be short. */
    public long rounds() {
        return (endTick + roundTicks - 1) / roundTicks;
    }

    public long borderTick(long border) {
        return Math.min(border * roundTicks, endTick);
    }
}
