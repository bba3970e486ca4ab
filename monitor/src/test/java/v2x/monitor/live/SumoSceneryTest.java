package v2x.monitor.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.road.MapPlace;
import v2x.core.road.Pose;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.input.sumo.SumoNetwork;
import v2x.testing.CornerNetwork;
import v2x.testing.ScratchTest;

class SumoSceneryTest extends ScratchTest {
    private Scenario corner() {
        return CornerNetwork.scenario(scratch, "!", "vehicles: [{id: a, route: b, lane: 1}]");
    }

    @Test
    void everyLaneHasItsWidthAndAMarkingLiesBetweenTwo() {
        RoadScenery scenery = RoadScenery.of(corner(), 0, 1);

        assertThat(scenery.surfaces())
                .hasSize(5 + 1)
                .contains(List.of(0.0, -1.5, 100.0, -1.5, 100.0, 1.5, 0.0, 1.5, 0.0, -1.5));
        assertThat(scenery.markings())
                .containsExactly(List.of(0.0, 1.5, 100.0, 1.5), List.of(101.5, 0.0, 101.5, 200.0));
    }

    @ParameterizedTest
    @CsvSource({
        "-a#1, 0, 90, 0, 30, 100, 20", // round the corner
        "-a#1, 1, 90, 3, 30, 120, 3", // straight on at a fork
        "c, 0, 105, 3, -25, 80, 3", // back over the junction
        "c, 0, 190, 3, 30, 220, 3" // off the map
    })
    void aBeliefOrAPathFollowsTheLanes(
            String edge, int lane, double xM, double yM, double distanceM, double toXM, double toYM) {
        var walker = new LaneWalker(SumoNetwork.of((SumoRoad) corner().road()));

        Pose end = walker.along(new MapPlace(xM, yM, 0, edge, lane), distanceM);

        assertThat(end.distanceM(new Pose(toXM, toYM, 0))).isLessThan(1e-9);
    }

    @Test
    void aReplayMovesTheOtherTrafficBetweenItsSnapshots() {
        Path table = Path.of(file("snapshots.csv", """
            time_s,id,kind,x_m,y_m,heading_rad,speed_mps,length_m,width_m,hears
            0,a,node,5,0,0,10,4,2,
            0,bus,other,10,0,3,10,12,2.5,
            1,bus,other,0,2,-3,10,12,2.5,
            """));

        try (var snapshots = new RecordedSnapshots(RowsByTime.of(table))) {
            assertThat(snapshots.at(0.5)).containsExactly(new Scene.OtherCar("bus", 5, 1, 3.142, 12, 2.5));
        }
    }
}
