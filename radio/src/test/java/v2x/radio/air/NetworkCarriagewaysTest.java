package v2x.radio.air;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import v2x.core.road.Pose;
import v2x.core.scenario.SumoRoad;
import v2x.testing.CornerNetwork;
import v2x.testing.Scenarios;
import v2x.testing.ScratchTest;

class NetworkCarriagewaysTest extends ScratchTest {
    private static final String VEHICLE = "vehicles: [{id: a, route: c}]\n";

    @Test
    void backgroundStationsShareTheEdgesByLengthAndKeepOffFootways() {
        var edges = new NetworkCarriageways(
                (SumoRoad) CornerNetwork.scenario(scratch, "!", VEHICLE).road());

        assertThat(edges.twoWayLengthM()).isEqualTo((100 + 200 + 100) / 2.0);
        assertThat(edges.place(0.125, 10).distanceM(new Pose(60, 0, 0))).isLessThan(1e-9);
        assertThat(edges.place(0.5, 0).distanceM(new Pose(100, 100, 0))).isLessThan(1e-9);
        assertThat(edges.place(0.5, 130).distanceM(new Pose(100, 30, 0)))
                .as("it starts its edge again")
                .isLessThan(1e-9);
    }

    @Test
    void aLossThatMeasuresAlongOneRoadIsRefused() {
        assertThat(Scenarios.refusal(
                        () -> CornerNetwork.scenario(scratch, "!", VEHICLE + "network: {loss: {type: sinr}}")))
                .contains("sinr", "network.radio");
    }
}
