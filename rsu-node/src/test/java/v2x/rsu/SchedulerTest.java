package v2x.rsu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static v2x.rsu.RsuBench.report;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.message.Assignment;
import v2x.core.message.MergeReport;

/** At the top speed of 25 m/s, the merge is 16 s from the entry. */
class SchedulerTest {
    private final RsuBench rsu = new RsuBench(
            "{duration: 1min, road: {type: on-ramp, merge_at: 400m}, demand: {rate: 0.1}, rsus: [{type: scheduler, period: 500ms}]}");

    private Double arrivalS(double timeS, String vehicle) {
        return rsu.send(timeS, Assignment.class).get(vehicle).arrivalS();
    }

    @Test
    void aLoneVehicleGetsTheEarliestTimeThatItCanMake() {
        // From 19 m/s it takes 2 s and 44 m to reach the top speed at 3 m/s2.
        rsu.hear("a", 1, report("main", 1, 0, 19));

        assertThat(arrivalS(1, "a")).isCloseTo(1 + 2 + (400 - 44) / 25.0, within(1e-9));
        assertThat(rsu.send(1.1)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"main, 1", "ramp, 1.5"})
    void theLaterToEnterWaitsOneHeadwayWhichIsLongerAcrossTheLegs(String leg, double headwayS) {
        rsu.hear("second", 1, report(leg, 0.9, -10, 25)).hear("first", 1, report("main", 0.5, 0, 25));

        assertThat(arrivalS(1, "second")).isCloseTo(1 + 16 + headwayS, within(1e-9));
    }

    @Test
    void aHumanThatAnotherReportsHoldsItsSlotAndIsSentNothing() {
        rsu.hear("ramp", 0, report("ramp", 0, 0, 25))
                .hear("witness", 0, report("main", 0, -90, 25, new MergeReport.Human("human", 10, 25, false)));

        Map<String, Assignment> sent = rsu.send(0, Assignment.class);

        assertThat(sent).containsOnlyKeys("ramp", "witness");
        assertThat(sent.get("ramp").arrivalS()).isCloseTo(390 / 25.0 + 1.5, within(1e-9));
    }

    @Test
    void beyondTheHorizonThereIsNoSlotYet() {
        rsu.hear("far", 0, report("main", 0, -101, 25));

        assertThat(arrivalS(0, "far")).isNull();
    }

    @Test
    void theNewestReportIsMovedOnAtItsSpeedUntilItsLifetimeIsOver() {
        rsu.hear("a", 1, report("main", 0, 25, 25)).hear("a", 0.5, report("main", 0, 0, 5));

        assertThat(arrivalS(2, "a")).isCloseTo(16, within(1e-9));
        assertThat(rsu.send(2.5)).isEmpty();
    }

    @Test
    void aVehiclePastTheMergeGetsNoMoreAssignments() {
        rsu.hear("a", 0, report("main", 0, 390, 25));

        assertThat(rsu.send(0)).containsOnlyKeys("rsu/rsu/to/a/assignment");
        assertThat(rsu.send(0.5)).isEmpty();
    }
}
