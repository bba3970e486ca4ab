package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.scenario.Scenario;
import v2x.core.topology.Row;
import v2x.testing.Results;
import v2x.testing.Scenarios;

/** Everybody listens to those within a distance on the map. */
class RangeTopologyTest extends RunTest {
    private static List<String> heard(Scenario scenario, String id) {
        return scenario.orders().get(id).row().listens().stream()
                .map(Row.Neighbour::id)
                .toList();
    }

    /** The distance is 125 m less 10 m/s, so it is 100 m after 2.5 s. The next renewal is at 3 s. */
    @ParameterizedTest
    @ValueSource(strings = {"seed=1", "rsus=[{type: sequencer}]"})
    void aVehicleIsHeardFromTheFirstWholeSecondAtWhichItIsInRange(String setting) {
        Results run = local(Scenarios.of("""
            duration: 5s
            topology: {within: 100m}
            vehicles: [{id: slow, position: 125m, speed: 10}, {id: fast, speed: 20}]
            """, setting), true);

        assertThat(run.table("messages.csv").stream()
                        .filter(row -> row.text("sender").equals("slow")
                                && row.text("receiver").equals("fast"))
                        .mapToDouble(row -> row.number("sent_s"))
                        .min()
                        .orElseThrow())
                .isBetween(3.0, 3.2);
    }

    /** A ring of 314 m is 100 m across, although opposite vehicles are 157 m apart along it. */
    @Test
    void theDistanceIsAStraightLine() {
        String ring = """
            duration: 1s
            road: {type: ring, length: 314m}
            vehicles: [{id: near, position: 0m}, {id: opposite, position: 157m}]
            """;

        assertThat(heard(Scenarios.of(ring, "topology={within: 101m}"), "near")).containsExactly("opposite");
        assertThat(heard(Scenarios.of(ring, "topology={within: 99m}"), "near")).isEmpty();
    }

    @Test
    void aRangeThatHoldsEverybodyIsTheTopologyAll() {
        assertThat(inMemory("platoon-braking", "duration=8s; topology={within: 1km}")
                        .digest())
                .isEqualTo(
                        inMemory("platoon-braking", "duration=8s; topology=all").digest());
    }

    @Test
    void aNeighbourWithNoPlaceLeavesWithoutMovingTheOthersUp() {
        var behind = new Row.Neighbour("behind", "main", -1);
        var row = new Row(null, List.of(new Row.Neighbour("other", "main", Row.NO_PLACE), behind));

        assertThat(row.without(Set.of("other")).listens()).containsExactly(behind);
    }
}
