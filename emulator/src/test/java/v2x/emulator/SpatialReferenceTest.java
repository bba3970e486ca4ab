package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import v2x.core.message.VehicleState;
import v2x.core.road.PathRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.testing.Scenarios;

/**
 * The spatial MPC's experiments in time, over perfect and faulty channels. Expected values and tolerances are those of
 * an independent implementation, which has no rounds and creates each vehicle at the entry.
 */
class SpatialReferenceTest {
    /** One message in five, 200 ms late. */
    private static final String FAULTY = "network.delay=200ms; network.loss={type: periodic, one_in: 5}";

    /** Point vehicles on a road that goes on, placed so that they reach the entry as the reference creates them. */
    private static Tracks withPoints(String scenario, String... overrides) {
        List<VehicleSpec> cars = Scenarios.named(scenario).vehicles();
        String places = IntStream.range(1, 4)
                .mapToObj(i -> "vehicles." + cars.get(i).id() + ".position="
                        + (cars.get(i).positionM() + 4.5 * i))
                .collect(Collectors.joining("; "));
        // The reference samples at every tick, which matters where a gap counts from the moment of a lane change.
        String timing = scenario.startsWith("curved") ? "duration=85s" : "record.period=10ms";
        var run = new Tracks(Scenarios.named(
                scenario, "defaults.length=0; road.end=10km", timing, places, String.join("; ", overrides)));
        assertThat(run.summary.collisions()).isZero();
        return run;
    }

    private static void assertArrivals(Tracks run, double atM, double toleranceS, double... timesS) {
        assertThat(run.each(n -> run.arrivalS(n, atM))).containsExactly(timesS, within(toleranceS));
    }

    private static void assertLeastSpeeds(Tracks run, double toleranceMps, double... speedsMps) {
        assertThat(run.each(n -> run.of(n).stream()
                        .map(Tracks.Point::state)
                        .mapToDouble(VehicleState::speedMps)
                        .min()
                        .orElseThrow()))
                .containsExactly(speedsMps, within(toleranceMps));
    }

    /** Both from the vehicles' positions and as the world measures it. */
    private static void assertLeastGap(Tracks run, double gapM, double toleranceM) {
        assertThat(run.leastGapM()).isCloseTo(gapM, within(toleranceM));
        assertThat(run.all()
                        .filter(point -> point.state().positionM() >= 0 && point.gap() != null)
                        .mapToDouble(point -> point.gap().gapM())
                        .min()
                        .orElseThrow())
                .isCloseTo(gapM, within(toleranceM));
    }

    private static double[] firstStandstillsM(Tracks run) {
        return run.each(n -> run.firstPositionM(n, state -> state.speedMps() < 0.01));
    }

    private static void assertFollowersHaltAt(Tracks run, double... positionsM) {
        assertThat(firstStandstillsM(run)[0]).isNaN();
        assertThat(Arrays.copyOfRange(firstStandstillsM(run), 1, 4)).containsExactly(positionsM, within(2.0));
    }

    private static void assertCrossings(Tracks run, double toleranceM, double secondM, double fourthM) {
        assertThat(run.firstPositionM(2, state -> state.offsetM() <= 1.8)).isCloseTo(secondM, within(toleranceM));
        assertThat(run.firstPositionM(4, state -> state.offsetM() <= 1.8)).isCloseTo(fourthM, within(toleranceM));
    }

    @Test
    void aPlatoonFollowsItsLeaderThroughASlowZone() {
        Tracks run = withPoints("curved-platoon");

        assertArrivals(run, 800, 0.05, 58.6453, 59.779, 60.913, 62.0471);
        assertLeastSpeeds(run, 0.1, 10, 9.9929, 9.9864, 9.9804);
        assertLeastGap(run, 11.4362, 0.5);
    }

    @Test
    void aFaultyChannelCostsNothingWhileTheLeaderKeepsToItsPlan() {
        Tracks run = withPoints("curved-platoon", FAULTY);

        assertArrivals(run, 800, 0.05, 58.6453, 59.779, 60.913, 62.047);
        assertLeastSpeeds(run, 0.1, 10, 9.9929, 9.9864, 9.9804);
        assertLeastGap(run, 11.4362, 0.5);
    }

    @Test
    void followersHaltInALongSilenceAndResumeAfterIt() {
        Tracks run = withPoints("curved-platoon", "events=[{at: 30s, for: 6s, network: {loss: 100%}}]");

        assertArrivals(run, 800, 0.5, 58.6453, 66.3113, 67.4464, 68.5799);
        assertFollowersHaltAt(run, 384.4653, 369.0376, 355.1587);
        assertLeastGap(run, 11.4362, 0.5);
    }

    @Test
    void aPlatoonQueuesAtAStopLineOneStandstillGapApart() {
        Tracks run = withPoints("curved-platoon", FAULTY, "road.stop_lines=[{at: 500m, until: 55s}]");

        assertArrivals(run, 800, 0.5, 77.5369, 78.7431, 79.9607, 81.1552);
        assertThat(firstStandstillsM(run))
                .containsExactly(new double[] {499.9951, 497.9954, 495.9957, 493.9962}, within(0.1));
        assertLeastGap(run, 2, 0.01);
    }

    @Test
    void aPlatoonPassesAnObstacleWithoutSlowing() {
        Tracks run = withPoints("obstacle-platoon");
        PathRoad.Obstacle obstacle =
                ((PathRoad) run.scenario.road()).obstacles().get(0);
        double[] leastOffsetsM = run.each(n -> run.offsetsBesideM(n, obstacle).getMin());

        assertArrivals(run, 156, 0.05, 10.4, 11.7333, 12.8667, 14);
        assertLeastSpeeds(run, 0.1, 15, 15, 15, 14.9996);
        assertThat(leastOffsetsM).containsExactly(new double[] {0.63, 0.5342, 0.6456, 0.63}, within(0.1));
        assertThat(Arrays.stream(leastOffsetsM)).allMatch(offsetM -> offsetM >= 0.5);
        assertLeastGap(run, 16.9995, 0.5);
    }

    @Test
    void aCongestedLaneChangeSucceedsOverAFaultyChannel() {
        Tracks run = withPoints("lane-change-congested", FAULTY);

        assertArrivals(run, 180, 0.05, 10, 11.1111, 12.2225, 13.3337);
        assertLeastSpeeds(run, 0.1, 18, 11.8598, 9.0239, 9.7497);
        assertCrossings(run, 1, 51.9474, 51.6318);
        assertLeastGap(run, 14.8353, 0.5);
    }

    @Test
    void aLaneChangeInterruptedBySilenceIsFinishedFromRest() {
        Tracks run = withPoints("lane-change-congested", "events=[{at: 3s, for: 9s, network: {loss: 100%}}]");

        assertArrivals(run, 180, 0.5, 10, 20.2766, 21.8811, 22.9812);
        assertFollowersHaltAt(run, 82.6003, 50.687, 32.5076);
        assertCrossings(run, 3, 51.7457, 51.784);
        assertLeastGap(run, 14.4595, 0.5);
    }

    @Test
    void inAShortZoneAVehicleWaitsForItsGapBeforeItCrosses() {
        Tracks run = withPoints("lane-change-short");

        assertArrivals(run, 180, 0.5, 10, 11.1112, 12.2214, 13.3327);
        assertLeastSpeeds(run, 0.5, 18, 11.4374, 8.7096, 9.4442);
        assertCrossings(run, 3, 33.8425, 8.3126);
        assertLeastGap(run, 8.0931, 0.5);
    }
}
