package v2x.control.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.driving.Contact;
import v2x.core.driving.Situation;
import v2x.core.message.PlannedPath;
import v2x.core.message.PlannedPath.Waypoint;
import v2x.core.road.LaneDrop;
import v2x.core.road.Road;
import v2x.core.scenario.VehicleSpec;

class SpatialDriverTest {
    private static final List<Contact> NOBODY = List.of();
    private static final VehicleSpec CAR =
            new VehicleSpec("car", Road.MAIN, 0, 0, 0, 0, 4.5, 1.8, 4, 5, 0, null, null, null, null, false);

    private final TestCourse course = new TestCourse().limitAt(0, 15);
    private final SpatialDriver driver = newDriver(Experiment.settings(false, 15, List.of()));

    /** A car of 4.5 m by 1.8 m, among others that brake at 5 m/s2. */
    private SpatialDriver newDriver(MpcSettings settings) {
        return new SpatialDriver(settings, CAR, course.road(), 5);
    }

    private Situation at(double timeS, RoadState state, List<Contact> ahead, List<Contact> behind) {
        return new TestSituation(timeS, state, course.road(), ahead, behind);
    }

    private Situation alone(double timeS, double positionM, double speedMps) {
        return at(timeS, new RoadState(positionM, speedMps, 0, 0), NOBODY, NOBODY);
    }

    private static List<Contact> withoutPlan(int placesAhead, double positionM, double speedMps) {
        return List.of(new TestContact(placesAhead, TestContact.state(positionM, speedMps, 4.5), null, 0));
    }

    private static List<Contact> unheard(int placesAhead) {
        return List.of(new TestContact(placesAhead, null, null, 0));
    }

    private String modeAfter(Situation now) {
        driver.plan(now);
        return driver.mode();
    }

    private double safeSpeedMps(List<Contact> ahead) {
        Situation now = at(0, new RoadState(0, 10, 0, 0), ahead, NOBODY);
        driver.plan(now);
        return driver.safeSpeedMps(now);
    }

    @Test
    void spatialModeIsLeftBelowFiveMetresASecondAndResumedFromSix() {
        assertThat(modeAfter(alone(0, 0, 5.5))).isEqualTo("spatial");
        assertThat(modeAfter(alone(1, 5, 4.9))).isEqualTo("time");
        assertThat(modeAfter(alone(2, 10, 5.5))).isEqualTo("time");
        assertThat(modeAfter(alone(3, 15, 6))).isEqualTo("spatial");
    }

    @ParameterizedTest
    @CsvSource({"1, spatial", "1.01, time"})
    void aTrajectoryIsFollowedForOneSecondAndNoLonger(double ageS, String mode) {
        PlannedPath sent = newDriver(Experiment.settings(false, 15, List.of())).plan(alone(0, 40, 15));
        var ahead = new TestContact(1, TestContact.state(40, 15, 4.5), sent, ageS);

        assertThat(modeAfter(at(ageS, new RoadState(20, 15, 0, 0), List.of(ahead), NOBODY)))
                .isEqualTo(mode);
    }

    @Test
    void aVehicleCruisesToTheEntryAndTakesControlThereWithoutWaitingForABorder() {
        assertThat(driver.plan(alone(0, -0.5, 10)).plan()).isEmpty();
        assertThat(driver.commandMps2(alone(0.04, -0.1, 10))).isZero();
        assertThat(driver.commandMps2(alone(0.05, 0, 10))).isCloseTo(3, within(1e-6));
    }

    @Test
    void aVehicleAtRestUpstreamDrivesOff() {
        assertThat(driver.commandMps2(alone(0, -50, 0))).isEqualTo(3);
    }

    @Test
    void theSafeSpeedLeavesRoomToStopBehindAPredecessorThatBrakesAtOnce() {
        // 30 m to spare and 10 m of its braking give 20 m/s at 5 m/s2, less one tick of braking.
        assertThat(safeSpeedMps(withoutPlan(1, 36.5, 10))).isCloseTo(19.95, within(1e-4));
        assertThat(safeSpeedMps(unheard(1))).isZero();
    }

    @Test
    void aVehicleDoesNotCrossInFrontOfOneThatItCannotHear() {
        course.with(new LaneDrop(0, 60, 80));
        SpatialDriver merging = newDriver(Experiment.settings(true, 20, List.of()));
        var state = new RoadState(20, 10, 3.6, 0);

        assertThat(SampledTrajectory.of(merging.plan(at(0, state, NOBODY, unheard(-1))))
                        .last()
                        .offsetM())
                .isGreaterThan(2.7 - 1e-9);
        assertThat(SampledTrajectory.of(merging.plan(at(0, state, NOBODY, withoutPlan(-1, -20, 10))))
                        .last()
                        .offsetM())
                .isLessThan(1.8);
    }

    @Test
    void aMessageHoldsHistoryAndPlanSplitAtTheVehicleAndSurvivesJsonExactly() throws IOException {
        PlannedPath sent = driver.plan(alone(1.0 / 3, 100, 14.1));
        var json = new ObjectMapper();
        PlannedPath heard = json.readValue(json.writeValueAsBytes(sent), PlannedPath.class);

        assertThat(heard).isEqualTo(sent);
        assertThat(heard.history()).extracting(Waypoint::positionM).containsExactly(100.0 - 60);
        assertThat(heard.plan())
                .extracting(Waypoint::positionM)
                .startsWith(100.0)
                .endsWith(100.0 + 80);
        assertThat(SampledTrajectory.of(heard).samples())
                .startsWith(sent.history().get(0))
                .hasSize(1 + 41)
                .containsSequence(sent.plan());
    }
}
