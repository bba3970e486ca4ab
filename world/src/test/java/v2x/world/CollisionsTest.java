package v2x.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.network.protocol.Collision;

class CollisionsTest {
    /** Those of one round of a second. */
    private static List<Collision> collisions(String road, String vehicles) {
        return new WorldBench(
                        "{duration: 10s, network: {beacon: 1s}, sensors: {period: 1s}, record: {period: 1s}, road: "
                                + road + ", vehicles: [" + vehicles + "]}")
                .until(1)
                .collisions();
    }

    @Test
    void aVehicleThatPassesRightThroughAnotherWithinARoundHasCollided() {
        assertThat(collisions("straight", "{id: parked, position: 24.4}, {id: fast, speed: 50}"))
                .containsExactly(new Collision(0.4, "fast", "parked", 20, 50.0));
    }

    @Test
    void pointsCollideWhenTheyChangePlaces() {
        assertThat(collisions("straight", "{id: a, position: 10.1, length: 0}, {id: b, speed: 50, length: 0}"))
                .hasSize(1);
    }

    @Test
    void touchingIsNoCollision() {
        assertThat(collisions("straight", "{id: a, position: 4.5, speed: 10}, {id: b, speed: 10}"))
                .isEmpty();
    }

    @Test
    void vehiclesSideBySideCollideOnlyOnceBothHaveMerged() {
        String pair = "{id: m, position: 1, speed: 20}, {id: r, lane: ramp, speed: 20}";

        assertThat(collisions("{type: on-ramp, merge_at: 21}", pair)).isEmpty();
        assertThat(collisions("{type: on-ramp, merge_at: 9.9}", pair))
                .singleElement()
                .extracting(Collision::timeS)
                .isEqualTo(0.5);
    }

    @Test
    void anOverlapThatLastsManyRoundsIsOneCollision() {
        var bench = new WorldBench("{duration: 10s, vehicles: [{id: parked, position: 5.555}, {id: slow, speed: 1}]}");

        assertThat(bench.until(10).collisions()).extracting(Collision::timeS).containsExactly(1.06);
    }

    /** The obstacle reaches to 0.4 m right of the centre, and a car is 1.8 m wide. */
    @ParameterizedTest
    @CsvSource({"0.5, ''", "0.4, obstacle 1", "1.9, the edge of the road"})
    void aCarHitsAnObstacleWithItsSideAndLeavesTheRoadWithItsCentre(double offsetM, String hit) {
        List<Collision> found = collisions(
                "{type: path, obstacles: [{from: 20m, to: 21m, right: -1.8m, left: -0.4m}]}",
                "{id: a, speed: 50, offset: " + offsetM + "}");

        assertThat(found).extracting(Collision::ahead).isEqualTo(hit.isEmpty() ? List.of() : List.of(hit));
    }
}
