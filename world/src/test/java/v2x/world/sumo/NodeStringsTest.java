package v2x.world.sumo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import v2x.core.road.MapPlace;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.testing.Scenarios;
import v2x.world.sumo.NodeOrder.NodeOnNetwork;
import v2x.world.sumo.NodeStrings.StringNode;

class NodeStringsTest {
    private static final Scenario ONE = Scenarios.of("duration: 1s\nvehicles: [{id: v, length: 4m}]");

    private final NodeStrings strings = new NodeStrings(null);

    private static NodeOnNetwork node(int slot, double positionM, int leaderSlot, double gapM) {
        VehicleSpec spec = ONE.vehicles().get(0).placed("v" + slot, "main", positionM, 0);
        return new NodeOnNetwork(
                slot, spec, spec.startState(ONE.road()).at(new MapPlace(0, 0, 0, "e", 0)), leaderSlot, gapM);
    }

    @Test
    void whereTwoShareALeaderTheNearerKeepsIt() {
        assertThat(strings.of(List.of(node(0, 100, -1, 0), node(1, 66, 0, 30), node(2, 76, 0, 20))))
                .containsExactly(List.of(new StringNode(0, 0), new StringNode(2, 0)), List.of(new StringNode(1, 0)));
    }

    @Test
    void aFullRoundaboutIsOneStringThatBeginsSomewhere() {
        assertThat(strings.of(List.of(node(0, 50, 2, 6), node(1, 40, 0, 6), node(2, 30, 1, 6))))
                .containsExactly(List.of(new StringNode(0, 0), new StringNode(1, 0), new StringNode(2, 0)));
    }

    /** The first one's bumper is at 100 m of its own route, at 500 + 6 + 4 of the second's, and at 0 + 20 of the third's. */
    @Test
    void shiftsAddUpAlongAString() {
        assertThat(strings.of(List.of(node(0, 100, -1, 0), node(1, 500, 0, 6), node(2, 0, 1, 6)))
                        .get(0))
                .extracting(StringNode::zeroM)
                .containsExactly(0.0, 410.0, -80.0);
    }

    @Test
    void aShiftFollowsAJunctionButNotAnOdometersRounding() {
        strings.of(List.of(node(0, 100, -1, 0), node(1, 500, 0, 6)));

        assertThat(strings.of(List.of(node(0, 102, -1, 0), node(1, 502.000001, 0, 6)))
                        .get(0)
                        .get(1)
                        .zeroM())
                .isEqualTo(410);
        assertThat(strings.of(List.of(node(0, 104, -1, 0), node(1, 504, 0, 7.5)))
                        .get(0)
                        .get(1)
                        .zeroM())
                .isEqualTo(411.5);
    }
}
