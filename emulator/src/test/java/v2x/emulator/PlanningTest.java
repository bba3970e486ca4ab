package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.testing.Results;

/** The spatial MPC in the emulator. Reference values come from an independent implementation that has no rounds. */
class PlanningTest extends RunTest {
    @Test
    void trajectoriesFlowBothWaysBetweenNeighboursOnly() {
        Results run = local("lane-change");

        assertThat(run.links("trajectory")).containsExactly("v1>v2", "v2>v1", "v2>v3", "v3>v2", "v3>v4", "v4>v3");
        assertThat(run.figure("/vehicles/v2/lane_change_at_m")).isCloseTo(51.56, within(1.0));
        assertThat(run.figure("/vehicles/v2/planning/mean_solve_ms")).isPositive();
        assertThat(run.figure("/vehicles/v2/time_in_mode_s/approach")).isCloseTo(26.3 / 18, within(0.11));
    }

    @Test
    void aVehicleThatCannotHearItsFollowerWaitsAtTheEndOfItsLane() {
        Results run = local(
                "lane-change",
                "network.links=[{from: v2, to: v1, loss: 100%}, {from: v3, to: v2, loss: 100%}, {from: v4, to: v3, loss: 100%}]");

        Results.Line last = run.at("v2", 35);
        assertThat(last.text("lane")).isEqualTo("outer");
        assertThat(last.number("speed_mps")).isZero();
        assertThat(last.number("position_m")).isCloseTo(126, within(0.1));
        assertThat(run.figure("/collisions")).isZero();
    }

    @Test
    void aPlatoonQueuesBeforeAnObstacleThatCannotBePassed() {
        Results run = local(
                "obstacle-platoon", "network.loss=30%; network.delay=200ms; road.obstacles=[{from: 100m, to: 105m}]");

        assertThat(run.figure("/collisions")).isZero();
        assertThat(IntStream.rangeClosed(1, 4)
                        .mapToDouble(n -> run.at("v" + n, 35).number("position_m"))
                        .toArray())
                .containsExactly(new double[] {98, 91.5, 85, 78.5}, within(0.05));
    }

    @Test
    void aShortSightedVehicleHitsTheObstacleUnlessTheRsusBroadcastArrives() {
        String overrides =
                "sensors.range=1m; vehicles.v1.offset=0; vehicles.v1.heading=0; road.obstacles=[{from: 50m, to: 60m}]";

        assertThat(local("obstacle", overrides).figure("/collisions")).isZero();
        assertThat(local("obstacle", overrides, "network.links=[{from: *, kind: road, loss: 100%}]")
                        .summary()
                        .at("/first_collisions/0/ahead")
                        .asText())
                .isEqualTo("obstacle 1");
    }

    @Test
    void aVehicleThatDoesNotSteerLeavesTheRoad() {
        assertThat(local("obstacle", "defaults.controller=cruise")
                        .summary()
                        .at("/first_collisions/0/ahead")
                        .asText())
                .isEqualTo("the edge of the road");
    }

    @Test
    void aFollowerThatReadsThePlanSlowsInTimeThroughASilence() {
        String scenario = file("plan.yaml", """
            duration: 12s
            road: {type: path, speed_limits: [{speed: 20}, {from: 150m, speed: 10, buffer: 50m}]}
            platoon: {size: 2, speed: 20, controller: mlt-linear, leader: {controller: spatial-mpc}}
            events: [{at: 3.5s, for: 6s, network: {loss: 100%}}]
            """);

        assertThat(local(scenario).figure("/collisions")).isEqualTo(1);
        assertThat(local(scenario, "platoon.stale.policy=plan").figure("/min_gap_m"))
                .isGreaterThan(9);
    }

    @Test
    void theTemporalBaselineStraysWhereThePlannerDoesNot() {
        Results run = local("spatial-vs-temporal");

        assertThat(run.figure("/vehicles/v2/max_lateral_error_m")).isLessThan(0.003);
        assertThat(run.figure("/vehicles/v3/max_lateral_error_m")).isCloseTo(0.4, within(0.1));
        // Six half circles of 60 m lead straight up the map, and end heading along x.
        Results.Line end = run.track("v2").stream()
                .filter(row -> row.number("position_m") > 360)
                .findFirst()
                .orElseThrow();
        assertThat(end.number("y_m")).isCloseTo(6 * 120 / Math.PI, within(0.01));
        assertThat(end.number("x_m")).isCloseTo(end.number("position_m") - 360, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"elqr-holonomic, -0.699, -0.887, -0.401, 0.021", "elqr-nonholonomic, -0.873, -0.800, 0.091, 0.003"})
    void aRampVehicleSteersBackToItsLane(String law, double halfM, double oneM, double twoM, double fiveM) {
        Results run =
                local("mlt-merge-lateral", "duration=5s; vehicles.r1.controller=cruise; defaults.steering=" + law);

        assertThat(DoubleStream.of(0.5, 1, 2, 5)
                        .map(timeS -> run.at("r1", timeS).number("offset_m"))
                        .toArray())
                .containsExactly(new double[] {halfM, oneM, twoM, fiveM}, within(0.002));
    }

    @Test
    void theFrontWheelsSettleAtTheAngleOfTheRampAndStraightenAfterTheMerge() {
        Results run = local("mlt-merge-lateral", "duration=40s; vehicles.r1.controller=cruise");

        // An independent implementation's values. At 30 s it is the wheelbase over the radius, to the right.
        assertThat(DoubleStream.of(0, 0.5, 1, 2, 30, 40)
                        .map(timeS -> run.at("r1", timeS).number("steering_rad"))
                        .toArray())
                .containsExactly(new double[] {0, 0.03856, 0.00901, -0.01135, -2.7 / 1000, 0}, within(0.0002));
        assertThat(run.at("r2", 1).text("steering_rad"))
                .as("a holonomic vehicle")
                .isEmpty();
    }
}
