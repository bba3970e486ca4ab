package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;
import v2x.core.frame.Gap;
import v2x.core.frame.NodeReport;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.core.scenario.Scenario;
import v2x.network.protocol.Collision;
import v2x.protocol.EmuMessage;
import v2x.testing.Scenarios;
import v2x.world.World;

class WorldTest {
    /** The frames at time zero and after one round of a second, with every vehicle holding its speed. */
    private static final class Scene {
        final World world;
        final EmuMessage.Frame start;
        final EmuMessage.Frame end;

        Scene(String road, String vehicles) {
            Scenario scenario = Scenarios.of(
                    "{duration: 1s, network: {beacon: 1s}, sensors: {period: 1s}, record: {period: 1s}, road: " + road
                            + ", vehicles: [" + vehicles + "]}");
            world = new World(scenario);
            start = world.advance(0, reports(scenario, 0));
            end = world.advance(1, reports(scenario, 1));
        }

        private static List<NodeReport> reports(Scenario scenario, double timeS) {
            return scenario.vehicles().stream()
                    .map(vehicle -> {
                        double positionM = vehicle.positionM() + vehicle.speedMps() * timeS;
                        var state = new VehicleState(
                                scenario.road().laneAt(vehicle.lane(), positionM, 0),
                                vehicle.lane(),
                                positionM,
                                vehicle.speedMps(),
                                0,
                                0,
                                0,
                                0,
                                vehicle.lengthM());
                        return new NodeReport(
                                new Truth(state, new Truth.TickSums(0, 0, 0, 0, 0, 0), null, null, false),
                                List.of(),
                                List.of(),
                                0);
                    })
                    .toList();
        }
    }

    @Test
    void aVehicleThatPassesRightThroughAnotherWithinARoundHasCollided() {
        var scene = new Scene("straight", "{id: parked, position: 24.4}, {id: fast, speed: 50}");

        assertThat(scene.end.collisions()).containsExactly(new Collision(0.4, "fast", "parked", 20));
    }

    @Test
    void pointsCollideWhenTheyChangePlaces() {
        assertThat(new Scene("straight", "{id: a, position: 10.1, length: 0}, {id: b, speed: 50, length: 0}")
                        .end.collisions())
                .hasSize(1);
    }

    @Test
    void touchingIsNoCollision() {
        assertThat(new Scene("straight", "{id: a, position: 4.5, speed: 10}, {id: b, speed: 10}").end.collisions())
                .isEmpty();
    }

    @Test
    void vehiclesSideBySideCollideOnlyOnceBothHaveMerged() {
        String pair = "{id: m, position: 1, speed: 20}, {id: r, lane: ramp, speed: 20}";

        assertThat(new Scene("{type: on-ramp, merge_at: 21}", pair).end.collisions())
                .isEmpty();
        assertThat(new Scene("{type: on-ramp, merge_at: 9.9}", pair).end.collisions())
                .singleElement()
                .extracting(Collision::timeS)
                .isEqualTo(0.5);
    }

    @Test
    void aGapIsToTheOwnLaneOrToWhoeverHasMerged() {
        var scene = new Scene(
                "{type: on-ramp, merge_at: 100}",
                "{id: merged, position: 110}, {id: m, position: 90, speed: 2}, {id: r, lane: ramp, position: 80}");

        assertThat(scene.start.gaps()).containsExactly(null, new Gap(15.5, 2), new Gap(25.5, 0));
    }

    @Test
    void sensorsSeeOnlyWithinRangeAndTheOtherLaneOnlyNearTheMerge() {
        World world = new Scene(
                        "{type: on-ramp, merge_at: 100}",
                        "{id: m1, position: 60}, {id: r1, lane: ramp, position: 50}, {id: m2, position: -100}, {id:"
                                + " m3, position: -200}")
                .world;

        assertThat(world.input(0).readings().beside()).extracting(Reading::id).containsExactly("r1");
        assertThat(world.input(2).readings()).isEqualTo(Readings.NOTHING);
        assertThat(world.input(3).readings().ahead().id()).isEqualTo("m2");
    }
}
