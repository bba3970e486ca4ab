package v2x.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static v2x.vehicle.VehicleBench.PAIR;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.driving.Readings;

/** The controller holds 20 m/s whatever is ahead, and the brakes give 6 m/s2. The guard keeps half a metre. */
class SafetyGuardTest {
    private static final String GUARDED = "defaults.guard=true";

    /** Towards a parked car whose rear is at 100 m. */
    private static VehicleBench approach(String... overrides) {
        return new VehicleBench(PAIR, overrides).seeing(104.5, 0);
    }

    @Test
    void itLeavesTheControllerAloneUntilTheStoppingDistanceAndThenStopsShort() {
        var car = approach(GUARDED);

        // Stopping takes 33.3 m, so braking begins at 66.2 m, after 3.31 s.
        assertThat(car.until(3.3).state().speedMps()).isEqualTo(20);
        assertThat(car.truth().conduct()).isNull();
        assertThat(car.until(4).state().accelMps2()).isCloseTo(-6, within(1e-6));
        assertThat(car.truth().conduct().guardS()).isCloseTo(0.1, within(1e-9));
        assertThat(car.until(10).state().positionM()).isCloseTo(99.5, within(0.001));
    }

    @Test
    void anEventSwitchesItOnOrOff() {
        assertThat(approach("events=[{at: 0s, vehicle: car, guard: on}]")
                        .undergoEvents()
                        .until(10)
                        .state()
                        .positionM())
                .isLessThan(100);
        assertThat(approach(GUARDED, "events=[{at: 0s, vehicle: car, guard: off}]")
                        .undergoEvents()
                        .until(10)
                        .state()
                        .positionM())
                .isCloseTo(200, within(1e-6));
    }

    @Test
    void itBrakesEarlierForBrakesThatLag() {
        var car = approach(GUARDED, "defaults.lag=500ms");

        assertThat(car.until(3.3).state().speedMps()).isLessThan(20);
        // A lag in whole ticks is half a tick longer, which costs 0.005 s * 0.5 s * 6 m/s2.
        assertThat(car.until(20).state().positionM()).isCloseTo(99.5, within(0.016));
    }

    @Test
    void itAllowsForThreeDeviationsOfSensorNoise() {
        assertThat(approach(GUARDED, "sensors.noise=0.5m").until(10).state().positionM())
                .isCloseTo(99.5 - 1.5, within(0.001));
    }

    /** Against brakes of 10 m/s2 it needs 400/12 - 400/20 = 13.3 m more. A sample ages by 2 m, so 3 m do against equal ones. */
    @ParameterizedTest
    @CsvSource({"6, 3, false", "6, 2, true", "10, 16.5, false", "10, 15, true"})
    void behindAMovingCarItNeedsOnlyWhatThatCarsBrakesCouldTakeAway(double brakeMps2, double gapM, boolean acts) {
        var car = new VehicleBench(PAIR, GUARDED, "vehicles.lead.max_brake=" + brakeMps2).seeing(gapM + 4.5, 20);

        assertThat(car.until(0.1).state().speedMps() < 20).isEqualTo(acts);
    }

    @Test
    void behindASilentCarOutOfSightItDrivesNoFasterThanItCanStopWithinItsRange() {
        var car = new VehicleBench(PAIR, GUARDED, "sensors.range=10m").until(20);

        // At the end of a round, 0.1 v + v^2 / 12 = 9.5 m.
        assertThat(car.state().speedMps()).isCloseTo(10.09, within(0.05));
    }

    @Test
    void underDemandItTrustsNoRowToSayThatTheRoadIsFree() {
        var car = new VehicleBench(PAIR, GUARDED, "sensors.range=10m; vehicles=[{id: car}]; demand={rate: 0.1}");

        assertThat(car.until(20).state().speedMps()).isCloseTo(10.09, within(0.05));
    }

    /** The lane's edge passes its centre half way along the taper. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    road={type: path, obstacles: [{from: 100, to: 110, left: -0.8}]}                        | 99.5
    road={type: path, obstacles: [{from: 100, to: 110, left: -1}]}                          | 160
    road={type: path, second_lane: {taper_from: 90, ends_at: 110}}; vehicles.car.lane=outer | 99.5
    """)
    void itStopsBeforeWhatLiesInItsWay(String road, double positionM) {
        var car = new VehicleBench(PAIR, GUARDED, road).sensing(timeS -> new Readings(null, List.of()));

        assertThat(car.until(8).state().positionM()).isCloseTo(positionM, within(0.001));
    }

    @Test
    void aCarThatWaitsForASilentLeaderDrivesOnByItsSensorsAfterThreeSeconds() {
        var car = new VehicleBench(
                PAIR, GUARDED, "defaults={speed: 0, controller: mlt-linear}; vehicles.lead.position=5", GUARDED);

        assertThat(car.until(2.9).state().speedMps()).isZero();
        assertThat(car.until(5).truth().mode()).isEqualTo("fallback");
        assertThat(car.state().speedMps()).isCloseTo(2 * 1.5, within(0.05));
    }

    @Test
    void aCarThatOnlyHoldsItsSpeedDrivesOnOnceTheRoadClearsButNotAfterAScriptedStop() {
        String alone = "vehicles=[{id: car, controller: acc}]";
        var blocked = new VehicleBench(PAIR, GUARDED, alone, "vehicles.car.speed=0")
                .seeing(6.5, 0)
                .until(5);
        var scripted = new VehicleBench(PAIR, GUARDED, alone, "events=[{at: 0s, for: 5s, vehicle: car, brake: 5}]")
                .undergoEvents();

        assertThat(blocked.sensing(timeS -> Readings.NOTHING).until(15).state().speedMps())
                .isGreaterThan(10);
        assertThat(scripted.until(15).state().speedMps()).isZero();
    }
}
