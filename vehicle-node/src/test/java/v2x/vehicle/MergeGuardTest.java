package v2x.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;

/** A car that wants 20 m/s and has no order. The lanes join at 100 m, so it commits at 99.5 m and waits at 97.5 m. */
class MergeGuardTest {
    private static final String ALONE = """
    duration: 1min
    road: {type: on-ramp, merge_at: 100m}
    vehicles: [{id: car, speed: 20, guard: true, controller: {type: cruise, speed: 20}}]
    """;

    private static final String ON_RAMP = "vehicles.car.lane=ramp";

    private static DoubleFunction<Readings> beside(String lane, double positionM, double speedMps) {
        return timeS ->
                new Readings(null, List.of(new Reading("other", lane, positionM + speedMps * timeS, speedMps, 0, 4.5)));
    }

    @ParameterizedTest
    @CsvSource({"main, ramp", "ramp, main"})
    void itWaitsForOneThatHasCommittedAndIsNotClearOfIt(String own, String other) {
        var car = new VehicleBench(ALONE, "vehicles.car.lane=" + own).sensing(beside(other, 99.9, 0));

        assertThat(car.until(20).state().positionM()).isCloseTo(97.5, within(0.001));
    }

    @Test
    void itWaitsWhileItCannotSeeTheOtherLane() {
        assertThat(new VehicleBench(ALONE).until(20).state().positionM()).isCloseTo(97.5, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"25", "-25"})
    void aVehicleASecondAheadOrBehindDoesNotSlowIt(double otherM) {
        var car = new VehicleBench(ALONE, ON_RAMP).sensing(beside("main", otherM, 20));

        assertThat(car.until(6).state().positionM()).isCloseTo(120, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"main, ramp, false", "ramp, main, true"})
    void ofTwoThatAreLevelTheOneFromTheRampBrakes(String own, String other, boolean brakes) {
        var car = new VehicleBench(ALONE, "vehicles.car.lane=" + own).sensing(beside(other, -0.1, 20));

        assertThat(car.until(4).state().speedMps() < 20).isEqualTo(brakes);
    }

    @Test
    void itLeavesAGapForOneThatWaitsAndGoesOnIfThatIsNotTaken() {
        var car = new VehicleBench(ALONE).sensing(beside("ramp", 97.5, 0));

        // It stops after 6 s, and is patient for another 6 s.
        assertThat(97.5 - 4.5 - car.until(11).state().positionM()).isCloseTo(6.5, within(0.001));
        assertThat(car.until(20).state().positionM()).isGreaterThan(100);
    }

    @Test
    void itStaysOnAnAccelerationLaneUntilTheGapBesideItIsSafe() {
        var car = new VehicleBench(ALONE, ON_RAMP, "road.merge_from=10m").sensing(beside("main", -6, 20));
        assertThat(car.until(3).state().lane()).isEqualTo("ramp");

        // As it brakes for the end of the ramp, the other passes.
        assertThat(car.until(6).state().lane()).isEqualTo("main");
        assertThat(car.state().positionM()).isLessThan(100);
        assertThat(car.truth().merging()).isTrue();
    }

    @Test
    void aDriverThatHasFoundNoGapWaitsWhereNoisySensorsCanTellThatItWaits() {
        var car = new VehicleBench(
                        ALONE,
                        ON_RAMP,
                        "vehicles.car.controller={type: gipps}; vehicles.car.speed=10; sensors.noise=0.5m")
                .sensing(timeS -> new Readings(null, List.of()));

        // Each of the two steps before the line exceeds twice the worst error of 1.5 m.
        assertThat(car.until(30).state().positionM()).isBetween(90.0, 99.5 - 2 * 3);
    }
}
