package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.message.RoadMap;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.road.LaneLayout;
import v2x.core.road.Merge;
import v2x.core.road.PathRoad;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.LocalFiles;
import v2x.input.scenario.ScenarioReader;
import v2x.monitor.metrics.Summary;
import v2x.testing.Scenarios;

/** Roads that are none of the built-in classes get the same treatment. */
@SuppressWarnings("deprecation")
public class PluginRoadTest {
    private static final TypeCatalogue CATALOGUE = Scenarios.CATALOGUE.with(
            List.of(Ramp.class, DeprecatedRamp.class, Foggy.class, Stray.class, WaitsForMap.class));

    private static final String METERED = """
            duration: 120s
            tick: 100ms
            sensors: {range: 400m}
            demand:
              rate: 900veh/h
              types: [{id: human, controller: idm-plus, speed: 20m/s}]
              meter: {position: 200m}
            road:\s""";

    private interface TwoCarriageways extends Road {
        @Override
        default List<String> lanes() {
            return List.of(MAIN, "ramp");
        }

        @Override
        default Pose centreAt(String originLane, double positionM) {
            return new Pose(positionM, originLane.equals(MAIN) ? 0 : -10, 0);
        }
    }

    @TypeName(value = "ramp", doc = "a merge")
    public record Ramp() implements TwoCarriageways, Merge {
        @Override
        public double mergeAtM() {
            return 500;
        }

        @Override
        public double mergeStartM() {
            return 300;
        }

        @Override
        public double rampSpeedMps(double positionM, double wantedMps) {
            return positionM < 100 ? Math.min(wantedMps, 15) : wantedMps;
        }
    }

    @TypeName(value = "deprecated-ramp", doc = "the same merge, by the deprecated methods")
    public record DeprecatedRamp() implements TwoCarriageways {
        @Override
        public double mergeAtM() {
            return 500;
        }

        @Override
        public double laneChangeFromM() {
            return 300;
        }

        @Override
        public double rampLimitMps(double positionM) {
            return positionM < 100 ? 15 : Double.POSITIVE_INFINITY;
        }
    }

    @TypeName(value = "foggy", doc = "a road of which a driver sees nothing")
    public record Foggy() implements LaneLayout {
        private static final PathRoad BLANK =
                new PathRoad(List.of(), 4, List.of(), List.of(), List.of(), null, null, null);

        @Override
        public double laneWidthM() {
            return 4;
        }

        @Override
        public Road seenUpTo(double sightM) {
            return BLANK;
        }

        @Override
        public RoadMap map() {
            return new RoadMap(BLANK);
        }

        @Override
        public Pose centreAt(String originLane, double positionM) {
            return new Pose(positionM, 0, 0);
        }
    }

    @TypeName(value = "waits-for-map", doc = "drives off once it knows the foggy road itself")
    public record WaitsForMap() implements ControlLaw {
        @Override
        public Controller start(VehicleSpec vehicle, Briefing briefing) {
            return now -> now.road() instanceof Foggy ? 1 : 0;
        }
    }

    @TypeName(value = "stray", doc = "names a lane that it does not have")
    public record Stray() implements Road {
        @Override
        public String laneAt(String originLane, double positionM, double offsetM) {
            return positionM < 5 ? MAIN : "verge";
        }

        @Override
        public Pose centreAt(String originLane, double positionM) {
            return new Pose(positionM, 0, 0);
        }
    }

    private static Summary run(String yaml) {
        try (var run = new MemoryRun(CATALOGUE)) {
            return run.run(
                    new ScenarioReader(CATALOGUE).read("test.yaml", yaml, new LocalFiles(Scenarios.ROOT), List.of()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ramp", "deprecated-ramp"})
    void meteredTrafficMergesAsOnTheBuiltInRamp(String road) {
        String builtIn = "{type: on-ramp, merge_from: 300m, merge_at: 500m, ramp_limit: {speed: 15m/s, until: 100m}}";

        assertThat(run(METERED + road).digest())
                .isEqualTo(run(METERED + builtIn).digest())
                .isNotEqualTo(run(METERED + builtIn.replace("15m/s", "16m/s")).digest());
    }

    @Test
    void aControllerThatCallsTheDeprecatedMethodsSeesAMerge() {
        Road road = new Ramp();

        assertThat(road.laneChangeFromM()).isEqualTo(300);
        assertThat(road.rampLimitMps(99)).isEqualTo(15);
        assertThat(road.rampLimitMps(100)).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void aVehicleThatHasLeftTheRampIsOnTheMainLine() {
        assertThat(new Ramp()
                        .poseOf(new VehicleState("ramp", "ramp", 400, 20, 0, 0, 0, 0, 5))
                        .yM())
                .isEqualTo(-10);
        assertThat(new Ramp()
                        .poseOf(new VehicleState("main", "ramp", 400, 20, 0, 0, 0, 0, 5))
                        .yM())
                .isZero();
    }

    @Test
    void theMapThatAnRsuBroadcastsRevealsTheRoad() {
        String yaml = """
                duration: 2s
                road: foggy
                vehicles: [{id: a, controller: waits-for-map}]
                rsus: [{id: rsu, type: sequencer}]
                """;

        assertThat(run(yaml).vehicles().get("a").distanceM()).isPositive();
        assertThat(run(yaml + "network: {loss: 100%}").vehicles().get("a").distanceM())
                .isZero();
    }

    @Test
    void aLaneThatTheRoadDoesNotListEndsTheRun() {
        assertThat(run("{duration: 2s, road: stray, vehicles: [{id: a, speed: 10m/s}]}")
                        .cause())
                .contains("the road puts a in the lane verge", "laneAt()");
    }
}
