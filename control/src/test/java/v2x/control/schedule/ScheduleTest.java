package v2x.control.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
    private static final ArrivalLaw LAW = new ArrivalLaw(25, 3, 3);

    @ParameterizedTest
    @CsvSource({
        "200, 25, 8, 0",
        "200, 15, 8.66666667, 0",
        "50, 10, 3.33333333, 0.166666667",
        "2.5, 0, 1.29099445, 2.97567222"
    })
    void theEarliestArrivalIsAtFullEffort(double d, double v, double leastS, double lossS) {
        assertThat(LAW.leastTimeS(d, v)).isCloseTo(leastS, within(1e-6));
        assertThat(LAW.startLossS(d, v)).isCloseTo(lossS, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "25, 9.5, 25, -2.49307479, 0.524857851",
        "25, 10, 25, -3, 0.6",
        "25, 12, 18, -3, 0.402777778",
        "15, 11, 25, -0.0826446281, 0.180315552"
    })
    void anApproachEndsAsFastAsTheLimitsAllow(double v, double t, double endMps, double startMps2, double jerkMps3) {
        ArrivalLaw.Approach approach = LAW.approach(200, v, t);

        assertThat(new double[] {approach.endSpeedMps(), approach.startMps2(), approach.jerkMps3()})
                .containsExactly(new double[] {endMps, startMps2, jerkMps3}, within(1e-6));
    }

    /** A track is its leg, its kind, its position before a line at 200 m, and its speed. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "full, main cav 30 25; ramp cav 25 25; ramp cav 0 25; main cav 0 25, 6.8 8.3 9.3 10.8",
        "behind a human, main cav 60 25; ramp cav 20 25; main human 5 25, 5.6 9.3 7.8",
        "ahead of a human, main cav 100 25; ramp cav 55 25; main human 0 25, 4 5.8 8",
        "too late to go ahead, main cav 100 25; main human 5 25; ramp cav 0 25, 4 7.8 9.3",
        "adaptive, ramp human 60 14; ramp cav 0 25, 10 11",
        "beyond the horizon, ramp human 150 0; ramp cav 0 25, 50 Infinity",
        "standing on the ramp, ramp cav 197.5 0; main cav 50 25, 1.29099445 6"
    })
    void eachVehicleGetsTheEarliestFreeSlot(String name, String tracks, String times) {
        List<SlotPlanner.ApproachingVehicle> inOrder = Stream.of(tracks.split("; ", -1))
                .map(track -> track.split(" ", -1))
                .map(words -> new SlotPlanner.ApproachingVehicle(
                        words[0].equals("ramp"),
                        words[1].equals("cav"),
                        200 - Double.parseDouble(words[2]),
                        Double.parseDouble(words[3]),
                        false,
                        SlotPlanner.NO_SLOT))
                .toList();

        assertThat(new SlotPlanner(LAW, 1, 1.5, 2, 20).times(inOrder, 0))
                .containsExactly(
                        Stream.of(times.split(" ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-6));
    }
}
