package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.testing.Results;

/** The spatial MPC in the emulator. Reference values come from an independent implementation that has no rounds. */
class PlanningTest extends RunTest {
    static final List<String> GROUPS = List.of(
            "curved-platoon",
            "obstacle-platoon",
            "lane-change",
            "lane-change-obstacle",
            "lane-change-congested",
            "lane-change-short");
    private static final int SEEDS = Integer.getInteger("v2x.seeds", 1);
    private static final String FAULTY = "network.delay=200ms; network.loss={type: periodic, one_in: 5}";

    /** Point vehicles on a road that goes on, placed so that they reach the entry as the reference creates them. */
    private Results withPoints(String scenario, String overrides) {
        Results bundled = local(scenario, "duration=1s");
        // The reference samples at every tick, which matters where a gap counts from the moment of a lane change.
        String timing = scenario.startsWith("lane") ? "record.period=10ms" : "duration=85s";
        String places = IntStream.rangeClosed(2, 4)
                .mapToObj(n -> "; vehicles.v" + n + ".position="
                        + (bundled.at("v" + n, 0).number("position_m") + 4.5 * (n - 1)))
                .collect(Collectors.joining());
        return local(scenario, "defaults.length=0; road.end=10km", timing, places, overrides);
    }

    private static double arrivalS(List<Results.Line> track, double atM) {
        int after = IntStream.range(0, track.size())
                .filter(row -> track.get(row).number("position_m") >= atM)
                .findFirst()
                .orElseThrow();
        return track.get(after).number("time_s")
                - (track.get(after).number("position_m") - atM)
                        / track.get(after).number("speed_mps");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "E1 | curved-platoon | 800 | false | '' | 58.645 59.779 60.913 62.047 | 0.05 | 11.44 | 0.5",
                "E2 | curved-platoon | 800 | true | '' | 58.645 59.779 60.913 62.047 | 0.05 | 11.44 | 0.5",
                "E3 | curved-platoon | 800 | false | events=[{at: 30s, for: 6s, network: {loss: 100%}}] | 58.65 66.31 67.45 68.58 | 0.5 | 11.44 | 0.5",
                "E4 | curved-platoon | 800 | true | road.stop_lines=[{at: 500m, until: 55s}] | 77.54 78.74 79.96 81.16 | 0.5 | 2.00 | 0.01",
                "E5 | obstacle-platoon | 156 | false | '' | 10.400 11.733 12.867 14.000 | 0.05 | 17.00 | 0.5",
                "E6 | lane-change-congested | 180 | true | '' | 10.000 11.111 12.222 13.334 | 0.05 | 14.84 | 0.5",
                "E7 | lane-change-congested | 180 | false | events=[{at: 3s, for: 9s, network: {loss: 100%}}] | 10.00 20.28 21.88 22.98 | 0.5 | 14.46 | 0.5",
                "E8 | lane-change-short | 180 | false | '' | 10.00 11.11 12.22 13.33 | 0.5 | 8.09 | 0.5"
            })
    void vehiclesArriveAsInTheReference(
            String name,
            String scenario,
            double lengthM,
            boolean faulty,
            String setting,
            String arrivalsS,
            double toleranceS,
            double gapM,
            double toleranceM) {
        Results run = withPoints(scenario, (faulty ? FAULTY : "") + "; " + setting);

        double[] measuredS = IntStream.rangeClosed(1, 4)
                .mapToDouble(n -> arrivalS(run.track("v" + n), lengthM))
                .toArray();
        double leastGapM = run.table("trajectories.csv").stream()
                .filter(row -> row.number("position_m") >= 0)
                .mapToDouble(row -> row.number("gap_m"))
                .filter(Double::isFinite)
                .min()
                .orElseThrow();
        assertThat(measuredS)
                .as(name)
                .containsExactly(
                        Stream.of(arrivalsS.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(toleranceS));
        assertThat(leastGapM).isCloseTo(gapM, within(toleranceM));
        assertThat(run.figure("/collisions")).isZero();
    }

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

    @ParameterizedTest
    @ValueSource(ints = {0, 30, 60, 90})
    void noLossMakesAGroupCollideOrLeaveTheRoad(int lossPercent) {
        for (String scenario : GROUPS) {
            for (int seed = 1; seed <= SEEDS; seed++) {
                Results run = local(
                        scenario,
                        "network.delay=200ms; network.loss=" + lossPercent + "%; seed=" + seed + "; record.period=5s");

                assertThat(run.figure("/collisions"))
                        .as(scenario + ", seed " + seed)
                        .isZero();
                if (lossPercent <= 60) {
                    assertThat(run.summary().get("vehicles"))
                            .as(scenario + ", seed " + seed)
                            .allMatch(vehicle -> vehicle.get("exit_time_s").isNumber());
                }
            }
        }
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
}
