package v2x.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static v2x.vehicle.VehicleBench.PAIR;
import static v2x.vehicle.VehicleBench.state;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.network.transport.RunFailure;

/** The test gives the commands, as a program would. The vehicle starts at 20 m/s. */
class VehicleDynamicsTest {
    private static VehicleBench driven(double accelMps2, String overrides) {
        return new VehicleBench(PAIR, "defaults.controller=external", overrides).obey(accelMps2, null);
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "100, 4", "-100, -6"})
    void aCommandActsWithinTheVehiclesLimits(double askedMps2, double accelMps2) {
        VehicleState state = driven(askedMps2, "").until(2).state();

        assertThat(state.commandMps2()).isEqualTo(accelMps2);
        assertThat(state.speedMps()).isCloseTo(20 + accelMps2 * 2, within(1e-9));
        assertThat(state.positionM()).isCloseTo(20 * 2 + accelMps2 * 2 * 2 / 2, within(1e-9));
    }

    @Test
    void aBrakingVehicleStopsAndNeverRollsBack() {
        VehicleState state = driven(-5, "").until(10).state();

        assertThat(state.speedMps()).isZero();
        assertThat(state.positionM()).isCloseTo(20 * 20 / (2 * 5.0), within(1e-9));
    }

    @Test
    void afterOneLagTheAccelerationHasComeAllButOneEthOfTheWay() {
        // Fifty steps of a discrete lag stay within 1% of the exponential.
        assertThat(driven(2, "defaults.lag=500ms").until(0.5).state().accelMps2())
                .isCloseTo(2 * (1 - Math.exp(-1)), withinPercentage(1));
    }

    @Test
    void aSteadyCurvatureDrivesACircle() {
        VehicleState state = driven(0, "").obey(0.0, 0.001).until(2).state();

        assertThat(state.headingRad()).isCloseTo(40 / 1000.0, within(1e-9));
        assertThat(state.offsetM()).isCloseTo(1000 * (1 - Math.cos(0.04)), within(1e-6));
    }

    @Test
    void aScriptedBrakingOverridesTheControllerAndTheBrakeLimitForItsTime() {
        var car =
                driven(1, "events=[{at: 0s, for: 1s, vehicle: car, brake: 8}]").undergoEvents();

        assertThat(car.until(1).truth().mode()).isEqualTo("brake");
        assertThat(car.until(2).state().speedMps()).isCloseTo(20 - 8 + 1, within(1e-9));
        assertThat(car.truth().mode()).isEqualTo("normal");
    }

    @Test
    void theSumsCoverTheLastRoundAlone() {
        Truth.TickSums sums = driven(2, "").until(1.1).truth().sums();

        assertThat(sums.minSpeedMps()).isCloseTo(22, within(1e-9));
        assertThat(sums.maxSpeedMps()).isCloseTo(22.2, within(1e-9));
        assertThat(sums.accelSquaredM2ps3()).isCloseTo(2 * 2 * 0.1, within(1e-9));
        assertThat(sums.speedSquaredM2ps()).isCloseTo((Math.pow(22.2, 3) - Math.pow(22, 3)) / (3 * 2), within(1e-6));
    }

    @Test
    void cruisingTakesTheEnergyOfRollingAndDragAndBrakingTakesNone() {
        assertThat(driven(0, "").until(0.1).truth().sums().energyJpkg())
                .isCloseTo(2 * (0.0981 + 0.0003 * 20 * 20), within(1e-9));
        assertThat(driven(-1, "").until(0.1).truth().sums().energyJpkg()).isZero();
    }

    @Test
    void aRampVehicleIsInTheMainLaneFromTheMergeOn() {
        var car = driven(0, "road={type: on-ramp, merge_at: 101m}; vehicles.car.lane=ramp");

        assertThat(car.until(5).state().lane()).isEqualTo("ramp");
        assertThat(car.until(5.1).state().lane()).isEqualTo("main");
        assertThat(car.state().originLane()).isEqualTo("ramp");
    }

    @Test
    void aVehicleLeavesAtTheEndOfTheRoad() {
        var car = driven(0, "road={type: path, end: 101m}");

        assertThat(car.until(5).truth()).isNotNull();
        assertThat(car.until(5.1).truth()).isNull();
    }

    @Test
    void aCommandThatIsNoNumberEndsTheRunWithTheVehiclesName() {
        assertThatThrownBy(() -> driven(Double.NaN, "").until(0.1))
                .isInstanceOf(RunFailure.class)
                .hasMessageContainingAll("controller of car", "not a number");
    }
}
