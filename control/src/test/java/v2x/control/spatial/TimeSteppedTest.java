package v2x.control.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import v2x.control.spatial.TimeSteppedRun.Vehicle;

/**
 * The experiments in time, over perfect and faulty channels. Expected values and tolerances are those of an independent
 * implementation, which has no rounds and creates each vehicle at the entry.
 */
class TimeSteppedTest {
    private static final VehicleSize NO_LENGTH = new VehicleSize(0, 1.8);

    private static TimeSteppedRun start(String section, Experiment experiment, TestChannel channel) {
        return new TimeSteppedRun(experiment, NO_LENGTH, Experiment.startsOf(section, NO_LENGTH), channel);
    }

    private static TimeSteppedRun run(String section, TestChannel channel) {
        return start(section, Experiment.named(section), channel).until(100);
    }

    private static void assertEach(
            TimeSteppedRun run, ToDoubleFunction<Vehicle> quantity, double tolerance, double... expected) {
        assertThat(run.each(quantity)).containsExactly(expected, within(tolerance));
    }

    private static void assertFollowersHaltAt(TimeSteppedRun run, double... positionsM) {
        assertThat(run.vehicle(1).firstStandstillM).isNaN();
        assertThat(Arrays.copyOfRange(run.each(v -> v.firstStandstillM), 1, 4))
                .containsExactly(positionsM, within(2.0));
    }

    private static void assertCrossings(TimeSteppedRun run, double toleranceM, double secondM, double fourthM) {
        assertThat(run.vehicle(2).crossingM).isCloseTo(secondM, within(toleranceM));
        assertThat(run.vehicle(4).crossingM).isCloseTo(fourthM, within(toleranceM));
    }

    @Test
    void aPlatoonFollowsItsLeaderThroughASlowZone() {
        var run = run("6.1", TestChannel.PERFECT);

        assertEach(run, v -> v.arrivalS, 0.05, 58.6453, 59.779, 60.913, 62.0471);
        assertEach(run, v -> v.speedsMps.getMin(), 0.1, 10, 9.9929, 9.9864, 9.9804);
        assertThat(run.leastGapM).isCloseTo(11.4362, within(0.5));
    }

    @Test
    void aFaultyChannelCostsNothingWhileTheLeaderKeepsToItsPlan() {
        var run = run("6.1", TestChannel.FAULTY);

        assertEach(run, v -> v.arrivalS, 0.05, 58.6453, 59.779, 60.913, 62.047);
        assertEach(run, v -> v.speedsMps.getMin(), 0.1, 10, 9.9929, 9.9864, 9.9804);
        assertThat(run.leastGapM).isCloseTo(11.4362, within(0.5));
    }

    @Test
    void followersHaltInALongSilenceAndResumeAfterIt() {
        var run = run("6.1", TestChannel.silent(30, 36));

        assertEach(run, v -> v.arrivalS, 0.5, 58.6453, 66.3113, 67.4464, 68.5799);
        assertFollowersHaltAt(run, 384.4653, 369.0376, 355.1587);
        assertThat(run.leastGapM).isCloseTo(11.4362, within(0.5));
    }

    @Test
    void aPlatoonQueuesAtAStopLineOneStandstillGapApart() {
        Experiment experiment = Experiment.named("6.1");
        experiment.course().stopLine(500, 55);

        var run = start("6.1", experiment, TestChannel.FAULTY).until(100);

        assertEach(run, v -> v.arrivalS, 0.5, 77.5369, 78.7431, 79.9607, 81.1552);
        assertEach(run, v -> v.firstStandstillM, 0.1, 499.9951, 497.9954, 495.9957, 493.9962);
        assertThat(run.leastGapM).isCloseTo(2, within(0.01));
    }

    @Test
    void aPlatoonPassesAnObstacleWithoutSlowing() {
        var run = run("6.2", TestChannel.PERFECT);

        assertEach(run, v -> v.arrivalS, 0.05, 10.4, 11.7333, 12.8667, 14);
        assertEach(run, v -> v.speedsMps.getMin(), 0.1, 15, 15, 15, 14.9996);
        assertEach(run, v -> v.offsetsBesideObstacleM.getMin(), 0.1, 0.63, 0.5342, 0.6456, 0.63);
        assertThat(run.each(v -> v.intrusionM)).containsOnly(0);
        assertThat(run.leastGapM).isCloseTo(16.9995, within(0.5));
    }

    @Test
    void aCongestedLaneChangeSucceedsOverAFaultyChannel() {
        var run = run("8.3", TestChannel.FAULTY);

        assertEach(run, v -> v.arrivalS, 0.05, 10, 11.1111, 12.2225, 13.3337);
        assertEach(run, v -> v.speedsMps.getMin(), 0.1, 18, 11.8598, 9.0239, 9.7497);
        assertCrossings(run, 1, 51.9474, 51.6318);
        assertThat(run.leastGapM).isCloseTo(14.8353, within(0.5));
    }

    @Test
    void aLaneChangeInterruptedBySilenceIsFinishedFromRest() {
        var run = run("8.3", TestChannel.silent(3, 12));

        assertEach(run, v -> v.arrivalS, 0.5, 10, 20.2766, 21.8811, 22.9812);
        assertFollowersHaltAt(run, 82.6003, 50.687, 32.5076);
        assertCrossings(run, 3, 51.7457, 51.784);
        assertThat(run.leastGapM).isCloseTo(14.4595, within(0.5));
    }

    @Test
    void inAShortZoneAVehicleWaitsForItsGapBeforeItCrosses() {
        var run = run("8.3-short", TestChannel.PERFECT);

        assertEach(run, v -> v.arrivalS, 0.5, 10, 11.1112, 12.2214, 13.3327);
        assertEach(run, v -> v.speedsMps.getMin(), 0.5, 18, 11.4374, 8.7096, 9.4442);
        assertCrossings(run, 3, 33.8425, 8.3126);
        assertThat(run.leastGapM).isCloseTo(8.0931, within(0.5));
    }
}
