package v2x.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static v2x.vehicle.VehicleBench.PAIR;
import static v2x.vehicle.VehicleBench.state;

import org.junit.jupiter.api.Test;
import v2x.core.node.Outlook;

class SensorFallbackTest {
    /** The car starts at its controller's steady gap of 20.5 m, where ACC would want 26 m. */
    private static final String FOLLOWING =
            "vehicles.lead.position=25; defaults.controller=mlt-linear; defaults.stale={timeout: 500ms, fallback: acc}";

    private static VehicleBench hearingLead(VehicleBench car, int fromRound, int untilRound) {
        for (int round = fromRound; round < untilRound; round++) {
            car.until(round / 10.0).hear("lead", round / 10.0, state(25 + 2 * round, 20, 0));
        }
        return car.until(untilRound / 10.0);
    }

    @Test
    void itTakesOverAfterTheTimeoutAndHandsBackAfterTwoGoodSeconds() {
        var car = new VehicleBench(PAIR, FOLLOWING).seeing(25, 20);

        assertThat(car.until(0.5).truth().mode()).isEqualTo("normal");
        assertThat(car.until(0.6).truth().mode()).isEqualTo("fallback");
        assertThat(hearingLead(car, 10, 29).truth().mode()).isEqualTo("fallback");
        assertThat(hearingLead(car, 29, 31).truth().mode()).isEqualTo("normal");
    }

    @Test
    void takingOverCausesNoJolt() {
        var car = new VehicleBench(PAIR, FOLLOWING).seeing(25, 20).until(0.6);

        // Plain ACC would ask for 0.1 * 5.5 / 1.2 = 0.46 m/s2 of braking. The gap has opened by 0.1 m so far.
        assertThat(car.state().commandMps2()).isBetween(-0.1 * 0.1 / 1.2, 0.0);
    }

    @Test
    void itFollowsWhatTheSensorSeesAndNotWhatTheRadioLastSaid() {
        var car = new VehicleBench(PAIR, FOLLOWING).seeing(80, 10).until(110);

        assertThat(car.state().speedMps()).isCloseTo(10, within(0.01));
        assertThat(80 + 10 * 110 - 4.5 - car.state().positionM()).isCloseTo(2 + 1.2 * 10, within(0.01));
    }

    @Test
    void theSilenceOfALeaderThatTheControllerCanDoWithoutIsNoReasonForIt() {
        var car = new VehicleBench(
                        PAIR,
                        "vehicles=[{id: far, position: 50}, {id: lead}, {id: car}]",
                        FOLLOWING,
                        "topology=predecessor-leader")
                .seeing(25, 20);

        assertThat(hearingLead(car, 0, 20).truth().mode()).isEqualTo("normal");
        assertThat(car.node.outlook().beliefs())
                .extracting(Outlook.Belief::timedOut)
                .containsExactly(false, true);
    }
}
