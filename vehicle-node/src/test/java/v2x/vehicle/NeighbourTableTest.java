package v2x.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static v2x.vehicle.VehicleBench.PAIR;
import static v2x.vehicle.VehicleBench.state;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.message.Order;
import v2x.core.message.PlannedPath;
import v2x.core.message.Sighting;
import v2x.core.message.VehicleState;
import v2x.core.node.Outlook;
import v2x.core.scenario.Scenario;
import v2x.core.topology.Row;
import v2x.core.topology.Topology;
import v2x.testing.Scenarios;

class NeighbourTableTest {
    private static final VehicleState GOODBYE =
            new VehicleState(VehicleState.OFF_ROAD, "main", 90, 20, 0, 0, 0, 0, 4.5);

    private static final Scenario MERGE = Scenarios.of("""
    duration: 10s
    road: on-ramp
    topology: mlt
    defaults: {speed: 20, controller: {type: mlt-linear, limit: 99}, max_brake: 99}
    vehicles: [{id: m1, position: 50}, {id: r1, lane: ramp, position: 25}, {id: m2}]
    """);

    private static Row behind(String id) {
        return new Row(new Topology.Member(id, "main"), List.of(new Row.Neighbour(id, "main", 1)));
    }

    /** What m2 asks for at a tick, from where it started. */
    private static double commandMps2(VehicleBench m2, long tick) {
        m2.node.step(tick);
        return m2.node.truth().state().commandMps2();
    }

    @Test
    void aDelayedMessageNeverOverwritesANewerOne() {
        var m2 = new VehicleBench(MERGE, "m2")
                .hear("m1", 0.2, state(50, 20, 0))
                .hear("r1", 0.2, state(25, 20, 0))
                .hear("r1", 0.1, state(0, 20, 0));

        assertThat(commandMps2(m2, 20)).isZero();
    }

    @Test
    void aFartherLeaderIsDroppedAfterThreeSecondsOfSilence() {
        // By then m1 is believed to be 60 m too far ahead; with it, the command is the limit.
        assertThat(commandMps2(new VehicleBench(MERGE, "m2").hear("r1", 3, state(25, 20, 0)), 300))
                .isEqualTo(4);
        assertThat(commandMps2(new VehicleBench(MERGE, "m2").hear("r1", 3.01, state(25, 20, 0)), 301))
                .isZero();
    }

    @Test
    void aNeighbourIsKnownFromTheStartAndTimesOutOnceItsStateIsOlderThanThreeSeconds() {
        var car = new VehicleBench(PAIR).until(3);

        assertThat(car.belief().place().positionM()).isCloseTo(50 + 20 * 3, within(1e-9));
        assertThat(car.belief().timedOut()).isFalse();
        assertThat(car.until(3.1).belief().timedOut()).isTrue();
    }

    @Test
    void aStateAgesFromWhenItWasSentAndNotFromWhenItCame() {
        var car = new VehicleBench(PAIR).until(2).hear("lead", 1.5, state(80, 20, 0));

        assertThat(car.belief().ageS()).isCloseTo(0.5, within(1e-9));
    }

    /** At 10 m/s2 the neighbour stands after 2 s and 20 m. */
    @ParameterizedTest
    @CsvSource({"extrapolate, -2, 121", "extrapolate, -10, 90", "hold, -2, 70", "plan, -2, 121"})
    void threeSecondsAfterItsLastStateANeighbourIsWhereThePolicyPutsIt(
            String policy, double accelMps2, double positionM) {
        var car = new VehicleBench(PAIR, "defaults.stale.policy=" + policy)
                .until(1)
                .hear("lead", 1, state(70, 20, accelMps2));

        assertThat(car.until(4).belief().place().positionM()).isCloseTo(positionM, within(1e-9));
    }

    @Test
    void anEventSwitchesThePolicy() {
        var car = new VehicleBench(PAIR, "events=[{at: 2s, vehicle: car, policy: hold}]").until(2);

        assertThat(car.undergoEvents().belief().place().positionM()).isEqualTo(50);
    }

    private static PlannedPath plan(double timeS, double positionM, double speedMps) {
        return new PlannedPath(
                positionM,
                speedMps,
                0,
                4.5,
                1.8,
                6,
                List.of(),
                List.of(
                        new PlannedPath.Waypoint(positionM, timeS, 1 / speedMps, 0, 0),
                        new PlannedPath.Waypoint(positionM + 10 * speedMps, timeS + 10, 1 / speedMps, 0, 0)));
    }

    @Test
    void thePlanPolicyReadsTheNewestPlanAndShiftsItByALaterState() {
        var car = new VehicleBench(PAIR, "defaults.stale.policy=plan")
                .until(1)
                .hear("lead", 1, plan(1, 70, 10))
                .hear("lead", 0.5, plan(0.5, 60, 20));

        assertThat(car.node.subscriptions()).contains("vehicle/lead/trajectory");
        assertThat(car.until(3).belief().place().positionM()).isCloseTo(70 + 10 * 2, within(1e-9));
        car.hear("lead", 3, state(88, 10, 0));
        assertThat(car.until(4).belief().place().positionM()).isCloseTo(70 + 10 * 3 - 2, within(1e-9));
    }

    @Test
    void aVehicleOutsideTheRowIsIgnored() {
        var car = new VehicleBench(PAIR).hear("stranger", 0, state(10, 0, 0));

        assertThat(car.node.outlook().beliefs()).extracting(Outlook.Belief::id).containsExactly("lead");
        assertThat(car.belief().place().positionM()).isEqualTo(50);
    }

    @Test
    void afterAGoodbyeNeitherALateStateNorAnOldRowRevivesItsSender() {
        var car = new VehicleBench(PAIR).until(2).hear("lead", 2, GOODBYE).hear("lead", 1.9, state(88, 20, 0));
        car.node.follow(behind("lead"));

        assertThat(car.node.outlook().beliefs()).isEmpty();
    }

    @Test
    void aVehicleUnsubscribesFromANeighbourOnceItsGoodbyesAreOver() {
        var car = new VehicleBench(PAIR).until(2).hear("lead", 2, GOODBYE);

        // 200 goodbyes, 100 ms apart, last from 2 s to 21.9 s.
        assertThat(car.until(21.8).node.subscriptions()).contains("vehicle/lead/state");
        assertThat(car.until(22.2).node.subscriptions()).isEmpty();
    }

    @Test
    void subscriptionsFollowTheNewestOrderAndNotTheLastToArrive() {
        var car = new VehicleBench(PAIR)
                .until(2)
                .hear("rsu", 2, new Order(2, behind("new"), List.of()))
                .hear("rsu", 1, new Order(2, behind("old"), List.of()));

        assertThat(car.node.subscriptions()).containsExactly("vehicle/new/state");
    }

    @Test
    void anOrderIntroducesANewNeighbourButRelaysNoLaterState() {
        var car = new VehicleBench(PAIR)
                .until(1)
                .hear("rsu", 1, new Order(2, behind("new"), List.of(new Sighting("new", 100, state(40, 0, 0)))));
        car.until(2).hear("rsu", 2, new Order(2, behind("new"), List.of(new Sighting("new", 200, state(45, 0, 0)))));

        assertThat(car.belief().place().positionM()).isEqualTo(40);
        assertThat(car.belief().ageS()).isCloseTo(1, within(1e-9));
    }

    @Test
    void onARingANeighbourAheadIsPlacedInTheLapAhead() {
        var car = new VehicleBench(PAIR, "road={type: ring, length: 200m}").hear("lead", 0, state(3 * 200 + 30, 20, 0));

        assertThat(car.belief().place().positionM()).isCloseTo(30, within(1e-9));
    }
}
