package v2x.core.scenario;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import v2x.core.external.ExternalSpec;

/**
 * A run's clock. Time is counted in whole ticks, and nodes exchange messages only at the borders between rounds.
 *
 * @param roundTicks the ticks in a round
 * @param endTick the ticks in the run
 * @param controlRoundTicks the ticks between the borders at which subscriptions, rows and the set of nodes change. In a
 *     run with a program, these leave out the borders that only recording adds, so that recording changes no motion.
 */
public record Timing(long tickNanos, long roundTicks, long endTick, long controlRoundTicks) {
    /** Every border is a control border. */
    public Timing(long tickNanos, long roundTicks, long endTick) {
        this(tickNanos, roundTicks, endTick, roundTicks);
    }

    /**
     * A round is the greatest common divisor of the periods of beacons, sensors, roadside units, programs and recording.
     * It is one tick with staggered beacons, a cellular network or a unit's time to compute.
     */
    public static Timing of(Scenario scenario) {
        long tickNanos = scenario.tick().toNanos();
        long endTick = scenario.duration().toNanos() / tickNanos;
        if (scenario.network().stagger() || scenario.rsus().stream().anyMatch(RsuSpec::timed)) {
            return new Timing(tickNanos, 1, endTick);
        }
        List<NodeSpec> external = ExternalSpec.nodesIn(scenario);
        var periods = new ArrayList<Duration>();
        periods.add(scenario.stepPeriod());
        periods.add(scenario.sensors().period());
        scenario.rsus().forEach(rsu -> periods.add(rsu.period()));
        external.forEach(node -> periods.add(ExternalSpec.periodOf(node, scenario)));
        long controlTicks = commonTicks(periods, tickNanos);
        periods.add(scenario.recording().period());
        long roundTicks = commonTicks(periods, tickNanos);
        return new Timing(tickNanos, roundTicks, endTick, external.isEmpty() ? roundTicks : controlTicks);
    }

    private static long commonTicks(List<Duration> periods, long tickNanos) {
        long nanos = periods.stream()
                .map(period -> BigInteger.valueOf(period.toNanos()))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValueExact();
        return Math.max(1, nanos / tickNanos);
    }

    /** Whether subscriptions, rows and the set of nodes may change at a tick. */
    public boolean isControlBorder(long tick) {
        return tick % controlRoundTicks == 0 || tick == endTick;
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
