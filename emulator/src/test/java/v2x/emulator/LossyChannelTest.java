package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.message.VehicleState;
import v2x.core.road.PathRoad;
import v2x.testing.Scenarios;

/**
 * The spatial MPC's trajectories through real nodes and radios: cars of real size, on a road that ends, whatever the
 * channel loses. For a long check, pass {@code -Dv2x.seeds=50}.
 */
class LossyChannelTest {
    private static final int SEEDS = Integer.getInteger("v2x.seeds", 2);
    private static final List<Integer> LOSSES_PERCENT = List.of(0, 30, 60, 90);
    private static final double WIDTH_M = 1.8;

    /** The guard works in whole ticks, and a tick of full braking covers {@code b dt^2 = 0.5 mm} near rest. */
    private static final double GUARD_TOLERANCE_M = 0.001;

    /** Looks at every tick. */
    private static Tracks safeRun(String scenario, String overrides) {
        var run = new Tracks(Scenarios.named(scenario, "record.period=10ms", overrides));
        var road = (PathRoad) run.scenario.road();

        assertThat(run.summary.firstCollisions()).as(overrides).isEmpty();
        run.forEachPair((front, rear) -> {
            if (boxesOverlap(front, rear)) {
                throw new AssertionError(overrides + ": " + rear + " touches " + front);
            }
        });
        assertThat(run.leastGapM()).as("least gap, %s", overrides).isGreaterThan(2 - GUARD_TOLERANCE_M);
        for (PathRoad.Obstacle obstacle : road.obstacles()) {
            assertThat(Arrays.stream(
                            run.each(n -> run.offsetsBesideM(n, obstacle).getMin())))
                    .as("beside an obstacle, %s", overrides)
                    .allMatch(offsetM -> offsetM >= obstacle.leftM() + WIDTH_M / 2);
        }
        assertThat(run.all()
                        .map(Tracks.Point::state)
                        .filter(state -> state.offsetM() < -1.8 || state.offsetM() > road.leftEdgeM(state.positionM()))
                        .findFirst())
                .as("off the road, %s", overrides)
                .isEmpty();
        return run;
    }

    /** Boxes that hold both rectangles at their headings, so that no overlap is missed. */
    private static boolean boxesOverlap(VehicleState front, VehicleState rear) {
        double turnRad = (Math.abs(front.headingRad()) + Math.abs(rear.headingRad())) / 2;
        return Math.abs(front.positionM() - rear.positionM()) < front.lengthM() + turnRad * WIDTH_M
                && Math.abs(front.offsetM() - rear.offsetM()) < WIDTH_M + turnRad * front.lengthM();
    }

    private static void assertAllLeftBefore(double timeS, Tracks run, String label) {
        assertThat(Arrays.stream(run.each(n -> run.last(n).timeS())))
                .as("left the road, %s", label)
                .allMatch(lastS -> lastS < timeS);
    }

    /** Without loss, every seed gives the same run. */
    private static Stream<String> channels(int lossPercent) {
        return IntStream.rangeClosed(1, lossPercent == 0 ? 1 : SEEDS)
                .mapToObj(seed -> "network.delay=200ms; network.loss=" + lossPercent + "%; seed=" + seed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "curved-platoon",
                "obstacle-platoon",
                "spatial-vs-temporal",
                "lane-change",
                "lane-change-obstacle",
                "lane-change-congested",
                "lane-change-short"
            })
    void everyVehicleFinishesSafelyAtAnyLoss(String scenario) {
        double usualS = (double) Scenarios.named(scenario).duration().toSeconds();
        String planners = scenario.equals("spatial-vs-temporal")
                ? "vehicles.v3.controller={type: spatial-mpc, max_speed: 22}; "
                : "";
        for (int loss : LOSSES_PERCENT) {
            channels(loss)
                    .forEach(channel -> assertAllLeftBefore(
                            loss <= 60 ? usualS : 120,
                            safeRun(scenario, planners + "duration=120s; " + channel),
                            channel));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "obstacle-platoon, 100, 9.1",
        "obstacle-platoon, 100, 0.9",
        "lane-change-congested, 100, 2.1",
        "lane-change-congested, 150, 9.1",
        "lane-change-short, 50, 9.1"
    })
    void allStopBeforeAnObstacleThatLeavesNoWayPast(String scenario, int fromM, double leftM) {
        String blocked = "duration=20s; road.obstacles=[{from: %s, to: %s, right: -1.8m, left: %s}]; "
                .formatted(fromM, fromM + 10, leftM);
        LOSSES_PERCENT.stream().flatMap(LossyChannelTest::channels).forEach(channel -> {
            VehicleState leader = safeRun(scenario, blocked + channel).last(1).state();

            assertThat(leader.speedMps()).as(channel).isCloseTo(0, within(1e-9));
            assertThat(leader.positionM()).as(channel).isCloseTo(fromM - 2, within(0.01));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"lane-change-obstacle", "lane-change-short"})
    void aSilenceMayBeginAtAnyMomentOfALaneChange(String scenario) {
        for (int fromMs = 0; fromMs <= 6000; fromMs += 200) {
            String silence = "events=[{at: " + fromMs + "ms, for: 8s, network: {loss: 100%}}]";

            assertAllLeftBefore(60, safeRun(scenario, "duration=60s; road.end=180m; " + silence), silence);
        }
    }

    @Test
    void aFollowerThatMissesTheFirstGoodbyesWaitsAndThenLeads() {
        // The leader leaves at 10.4 s, and the last that is heard of it is at 105 m.
        Tracks run = safeRun(
                "obstacle-platoon", "duration=60s; road.end=156m; events=[{at: 7s, for: 13s, network: {loss: 100%}}]");

        assertThat(run.of(2).get(2000).state().speedMps()).as("at 20 s").isCloseTo(0, within(1e-9));
        assertAllLeftBefore(60, run, "goodbyes lost");
    }
}
