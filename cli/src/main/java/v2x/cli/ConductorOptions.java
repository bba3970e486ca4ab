package v2x.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.protocol.GatewayBridge;
import v2x.protocol.conductor.ClockMode;
import v2x.protocol.conductor.RunPlan;
import v2x.world.sumo.traci.SumoSettings;

/** The flags of the conductor, in {@code v2x run} and {@code v2x conduct}. */
final class ConductorOptions {
    /** Heartbeats come once a second, and one may be late. */
    private static final Duration LEAST_NODE_TIMEOUT = Duration.ofSeconds(3);

    @Option(names = "--messages", description = "Also write messages.csv, messages_sent.csv and link_spans.csv.")
    private boolean messages;

    @Option(
            names = "--tap",
            paramLabel = "ID",
            description = "Republish what that node's radio delivers, under v2x/RUN/heard/ID/. Repeatable.")
    List<String> taps = new ArrayList<>();

    @Option(
            names = "--node-timeout",
            paramLabel = "TIME",
            description = "The silence after which a process counts as lost (10s).")
    private @Nullable String nodeTimeout;

    @Mixin
    private SumoOptions sumo = new SumoOptions();

    @Option(names = "--sumo-gui", description = "For a SUMO road: show the run in SUMO's own window too.")
    boolean sumoGui;

    @Option(
            names = "--speed",
            paramLabel = "X",
            description = "Simulated seconds for each second on the wall. It does not change a lock-step result.")
    private @Nullable String speed;

    @Option(
            names = "--clock",
            paramLabel = "CLOCK",
            description =
                    "lockstep (the default): repeatable. realtime: hosts follow the wall clock and wait for nothing.")
    private String clock = "lockstep";

    ClockMode pace() {
        String word = clock.toLowerCase(Locale.ROOT).replace("-", "");
        boolean realtime = word.equals("realtime");
        if (!realtime && !word.equals("lockstep")) {
            throw FlagValues.invalid("--clock", clock, "lockstep or realtime");
        }
        if (speed == null) {
            return realtime ? new ClockMode(true, 1) : ClockMode.UNPACED;
        }
        return new ClockMode(realtime, FlagValues.speed(speed));
    }

    /** The conductor is silent while SUMO's window is paused. */
    private Duration nodeTimeout() {
        if (nodeTimeout == null) {
            return sumoGui ? Duration.ofDays(1) : Duration.ofSeconds(10);
        }
        return FlagValues.time("--node-timeout", nodeTimeout, LEAST_NODE_TIMEOUT);
    }

    /** It refuses a scenario that needs SUMO, if there is none. */
    SumoSettings sumo(Scenario scenario) {
        SumoSettings settings = sumo.settings().withGui(sumoGui).withTimeout(nodeTimeout());
        if (scenario.road() instanceof SumoRoad) {
            var unusedButChecked = settings.executable();
        } else if (sumoGui) {
            throw new InputException(
                    "--sumo-gui needs a scenario whose road is of type sumo. For any other, use --watch.");
        }
        return settings;
    }

    RunPlan plan(Scenario scenario, String mode, Duration startTimeout, long startedAtNanos) {
        List<String> ids = scenario.nodes().stream().map(NodeSpec::id).toList();
        if (pace().realtime() && scenario.road() instanceof SumoRoad) {
            throw new InputException(
                    "--clock realtime cannot run a sumo road, which steps only once every host has reported. For a run at the pace of the wall clock, use --speed 1.");
        }
        if (pace().realtime() && scenario.network().radio() != null) {
            throw new InputException(
                    "--clock realtime cannot run a scenario with network.radio, which decides on messages"
                            + " only once every host has reported. For a run at the pace of the wall clock, use --speed 1.");
        }
        if (pace().realtime() && !scenario.appsByNode().isEmpty()) {
            throw new InputException("--clock realtime cannot run a scenario with apps, whose messages enter at borders"
                    + " that all hosts share. Leave it out: a run with applications follows the wall clock anyway.");
        }
        for (String tap : taps) {
            if (!ids.contains(tap) && !scenario.expects(tap)) {
                throw new InputException("--tap is " + InputErrors.quote(tap) + ", which is no vehicle or RSU. "
                        + SpellingHint.hint(tap, "", ids));
            }
        }
        Duration silence = nodeTimeout();
        return new RunPlan(
                scenario, mode, messages, taps, startTimeout, silence, startedAtNanos, pace(), GatewayBridge.NONE);
    }
}
