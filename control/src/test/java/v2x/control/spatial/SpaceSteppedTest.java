package v2x.control.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.control.spatial.SpaceSteppedRun.Vehicle;

/** The paper's experiments. Expected values and tolerances are those of an independent implementation. */
class SpaceSteppedTest {
    private static void assertClose(double[] actual, double tolerance, double... expected) {
        assertThat(actual).containsExactly(expected, within(tolerance));
    }

    @Test
    void aSlowLeaderThatStartsAskewSteersAndAcceleratesAtItsLimits() {
        Vehicle leader = new SpaceSteppedRun("4.1").vehicle(1);

        MpcPlan.Inputs first = leader.plans.get(0).steps().get(0);
        assertThat(first.paceSlopeSPerM2()).isCloseTo(-0.003, within(1e-6));
        assertThat(first.relativeCurvaturePerM()).isCloseTo(0.0966667, within(1e-6));
        double[] offsetsM = DoubleStream.of(2, 4, 6, 8)
                .map(s -> leader.driven().at(s).offsetM())
                .toArray();
        assertClose(offsetsM, 0.001, 0.1731, -0.2891, -0.3695, -0.1828);
        assertThat(leader.offsetsM(0, 1600).getMin()).isCloseTo(-0.3859, within(0.003));
        assertClose(DoubleStream.of(10, 20, 50).map(leader::speedAtMps).toArray(), 0.01, 12.833, 14.406, 14.991);
        assertThat(leader.timeS).isCloseTo(106.956, within(0.005));
    }

    @Test
    void aFlexibleLeaderCutsTheCornerToTheEdgeOfItsLane() {
        assertThat(new SpaceSteppedRun("4.2").vehicle(1).offsetsM(0, 150).getMin())
                .isCloseTo(-1.8001, within(0.003));
    }

    @Test
    void aLeaderFollowsABufferZoneDownToTheLowerLimit() {
        Vehicle leader = new SpaceSteppedRun("4.4").vehicle(1);

        assertThat(leader.timeS).isCloseTo(124.823, within(0.005));
        assertThat(leader.speedAtMps(1064)).isCloseTo(12, within(0.01));
        double leastMps2 = leader.plans.stream()
                .mapToDouble(plan -> -plan.steps().get(0).paceSlopeSPerM2()
                        / Math.pow(plan.trajectory().first().paceSPerM(), 3))
                .min()
                .orElseThrow();
        assertThat(leastMps2).isCloseTo(-1.406, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"4.3, 50, 60, 0.5026", "6.2, 50, 60, 0.5011", "8.2, 60, 80, 0.5"})
    void everyVehicleJustClearsTheObstacle(String section, double fromM, double toM, double leastOffsetM) {
        for (double offsetM :
                new SpaceSteppedRun(section).each(v -> v.offsetsM(fromM, toM).getMin())) {
            assertThat(offsetM).isCloseTo(leastOffsetM, within(0.003));
        }
    }

    @Test
    void aPlatoonRepeatsItsLeaderOneHeadwayAndOneStandstillGapApart() {
        var run = new SpaceSteppedRun("6.1");

        assertClose(run.each(v -> v.timeS), 0.005, 58.623, 59.756, 60.890, 62.023);
        SampledTrajectory second = run.vehicle(2).driven();
        double[] errorsS = DoubleStream.of(10, 20, 40)
                .map(s -> second.at(s).headwayErrorS())
                .toArray();
        assertClose(errorsS, 0.001, -0.1236, -0.0369, 0.0024);
    }

    @Test
    void readingThePredecessorAsPrintedTakesTheStandstillGapOffTheHeadway() {
        assertClose(new SpaceSteppedRun("6.1", 4).each(v -> v.timeS), 0.005, 58.623, 59.490, 60.356, 61.223);
    }

    @ParameterizedTest
    @CsvSource({"6.2, 0.2", "6.2-limit20, 0"})
    void aLateFollowerCatchesUpOnlyIfItMayDriveFasterThanItsLeader(String section, double finalErrorS) {
        assertThat(new SpaceSteppedRun(section).vehicle(2).driven().last().headwayErrorS())
                .isCloseTo(finalErrorS, within(0.002));
    }

    @Test
    void aSpatialFollowerStaysOnTheCentreLineOfASlalom() {
        var run = new SpaceSteppedRun("6.3");

        assertClose(run.each(v -> v.offsetsM(0, 360).getMax()), 0.003, 0.0306, 0);
        assertClose(run.each(v -> v.offsetsM(0, 360).getMin()), 0.003, -0.0306, 0);
    }

    @ParameterizedTest
    @CsvSource({"8.1, 51.56, 51.56, 0", "8.2, 51.56, 51.56, 0", "8.3, 51.56, 51.56, 0", "8.3-short, 29.00, 8.17, 2"})
    void outerVehiclesCrossAsSoonAsUrgencyAndGapsAllow(String section, double secondM, double fourthM, int infeasible) {
        var run = new SpaceSteppedRun(section);

        assertClose(new double[] {run.vehicle(2).crossingM, run.vehicle(4).crossingM}, 0.1, secondM, fourthM);
        assertThat(run.each(Vehicle::infeasibleSteps)).containsExactly(0, 0, infeasible, 0);
    }

    @Test
    void aCongestedPlatoonSlowsDownToOpenItsGaps() {
        var run = new SpaceSteppedRun("8.3");

        assertClose(run.each(v -> v.timeS), 0.005, 10.000, 11.111, 12.222, 13.334);
        assertClose(run.each(Vehicle::leastSpeedMps), 0.02, 18, 11.87, 9.06, 9.76);
        assertClose(IntStream.of(2, 3, 4).mapToDouble(run::peakInverseTtcPerS).toArray(), 0.005, 0.050, 0.095, 0.207);
    }
}
