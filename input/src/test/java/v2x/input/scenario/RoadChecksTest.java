package v2x.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.road.LaneDrop;
import v2x.core.road.LaneLayout;
import v2x.core.road.Merge;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.core.scenario.Scenario;
import v2x.testing.Scenarios;

public class RoadChecksTest {
    @TypeName(value = "wide", doc = "any lanes")
    public record Wide(
            @Key(value = "lanes", fallback = "[]", doc = "from the right")
            List<String> named,

            @Key(value = "width", fallback = "4", doc = "in m")
            double laneWidthM,

            @Key(value = "ends", fallback = "{}", doc = "in m, by lane")
            Map<String, Double> endsM,

            @Key(value = "ring", fallback = "false", doc = "whether it is closed")
            boolean closed)
            implements LaneLayout {
        @Override
        public List<String> lanes() {
            return named.isEmpty() ? List.of(MAIN, "middle", "left") : named;
        }

        @Override
        public LaneDrop laneDrop(String lane) {
            return endsM.containsKey(lane) ? new LaneDrop(0, 0, endsM.get(lane)) : null;
        }

        @Override
        public Pose centreAt(String originLane, double positionM) {
            return new Pose(positionM, 0, 0);
        }
    }

    @TypeName(value = "late", doc = "a merge that starts after its end")
    public record Late() implements Road, Merge {
        @Override
        public double mergeAtM() {
            return 100;
        }

        @Override
        public double mergeStartM() {
            return 200;
        }

        @Override
        public Pose centreAt(String originLane, double positionM) {
            return new Pose(positionM, 0, 0);
        }
    }

    private static Scenario on(String road) {
        return new ScenarioReader(PluginTypes.CATALOGUE.with(List.of(Wide.class, Late.class)))
                .read(
                        "test.yaml",
                        "duration: 1s\nroad: " + road + "\nvehicles: [{id: a}]",
                        new LocalFiles(Path.of("")),
                        List.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: wide, lanes: [slow, fast]}             | with main among them
            {type: wide, lanes: [main, main]}             | each name once
            {type: wide, width: 0}                        | laneWidthM() be positive
            {type: wide, ring: true}                      | with a merge or a lap
            {type: wide, ends: {main: 50}}                | ends the lane main
            {type: wide, ends: {middle: 50}}              | ends the lane middle
            {type: wide, ends: {middle: 50, left: 60}}    | ends the lane middle
            late                                          | a merge from 200.0 to 100.0
            """)
    void aRoadThatBreaksItsContractIsRefused(String road, String cause) {
        assertThat(Scenarios.refusal(() -> on(road))).contains("test.yaml:2", "road is ", cause);
    }

    @Test
    void lanesMayEndFromTheOutsideIn() {
        var road =
                (LaneLayout) on("{type: wide, ends: {middle: 100, left: 50}}").road();

        assertThat(road.leftEdgeM(0)).isEqualTo(2 + 4 + 4);
        assertThat(road.leftEdgeM(75)).isEqualTo(2 + 1);
        assertThat(road.laneAt("left", 75, 8)).isEqualTo("middle");
    }
}
