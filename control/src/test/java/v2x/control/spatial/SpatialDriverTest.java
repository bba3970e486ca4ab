package v2x.control.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import v2x.control.spatial.SpatialDriver.Mode;
import v2x.core.road.LaneDrop;

class SpatialDriverTest {
    private static final VehicleSize CAR = new VehicleSize(4.5, 1.8);

    private final TestCourse road = new TestCourse().limitAt(0, 15);
    private final SpatialDriver driver = newDriver();

    private static SpatialDriver newDriver() {
        return new SpatialDriver(MpcSettings.platoon(15), CAR, 0.01);
    }

    private DriverInput alone(double timeS, double positionM, double speedMps) {
        return new DriverInput(
                timeS, new RoadState(positionM, speedMps, 0, 0), road, KnownNeighbour.NONE, KnownNeighbour.NONE);
    }

    private static KnownNeighbour withoutPlan(double positionM, double speedMps) {
        return new KnownNeighbour(true, new PlanMessage(0, positionM, speedMps, 0, CAR, 5, null));
    }

    private Mode modeAfter(DriverInput now) {
        driver.replan(now);
        return driver.mode();
    }

    @Test
    void spatialModeIsLeftBelowFiveMetresASecondAndResumedFromSix() {
        assertThat(modeAfter(alone(0, 0, 5.5))).isEqualTo(Mode.SPATIAL);
        assertThat(modeAfter(alone(1, 5, 4.9))).isEqualTo(Mode.TIME);
        assertThat(modeAfter(alone(2, 10, 5.5))).isEqualTo(Mode.TIME);
        assertThat(modeAfter(alone(3, 15, 6))).isEqualTo(Mode.SPATIAL);
    }

    @Test
    void aTrajectoryIsFollowedForOneSecondAndNoLonger() {
        KnownNeighbour ahead = new KnownNeighbour(true, newDriver().replan(alone(0, 40, 15)));
        var state = new RoadState(20, 15, 0, 0);

        assertThat(modeAfter(new DriverInput(1, state, road, ahead, KnownNeighbour.NONE)))
                .isEqualTo(Mode.SPATIAL);
        assertThat(modeAfter(new DriverInput(1.01, state, road, ahead, KnownNeighbour.NONE)))
                .isEqualTo(Mode.TIME);
    }

    @Test
    void aVehicleCruisesToTheEntryAndTakesControlThereWithoutWaitingForABorder() {
        assertThat(driver.replan(alone(0, -0.5, 10)).trajectory()).isNull();
        assertThat(driver.command(alone(0.04, -0.1, 10)).accelMps2()).isZero();
        assertThat(driver.command(alone(0.05, 0, 10)).accelMps2()).isCloseTo(3, within(1e-6));
    }

    @Test
    void aVehicleAtRestUpstreamDrivesOff() {
        driver.replan(alone(0, -50, 0));

        assertThat(driver.command(alone(0, -50, 0)).accelMps2()).isEqualTo(3);
    }

    @Test
    void theSafeSpeedLeavesRoomToStopBehindAPredecessorThatBrakesAtOnce() {
        KnownNeighbour ahead = withoutPlan(36.5, 10);

        // 30 m to spare and 10 m of its braking give 20 m/s at 5 m/s2, less one tick of braking.
        assertThat(driver.safeSpeedMps(0, ahead)).isCloseTo(19.95, within(1e-4));
        assertThat(driver.safeSpeedMps(0, KnownNeighbour.UNHEARD)).isZero();
    }

    @Test
    void aVehicleDoesNotCrossInFrontOfOneThatItCannotHear() {
        road.with(new LaneDrop(0, 60, 80));
        var merging = new SpatialDriver(MpcSettings.laneChange(20), CAR, 0.01);
        var state = new RoadState(20, 10, 3.6, 0);
        KnownNeighbour farBehind = withoutPlan(-20, 10);

        merging.replan(new DriverInput(0, state, road, KnownNeighbour.NONE, KnownNeighbour.UNHEARD));
        assertThat(merging.plan().trajectory().last().offsetM()).isGreaterThan(2.7 - 1e-9);

        merging.replan(new DriverInput(0, state, road, KnownNeighbour.NONE, farBehind));
        assertThat(merging.plan().trajectory().last().offsetM()).isLessThan(1.8);
    }

    @Test
    void aMessageHoldsHistoryAndPlan() {
        PlanMessage sent = driver.replan(alone(1.0 / 3, 100, 14.1));

        assertThat(sent.trajectory().first().positionM()).isEqualTo(100 - 60);
        assertThat(sent.trajectory().last().positionM()).isEqualTo(100 + 80);
    }
}
