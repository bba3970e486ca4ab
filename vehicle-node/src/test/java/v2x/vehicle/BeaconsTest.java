package v2x.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static v2x.vehicle.VehicleBench.PAIR;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.message.PlannedPath;
import v2x.core.message.VehicleState;
import v2x.core.scenario.Scenario;
import v2x.testing.Scenarios;

class BeaconsTest {
    private static List<Long> sentTicks(VehicleBench vehicle) {
        return vehicle.sent.stream().map(VehicleBench.Sent::tick).toList();
    }

    @Test
    void aVehicleSendsItsTrueStateOnceInEachPeriod() {
        var car = new VehicleBench(PAIR, "network.beacon=300ms").until(0.9);

        assertThat(sentTicks(car)).containsExactly(0L, 30L, 60L, 90L);
        assertThat(car.sent.get(3)).isEqualTo(new VehicleBench.Sent(90, "vehicle/car/state", car.state()));
    }

    @ParameterizedTest
    @CsvSource({"0, 10", "1m/s, 10", "100km/h, 50", "50m/s, 100"})
    void camsComeAsOftenAsTheVehicleMoves(String speed, int sent) {
        assertThat(new VehicleBench(PAIR, "duration=10s; network.beacon=cam; defaults.speed=" + speed).until(10).sent)
                .hasSize(sent);
    }

    @Test
    void staggeredVehiclesKeepTheirPeriodAtPhasesOfTheirOwn() {
        Scenario scenario = Scenarios.of("{duration: 20s, network: {stagger: true}, platoon: {size: 2, gap: 20m}}");

        assertThat(sentTicks(new VehicleBench(scenario, "v1").until(20)))
                .hasSize(200)
                .doesNotContainAnyElementsOf(sentTicks(new VehicleBench(scenario, "v2").until(20)));
    }

    @ParameterizedTest
    @CsvSource({"two-way, true, true", "send-only, true, false", "none, false, false"})
    void itsRadioDecidesWhetherItSendsAndListens(String radio, boolean sends, boolean listens) {
        var car = new VehicleBench(PAIR, "vehicles.car.radio=" + radio).until(1);

        assertThat(car.sent).hasSize(sends ? 11 : 0);
        assertThat(car.node.subscriptions()).isEqualTo(listens ? List.of("vehicle/lead/state") : List.of());
    }

    @Test
    void aVehicleThatLeavesStopsListeningAndSaysGoodbyeTwoHundredTimes() {
        var car = new VehicleBench(PAIR, "events=[{at: 0s, vehicle: car, action: leave}]")
                .undergoEvents()
                .until(60);

        assertThat(car.truth()).isNull();
        assertThat(car.node.subscriptions()).isEmpty();
        assertThat(car.sent.stream().skip(1).map(sent -> ((VehicleState) sent.payload()).lane()))
                .hasSize(200)
                .containsOnly(VehicleState.OFF_ROAD);
    }

    @Test
    void aVehicleThatJoinsIsSilentUntilItEntersWhereItIsPut() {
        var car = new VehicleBench(PAIR, "events=[{at: 1s, vehicle: car, action: join}]").until(1);
        assertThat(car.sent).isEmpty();
        assertThat(car.truth()).isNull();

        car.node.enter(30, 20);

        assertThat(sentTicks(car.until(1.1))).containsExactly(110L);
        assertThat(car.state().positionM()).isCloseTo(32, within(1e-9));
    }

    @Test
    void aPlannerPublishesSixtyMetresOfHistoryAndEightyOfPlanBesideItsState() {
        var car = new VehicleBench(
                "{duration: 1s, road: path, vehicles: [{id: car, position: 100, speed: 20, controller: spatial-mpc}]}");

        assertThat(car.sent)
                .extracting(VehicleBench.Sent::topic)
                .containsExactly("vehicle/car/trajectory", "vehicle/car/state");
        var path = (PlannedPath) car.sent.get(0).payload();
        assertThat(path.history().get(0).positionM()).isEqualTo(100 - 60);
        assertThat(path.plan())
                .extracting(PlannedPath.Waypoint::positionM)
                .startsWith(100.0)
                .endsWith(100.0 + 80);
    }
}
