package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import v2x.core.road.LaneLayout;
import v2x.monitor.metrics.Summary;
import v2x.testing.Scenarios;

/** The fallback sets only the speed, so a vehicle still minds the road. */
class FallbackTest extends RunTest {
    private static final String FALLBACK = "defaults.stale={fallback: acc, timeout: 500ms}";

    /** The bundled scenarios that have edges, and a follower to fall back. */
    static List<String> platoonsBetweenEdges() throws IOException {
        return Scenarios.bundled().stream()
                .filter(name -> Scenarios.named(name).road() instanceof LaneLayout)
                .filter(name -> Scenarios.named(name).vehicles().size() > 1)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("platoonsBetweenEdges")
    void atEightyPercentLossItTakesNobodyIntoAnObstacleOrOffTheRoad(String scenario) {
        var struck = new ArrayList<String>();

        Summary summary = inMemory(
                Scenarios.named(scenario, "duration=15s; network.loss=80%", FALLBACK),
                frame -> frame.collisions().forEach(collision -> struck.add(collision.ahead())));

        assertThat(summary.fallbackTimeS()).isPositive();
        assertThat(struck).isEmpty();
    }

    @Test
    void withNoRadioAtAllPlannersStillLeaveALaneThatEnds() {
        Summary summary = inMemory("lane-change", "network.loss=100%", FALLBACK);

        assertThat(summary.collisions()).isZero();
        // The road ends at 280 m, and the last starts 64 m before zero.
        assertThat(summary.vehicles().get("v4").distanceM()).isGreaterThan(340);
    }

    @Test
    void aPlannerThatHasFallenBackWaitsAtAStopLineThatItsLeaderHasPassed() {
        Summary summary = inMemory(
                "curved-platoon",
                "duration=20s; network.loss=100%; vehicles=[{id: a, position: 70, speed: 15}, {id: b, speed: 15}]",
                "road.stop_lines=[{at: 65m}]",
                FALLBACK);

        assertThat(summary.vehicles().get("b").distanceM()).isBetween(64.0, 65.01);
    }
}
