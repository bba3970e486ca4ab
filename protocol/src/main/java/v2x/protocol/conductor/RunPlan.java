package v2x.protocol.conductor;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import v2x.core.scenario.Scenario;
import v2x.protocol.AppBridge;
import v2x.protocol.GatewayBridge;

/**
 * What to run, and how.
 *
 * @param mode the word for summary.json
 * @param messages whether the monitor writes messages.csv
 * @param taps the nodes whose deliveries are republished
 * @param startedAtNanos the value of {@link System#nanoTime} at which wall time starts to count
 */
public record RunPlan(
        Scenario scenario,
        String mode,
        boolean messages,
        List<String> taps,
        Duration startTimeout,
        Duration nodeTimeout,
        long startedAtNanos,
        ClockMode pace,
        GatewayBridge bridge,
        AppBridge apps) {
    /** With no endpoints for applications. */
    public RunPlan(
            Scenario scenario,
            String mode,
            boolean messages,
            List<String> taps,
            Duration startTimeout,
            Duration nodeTimeout,
            long startedAtNanos,
            ClockMode pace,
            GatewayBridge bridge) {
        this(scenario, mode, messages, taps, startTimeout, nodeTimeout, startedAtNanos, pace, bridge, AppBridge.NONE);
    }

    /** The same run with endpoints. Applications keep their own time, so it follows the wall clock unless it has a speed. */
    public RunPlan with(AppBridge endpoints) {
        ClockMode paced = pace.equals(ClockMode.UNPACED) ? new ClockMode(false, 1) : pace;
        return new RunPlan(
                scenario, mode, messages, taps, startTimeout, nodeTimeout, startedAtNanos, paced, bridge, endpoints);
    }

    /** The same run with a bridge, and the taps that it listens to. */
    public RunPlan bridged(GatewayBridge outside, List<String> moreTaps) {
        return new RunPlan(
                scenario,
                mode,
                messages,
                Stream.concat(taps.stream(), moreTaps.stream()).toList(),
                startTimeout,
                nodeTimeout,
                startedAtNanos,
                pace,
                outside,
                apps);
    }
}
