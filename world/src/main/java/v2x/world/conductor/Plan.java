package v2x.world.conductor;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import v2x.core.scenario.Scenario;
import v2x.network.protocol.Bridge;

/**
 * What to run, and how.
 *
 * @param mode the word for summary.json
 * @param messages whether the monitor writes messages.csv
 * @param taps the nodes whose deliveries are republished
 * @param startedAtNanos the value of {@link System#nanoTime} at which wall time starts to count
 */
public record Plan(
        Scenario scenario,
        String mode,
        boolean messages,
        List<String> taps,
        Duration startTimeout,
        Duration nodeTimeout,
        long startedAtNanos,
        Pace pace,
        Bridge bridge) {

    /** A run that no outside software takes part in. */
    public Plan(
            Scenario scenario,
            String mode,
            boolean messages,
            List<String> taps,
            Duration startTimeout,
            Duration nodeTimeout,
            long startedAtNanos,
            Pace pace) {
        this(scenario, mode, messages, taps, startTimeout, nodeTimeout, startedAtNanos, pace, Bridge.NONE);
    }

    /** A run in lock-step, as fast as it can go. */
    public Plan(
            Scenario scenario,
            String mode,
            boolean messages,
            List<String> taps,
            Duration startTimeout,
            Duration nodeTimeout,
            long startedAtNanos) {
        this(scenario, mode, messages, taps, startTimeout, nodeTimeout, startedAtNanos, Pace.FLAT_OUT);
    }

    /** The same run with a bridge, and the taps that it listens to. */
    public Plan bridged(Bridge outside, List<String> moreTaps) {
        return new Plan(
                scenario,
                mode,
                messages,
                Stream.concat(taps.stream(), moreTaps.stream()).toList(),
                startTimeout,
                nodeTimeout,
                startedAtNanos,
                pace,
                outside);
    }
}
