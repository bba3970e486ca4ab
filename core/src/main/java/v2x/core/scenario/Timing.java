package v2x.core.scenario;

import java.math.BigInteger;
import java.time.Duration;
import java.util.stream.Stream;

/**
 * A run's clock. Time is counted in whole ticks, and nodes exchange messages only at the borders between rounds.
 *
 * @param roundTicks the ticks in a round
 * @param endTick the ticks in the run
 */
public record Timing(long tickNanos, long roundTicks, long endTick) {
    /** A round is the greatest common divisor of the periods of beacons, sensors, recording and roadside units. */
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

    /** The whole ticks in a time, rounded down. */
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

    /** The tick at a border. Border 0 is the start of the run. */
    public long borderTick(long border) {
        return Math.min(border * roundTicks, endTick);
    }
}
