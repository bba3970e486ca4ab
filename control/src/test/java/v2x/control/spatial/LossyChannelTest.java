package v2x.control.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.control.spatial.PlannerRoad.BlockedArea;

/** Cars of real size, on a road that ends, whatever the channel loses. For a long check, pass {@code -Dv2x.seeds=50}. */
class LossyChannelTest {
    private static final int SEEDS = Integer.getInteger("v2x.seeds", 2);
    private static final VehicleSize CAR = new VehicleSize(4.5, 1.8);

    /** The guard works in whole ticks, and a tick of full braking covers {@code b dt^2 = 0.5 mm} near rest. */
    private static final double GUARD_TOLERANCE_M = 0.001;

    private static void assertSafe(TimeSteppedRun run, String label) {
        assertThat(run.collided).as("collision, %s", label).isFalse();
        assertThat(run.leastGapM).as("least gap, %s", label).isGreaterThan(2 - GUARD_TOLERANCE_M);
        assertThat(run.each(v -> v.intrusionM))
                .as("inside an obstacle, %s", label)
                .containsOnly(0);
        assertThat(run.each(v -> v.offRoadM)).as("off the road, %s", label).containsOnly(0);
    }

    private static TimeSteppedRun start(String section, Experiment experiment, TestChannel channel) {
        return new TimeSteppedRun(experiment, CAR, Experiment.startsOf(section, CAR), channel).withRoadEnd();
    }

    @ParameterizedTest
    @ValueSource(strings = {"6.1", "6.2", "6.3", "8.1", "8.2", "8.3", "8.3-short"})
    void everyVehicleFinishesSafelyAtAnyLoss(String section) {
        List<RoadState> starts = Experiment.startsOf(section, CAR);
        for (double loss : new double[] {0, 0.3, 0.6, 0.9}) {
            for (int seed = 0; seed < SEEDS; seed++) {
                var run = new TimeSteppedRun(Experiment.named(section), CAR, starts, TestChannel.lossy(loss, seed))
                        .withRoadEnd()
                        .until(120);

                String label = "loss " + loss + ", seed " + seed;
                assertSafe(run, label);
                assertThat(run.allArrived()).as("all arrived, %s", label).isTrue();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"6.2, 100, 10", "6.2, 100, 1.8", "8.3, 100, 3", "8.3, 150, 10", "8.3-short, 50, 10"})
    void allStopBeforeAnObstacleThatLeavesNoWayPast(String section, double startM, double minOffsetM) {
        for (double loss : new double[] {0, 0.3, 0.6, 0.9}) {
            for (int seed = 0; seed < SEEDS; seed++) {
                Experiment experiment = Experiment.named(section);
                experiment.course().with(new BlockedArea(startM, startM + 10, minOffsetM, Double.POSITIVE_INFINITY));

                var run = start(section, experiment, TestChannel.lossy(loss, seed))
                        .until(20);

                String label = "loss " + loss + ", seed " + seed;
                assertSafe(run, label);
                assertThat(run.vehicle(1).state.speedMps()).as(label).isCloseTo(0, within(1e-9));
                assertThat(run.vehicle(1).state.positionM()).as(label).isCloseTo(startM - 2, within(0.01));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"8.2", "8.3-short"})
    void aSilenceMayBeginAtAnyMomentOfALaneChange(String section) {
        for (int tenths = 0; tenths <= 60; tenths += 2) {
            double fromS = tenths / 10.0;

            var run = start(section, Experiment.named(section), TestChannel.silent(fromS, fromS + 8))
                    .until(60);

            assertSafe(run, "silent from " + fromS + " s");
            assertThat(run.allArrived())
                    .as("all arrived, silent from %s s", fromS)
                    .isTrue();
        }
    }

    @Test
    void aFollowerThatMissesTheFirstGoodbyesWaitsAndThenLeads() {
        // The leader leaves at 10.4 s, and the last that is heard of it is at 105 m.
        var run =
                start("6.2", Experiment.named("6.2"), TestChannel.silent(7, 20)).until(20);
        assertThat(run.vehicle(2).state.speedMps()).isCloseTo(0, within(1e-9));

        run.until(60);

        assertThat(run.vehicle(2).ahead).isEqualTo(KnownNeighbour.NONE);
        assertThat(run.allArrived()).isTrue();
        assertSafe(run, "goodbyes lost");
    }
}
