package v2x.emulator;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.frame.NodeChanges;
import v2x.core.message.VehicleState;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.monitor.metrics.Summary;
import v2x.protocol.EmuMessage.Frame;
import v2x.testing.Needs;
import v2x.testing.Results;
import v2x.testing.Scenarios;
import v2x.world.sumo.traci.SumoProcess;

/** How nodes and SUMO share a vehicle's motion. bench/sumo-checks does the same on real networks. */
@Execution(ExecutionMode.CONCURRENT)
class SumoNodesIT extends RunTest {
    private static final String FLOW = """
            <flow id='f#' begin='0' end='8' period='0.5' departLane='random' departSpeed='20' arrivalPos='300'>
            <route edges='a'/></flow>""";
    private static final String WRECK_AT_300 = """
            <vType id='stuck' maxSpeed='1e-6'/>
            <vehicle id='wreck' type='stuck' depart='0' departPos='300'><route edges='a'/></vehicle>""";

    private static SumoNetworks networks;

    private final List<Frame> frames = new ArrayList<>();

    @BeforeAll
    static void build(@TempDir Path folder) throws Exception {
        networks = new SumoNetworks(folder);
    }

    private static Scenario on(String config, String yaml, String... overrides) {
        return Scenarios.of("road: {type: sumo, config: '" + config + "'}\n" + yaml, overrides);
    }

    private Summary run(String config, String yaml, String... overrides) {
        frames.clear();
        return inMemory(on(config, yaml, overrides), frames::add);
    }

    private static double figure(Summary summary, String name) {
        return requireNonNull(requireNonNull(summary.metrics().get(name)).value());
    }

    private VehicleState state(int border, int slot) {
        return requireNonNull(frames.get(border).nodes().get(slot).truth()).state();
    }

    private List<String> admitted() {
        return frames.stream()
                .flatMap(frame -> frame.nodeChanges().admitted().stream())
                .map(NodeChanges.Admission::id)
                .toList();
    }

    @Test
    void withNoNodeTheTrafficIsPlainSumos() throws Exception {
        String config = networks.config("straight", FLOW, "<fcd-output value='fcd.xml'/><precision value='10'/>");
        Results ours = local(on(config, "duration: 10s\nseed: 7"), false);
        var plain = new ArrayList<>(List.of(Needs.program("sumo"), "-c", config, "--end", "10.1"));
        plain.addAll(SumoProcess.overrides(0.1, 7));
        networks.run(plain);

        assertThat(vehicleRows(ours.folder().resolve("sumo/fcd.xml")))
                .hasSizeGreaterThan(500)
                .isEqualTo(vehicleRows(Path.of(config).resolveSibling("fcd.xml")));
    }

    private static List<String> vehicleRows(Path fcd) throws IOException {
        return Files.readAllLines(fcd).stream()
                .filter(line -> line.contains("<vehicle "))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<step-method.ballistic value='true'/>", "<default.action-step-length value='1'/>"})
    void sumoMovesANodeAsFarAsItMovesItself(String update) throws Exception {
        Summary summary = run(networks.config("straight", "", update), """
                duration: 60s
                vehicles: [{id: car, route: a b, position: 900m, speed: 30m/s, lag: 0.5s}]
                events: [{at: 10.03s, for: 8s, vehicle: car, brake: 9m/s2}]""");

        assertThat(figure(summary, "overruled_s")).isZero();
        assertThat(state(170, 0).speedMps()).isZero();
        for (int border = 0; border <= 600; border++) {
            VehicleState state = state(border, 0);
            assertThat(requireNonNull(state.map()).xM()).isCloseTo(state.positionM(), within(1e-6));
        }
    }

    @Test
    void aBrakingPlatoonKeepsTheGapsThatItHasOnOurOwnRoad() throws Exception {
        var own = new ArrayList<Frame>();
        inMemory(Scenarios.named("platoon-braking", "duration=12s"), own::add);
        String road = "road={type: sumo, config: '" + networks.config("straight", "", "") + "'}";
        inMemory(
                Scenarios.named("platoon-braking", "duration=12s", road, "platoon.route=a b;platoon.position=900m"),
                frames::add);

        assertThat(frames).hasSameSizeAs(own);
        for (int border = 0; border < own.size(); border++) {
            for (int slot = 1; slot < 8; slot++) {
                assertThat(requireNonNull(frames.get(border).gaps().get(slot)).gapM())
                        .isCloseTo(
                                requireNonNull(own.get(border).gaps().get(slot)).gapM(), within(1e-3));
            }
        }
    }

    @Test
    void aNodeWaitsAtARedLightUnlessTheRulesAreOff() throws Exception {
        String config = networks.config("light", "", "");
        String yaml = "duration: 35s\nvehicles: [{id: car, route: in out, position: 10m, speed: 20m/s}]";

        Summary kept = run(config, yaml);
        assertThat(state(60, 0).speedMps()).isCloseTo(15, within(0.01));
        assertThat(state(290, 0).positionM()).isBetween(197.0, 200.0);
        assertThat(state(350, 0).positionM()).isGreaterThan(210);
        assertThat(figure(kept, "red_lights_passed")).isZero();
        assertThat(figure(kept, "overruled_s")).isGreaterThan(15);

        Summary broken = run(config, yaml, "road.rules=false");
        assertThat(state(100, 0).positionM()).isCloseTo(210, within(1e-6));
        assertThat(figure(broken, "red_lights_passed")).isEqualTo(1);
        assertThat(figure(broken, "overruled_s")).isZero();
        assertThat(requireNonNull(broken.vehicles().get("car")).exitTimeS()).isBetween(19.0, 20.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<step-method.ballistic value='true'/>"})
    void sumoBrakesANodeNoHarderThanACarCan(String update) throws Exception {
        // A stop from 15 m/s within these 17 m takes 6.6 m/s2, beyond the usual 4.5. SUMO steps in near the light.
        Summary summary = run(networks.config("light", "", update), """
                duration: 5s
                vehicles:
                  - {id: car, route: in out, position: 176.5m, speed: 15m/s}
                  - {id: standing, route: in out, position: 198m, speed: 0m/s}""");

        for (int border = 1; border <= 50; border++) {
            assertThat(state(border, 0).accelMps2()).isGreaterThan(-9.001);
        }
        assertThat(state(50, 0).speedMps()).isLessThan(0.1);
        assertThat(state(50, 0).positionM()).isBetween(192.5, 193.5);
        assertThat(summary.collisions()).isZero();
    }

    @Test
    void followersAreNotDrawnOnByALeaderThatSumoHoldsAtALight() throws Exception {
        Summary summary = run(networks.config("light", "", ""), """
                duration: 29s
                platoon: {size: 5, route: in out, position: 80m, speed: 12m/s, controller: ploeg}""");

        assertThat(state(290, 4).speedMps()).isLessThan(0.1);
        assertThat(summary.collisions()).isZero();
    }

    @Test
    void aNodeThatStandsTooLongIsTeleportedAndEnds() throws Exception {
        Summary summary = run(
                networks.config("light", "", "<time-to-teleport value='5'/>"),
                "duration: 20s\nvehicles: [{id: car, route: in out, position: 150m, speed: 10m/s}]");

        assertThat(figure(summary, "teleports")).isEqualTo(1);
        assertThat(figure(summary, "red_lights_passed")).isZero();
        assertThat(frames.get(200).nodes().get(0).truth()).isNull();
    }

    @Test
    void aCrashIntoSumosVehicleCountsOnceAndAGuardPreventsIt() throws Exception {
        String config = networks.config("straight", WRECK_AT_300, "");
        String yaml = "duration: 15s\nvehicles: [{id: car, route: a b, position: 100m, speed: 20m/s}]";

        Summary crash = run(config, yaml);
        assertThat(crash.firstCollisions()).singleElement().satisfies(collision -> {
            assertThat(List.of(collision.behind(), collision.ahead())).containsExactly("car", "wreck");
            // 195 m to the wreck's tail, at 20 m/s
            assertThat(collision.timeS()).isCloseTo(9.75, within(0.1));
            assertThat(collision.impactSpeedMps()).isCloseTo(20, within(0.01));
        });

        Summary guarded = run(config, yaml, "vehicles.car.guard=true");
        assertThat(guarded.collisions()).isZero();
        assertThat(guarded.minGapM()).isCloseTo(0.5, within(0.05));
    }

    @Test
    void aSmallerShareIsPartOfALargerAndEachNodeEndsOnArrival() throws Exception {
        String config = networks.config("straight", FLOW, "");
        run(config, "duration: 30s", "road.nodes=[{share: 30%}]");
        List<String> few = admitted();
        run(config, "duration: 30s", "road.nodes=[{vtype: 'truck*', controller: idm}, {id: 'f#.1*'}]");
        assertThat(admitted()).hasSize(7).allMatch(id -> id.startsWith("f_23.1"));
        Summary summary = run(config, "duration: 30s", "road.nodes=[{share: 70%}]");

        assertThat(few).isNotEmpty().hasSizeLessThan(admitted().size()).isSubsetOf(admitted());
        assertThat(figure(summary, "controlled_s")).isZero();
        assertThat(frames.stream().flatMap(frame -> frame.nodeChanges().removed().stream()))
                .hasSameSizeAs(admitted());
    }

    @Test
    void sumoDrivesANodeUntilItHearsAPredecessor() throws Exception {
        String config = networks.config("straight", """
                <vType id='steady' maxSpeed='20'/><route id='r' edges='a b'/>
                <vehicle id='head' type='steady' route='r' depart='0' departPos='60' departSpeed='20'/>
                <vehicle id='tail' route='r' depart='0' departPos='10' departSpeed='20'/>""", "");
        String nodes = "road.nodes=[{controller: ploeg}]";

        Summary heard = run(config, "duration: 60s", nodes);
        assertThat(figure(heard, "controlled_s")).isCloseTo(60, within(0.3));
        // Ploeg's 2 m + 0.5 s x 20 m/s
        assertThat(requireNonNull(frames.get(600).gaps().get(1)).gapM()).isCloseTo(12, within(0.05));

        Summary deaf = run(config, "duration: 60s", nodes, "network.loss=100%");
        assertThat(figure(deaf, "controlled_s")).isZero();
        // SUMO's 2.5 m + 1 s x 20 m/s
        assertThat(requireNonNull(frames.get(600).gaps().get(1)).gapM()).isCloseTo(22.5, within(0.05));
    }

    @Test
    void aScriptedBrakingTakesAVehicleFromSumosDriverAndGivesItBack() throws Exception {
        Summary summary = run(networks.config("light", "", "<tls.all-off value='true'/>"), """
                duration: 10.05s
                vehicles:
                  - {id: car, route: in out, position: 50m, speed: 15m/s, controller: sumo}
                  - {id: late, route: in out, position: 10m, controller: idm}
                events: [{at: 1s, for: 2s, vehicle: car, brake: 5m/s2}, {at: 2s, vehicle: late, action: leave}]""");

        assertThat(state(30, 0).speedMps()).isCloseTo(5, within(1e-9));
        // SUMO's cars gain 2.6 m/s2.
        assertThat(state(40, 0).speedMps()).isCloseTo(7.6, within(1e-9));
        assertThat(figure(summary, "driver_changes")).isEqualTo(2);
        assertThat(frames.get(21).nodes().get(1).truth()).isNull();
        assertThat(state(101, 0).positionM() - state(100, 0).positionM()).isCloseTo(0.75, within(1e-9));
    }

    @Test
    void aBusThatParksIsLeftToSumoWhateverItsRuleSays() throws Exception {
        Summary summary = run(networks.config("straight", """
                <vehicle id='bus' depart='0'><route edges='a'/>
                <stop lane='a_0' endPos='50' duration='3' parking='true'/></vehicle>""", ""), "duration: 20s", "road.nodes=[{controller: idm}]");

        assertThat(figure(summary, "controlled_s")).isZero();
        assertThat(Stream.iterate(1, border -> border + 1)
                        .limit(200)
                        .filter(border -> state(border, 0).speedMps() == 0))
                .hasSizeBetween(25, 35);
        assertThat(state(200, 0).positionM())
                .isCloseTo(requireNonNull(state(200, 0).map()).xM(), within(1e-6));
    }

    @Test
    void aUnitStandsAtItsPositionOnTheFirstRouteOrMustBeGivenAPlace() throws Exception {
        String config = networks.config("straight", "", "");
        String unit = "duration: 1s\nrsus: [{type: external, position: 1500m, range: 300m}]";

        RsuSpec rsu =
                on(config, unit, "vehicles=[{id: car, route: a b}]").rsus().get(0);
        // The rightmost of three lanes of 3.2 m lies 8 m to the right of the edge's line.
        assertThat(new Double[] {rsu.xM(), rsu.yM()}).containsExactly(1500.0, -8.0);
        assertThat(Scenarios.refusal(() -> on(config, unit))).contains("has no place on the map");
    }

    @Test
    void aStartOffTheRouteOrInsideAnotherVehicleIsRefused() throws Exception {
        String config = networks.config("straight", "<route id='r' edges='a b'/>", "");
        String platoon = "duration: 1s\nplatoon: {size: 3, route: r, speed: 20m/s, controller: ploeg}";

        assertThat(Scenarios.refusal(() -> on(config, platoon))).contains("it can start from 0m to 11999m");
        assertThat(Scenarios.refusal(() -> on(config, platoon, "platoon.position=90m;platoon.lane_index=3")))
                .contains("lanes for cars are [0, 1, 2]");
        assertThat(Scenarios.refusal(
                        () -> on(config, platoon, "platoon.position=90m;vehicles=[{id: x, route: a, position: 88m}]")))
                .contains("puts x inside v1");
    }
}
