package v2x.study.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import v2x.core.frame.Gap;
import v2x.core.frame.SlotTable;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.emulator.RunTest;
import v2x.monitor.metrics.Summary;
import v2x.protocol.EmuMessage;
import v2x.study.analysis.GuardedScenarios.RoadKind;
import v2x.testing.Scenarios;

/** The guard's promise, over drawn scenarios that {@code v2x check} does not warn of. -Dv2x.guardCases=2000 runs more. */
class GuardPropertyTest extends RunTest {
    private static final int DURATION_S = 100;

    /** Twice the longest scripted braking or red light. */
    private static final double LONGEST_STAND_S = 50;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("v2x.guardCases", 30));
    }

    static IntStream fewerSeeds() {
        return IntStream.range(0, Integer.getInteger("v2x.guardCases", 12));
    }

    static String draw(int seed, boolean imperfect) {
        var random = new SplittableRandom(seed);
        RoadKind road = List.of(RoadKind.values()).get(seed % RoadKind.values().length);
        String yaml;
        do {
            yaml = new GuardedScenarios(road, random).imperfect(imperfect).draw(DURATION_S);
        } while (!GuardWarnings.of(Scenarios.of(yaml)).isEmpty());
        return yaml;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nobodyCollidesOrStandsForEver(int seed) {
        assertSafeAndMoving(seed, draw(seed, false));
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void norWithDeadTimesGnssErrorsAndFalsifiedMessages(int seed) {
        assertSafeAndMoving(seed, draw(seed, true));
    }

    private static void assertSafeAndMoving(int seed, String yaml) {
        Scenario scenario = Scenarios.of(yaml);
        var standing = new StandingTimes(scenario);

        Summary summary = inMemory(scenario, standing);

        assertThat(summary.firstCollisions()).as("seed %d:%n%s", seed, yaml).isEmpty();
        if (scenario.events().stream().anyMatch(event -> event.brakeMps2() != null)
                && !GuardedScenarios.allWantASpeed(scenario)) {
            return; // a law that only holds its speed rightly stays where a scripted braking has stopped it
        }
        assertThat(standing.longestS)
                .as("%s stands, for seed %d:%n%s", standing.slowest, seed, yaml)
                .isLessThan(LONGEST_STAND_S);
    }

    @Test
    void aMergeUnderBurstsHasNoCollision() {
        assertThat(inMemory(
                                "mlt-merge-flow",
                                "duration=50s; traffic.warm_up=0s",
                                "network.loss={type: burst, mean: 40%, length: 10}")
                        .collisions())
                .isZero();
    }

    @Test
    void plannersLeaveALaneThatEndsAlthoughEveryMessageIsTooOldForThem() {
        Scenario scenario =
                Scenarios.named("lane-change", "duration=70s; tick=50ms; network.delay=1500ms; defaults.guard=true");

        // The road ends at 280 m, and the last starts 64 m before zero.
        assertThat(inMemory(scenario, frame -> {}).vehicles().get("v4").distanceM())
                .isGreaterThan(340);
    }

    @Test
    void aMergeAtNinetyPercentLossKeepsFlowing() {
        Scenario scenario = Scenarios.named("mlt-merge-flow", "duration=200s; tick=50ms; network.loss=90%");
        var standing = new StandingTimes(scenario);

        assertThat(inMemory(scenario, standing).collisions()).isZero();
        assertThat(standing.longestS).isLessThan(LONGEST_STAND_S);
    }

    /**
     * Finds the longest time that any vehicle takes to move on by a car's length. Time in a queue, close behind a standing
     * vehicle, does not count: a queue that stands for ever has a head that does.
     */
    private static final class StandingTimes implements Consumer<EmuMessage.Frame> {
        private final Map<String, Double> standsAtM = new HashMap<>();
        private final Map<String, Double> standingS = new HashMap<>();
        private final SlotTable slots;
        private final double roundS;
        double longestS;
        String slowest = "nobody";

        StandingTimes(Scenario scenario) {
            slots = new SlotTable(scenario);
            Timing timing = Timing.of(scenario);
            roundS = timing.seconds(timing.roundTicks());
        }

        @Override
        public void accept(EmuMessage.Frame frame) {
            slots.apply(frame.nodeChanges());
            for (int slot = 0; slot < frame.nodes().size(); slot++) {
                Truth truth = frame.nodes().get(slot).truth();
                if (truth != null) {
                    add(slots.id(slot), truth.state(), frame.gaps().get(slot));
                }
            }
        }

        private void add(String id, VehicleState state, Gap gap) {
            if (state.positionM() - standsAtM.getOrDefault(id, Double.NEGATIVE_INFINITY) > 4.5) {
                standsAtM.put(id, state.positionM());
                standingS.remove(id);
            }
            boolean queues = gap != null && gap.gapM() < 10 && state.speedMps() - gap.closingMps() < 1;
            double timeS = standingS.merge(id, queues ? 0 : roundS, Double::sum);
            if (timeS > longestS) {
                longestS = timeS;
                slowest = id + " at " + state.positionM() + " m";
            }
        }
    }
}
