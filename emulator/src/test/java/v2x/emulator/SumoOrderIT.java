package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.scenario.Scenario;
import v2x.testing.Needs;
import v2x.testing.Results;
import v2x.testing.Scenarios;

/** Who listens to whom on a SUMO network: a two-lane road that a ramp joins, and that forks further on. */
class SumoOrderIT extends RunTest {
    private static final String MERGE = "road.merge={edge: join, at: 300m, main: main, ramp: ramp}";
    private static final String SWAYS = "{type: sine, mean: 20m/s, amplitude: 2m/s, omega: 0.5rad/s}";

    @TempDir
    static Path map;

    @BeforeAll
    static void buildTheNetwork() throws IOException, InterruptedException {
        Needs.program("sumo");
        Files.writeString(map.resolve("n.nod.xml"), """
            <nodes>
              <node id="a" x="-200" y="0"/> <node id="b" x="100" y="0"/> <node id="r" x="-100" y="-60"/>
              <node id="c" x="400" y="0"/> <node id="d" x="600" y="0"/> <node id="e" x="800" y="0"/>
              <node id="f" x="1500" y="0"/> <node id="g" x="1500" y="-200"/>
            </nodes>""");
        Files.writeString(map.resolve("n.edg.xml"), """
            <edges>
              <edge id="start" from="a" to="b" numLanes="2" speed="40"/>
              <edge id="main" from="b" to="c" numLanes="2" speed="40"/>
              <edge id="ramp" from="r" to="c" numLanes="1" speed="40"/>
              <edge id="join" from="c" to="d" numLanes="3" speed="40"/>
              <edge id="down" from="d" to="e" numLanes="2" speed="40"/>
              <edge id="on" from="e" to="f" numLanes="2" speed="40"/>
              <edge id="off" from="e" to="g" numLanes="1" speed="40"/>
            </edges>""");
        Files.writeString(map.resolve("n.con.xml"), """
            <connections>
              <connection from="ramp" to="join" fromLane="0" toLane="0"/>
              <connection from="main" to="join" fromLane="0" toLane="1"/>
              <connection from="main" to="join" fromLane="1" toLane="2"/>
              <connection from="join" to="down" fromLane="1" toLane="0"/>
              <connection from="join" to="down" fromLane="2" toLane="1"/>
            </connections>""");
        Files.writeString(map.resolve("n.rou.xml"), """
            <routes>
              <route id="through" edges="start main join down on"/>
              <route id="late" edges="main join down on"/>
              <route id="joining" edges="ramp join down on"/>
            </routes>""");
        Files.writeString(map.resolve("n.sumocfg"), """
            <configuration><input><net-file value="n.net.xml"/><route-files value="n.rou.xml"/></input></configuration>""");
        Process netconvert = new ProcessBuilder(
                        Needs.program("netconvert"),
                        "-X",
                        "never",
                        "-n",
                        "n.nod.xml",
                        "-e",
                        "n.edg.xml",
                        "-x",
                        "n.con.xml",
                        "-o",
                        "n.net.xml")
                .directory(map.toFile())
                .redirectErrorStream(true)
                .redirectOutput(map.resolve("log").toFile())
                .start();
        assertThat(netconvert.waitFor(60, TimeUnit.SECONDS)).isTrue();
        assertThat(netconvert.exitValue())
                .as(Files.readString(map.resolve("log")))
                .isZero();
    }

    private static Scenario onSumo(String yaml, String... overrides) {
        String road = "road: {type: sumo, rules: false, config: '" + map.resolve("n.sumocfg") + "'}\n";
        return Scenarios.of(road + yaml, overrides);
    }

    private static List<String> stateLinks(Results run) {
        return run.links("state").stream()
                .filter(link -> !link.endsWith(">rsu"))
                .toList();
    }

    private static void assertSameSpeeds(Tracks run, Tracks reference) {
        for (int number = 1; number <= reference.scenario.vehicles().size(); number++) {
            assertThat(run.of(number).stream()
                            .mapToDouble(point -> point.state().speedMps())
                            .toArray())
                    .containsExactly(
                            reference.of(number).stream()
                                    .mapToDouble(point -> point.state().speedMps())
                                    .toArray(),
                            within(1e-4));
        }
    }

    /** mlt-linear knows its leaders by radio alone, and the second vehicle's route starts 300 m later. */
    @Test
    void aStringWhoseRoutesCountFromDifferentStartsDrivesAsOnOneAxis() {
        String common = """
            duration: 20s
            topology: {ahead: 2}
            defaults: {speed: 20m/s, controller: mlt-linear}
            """;
        var run = new Tracks(onSumo(common + """
            vehicles:
              - {id: v1, route: through, position: 400m, controller: %s}
              - {id: v2, route: late, position: 70m}
              - {id: v3, route: through, position: 340m}
            """.formatted(SWAYS)));
        double secondM = 400 - 4.5 - run.of(2).get(0).gap().gapM();
        var reference = new Tracks(Scenarios.of(common + """
            vehicles: [{id: v1, position: 400m, controller: %s}, {id: v2, position: %sm}, {id: v3, position: 340m}]
            """.formatted(SWAYS, secondM)));

        assertThat(secondM).isCloseTo(370, within(0.5));
        assertSameSpeeds(run, reference);
        assertThat(run.summary.settlingTimeS()).isCloseTo(reference.summary.settlingTimeS(), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"seed=1", "rsus=[{type: sequencer}]"})
    void aMergeDrivesAsOurOwnOnRampDoes(String setting) {
        String merge = """
            duration: 25s
            topology: mlt
            defaults: {speed: 20m/s, controller: mlt-linear}
            vehicles:
              - {id: m1, position: 100m, controller: %1$s, %2$s}
              - {id: r1, position: 80m, %3$s}
              - {id: m2, position: 65m, %2$s}
              - {id: r2, position: 30m, %3$s}
            """;
        var run = new Tracks(onSumo(merge.formatted(SWAYS, "route: through", "route: joining"), MERGE, setting));
        var reference = new Tracks(Scenarios.of(
                merge.formatted(SWAYS, "lane: main", "lane: ramp"), "road={type: on-ramp, merge_at: 300m}", setting));

        assertSameSpeeds(run, reference);
        assertThat(run.last(4).gap().gapM()).isCloseTo(reference.last(4).gap().gapM(), within(1e-3));
        assertThat(run.of(2).get(0).state().lane()).isEqualTo("ramp");
        assertThat(run.last(2).state().lane()).isEqualTo("main");
    }

    private static final String THREE_LANES = """
        duration: 2s
        defaults: {speed: 20m/s, route: through}
        vehicles:
          - {id: m1, position: 250m}
          - {id: outer1, position: 230m, lane_index: 1}
          - {id: r1, position: 210m, route: joining}
          - {id: outer2, position: 190m, lane_index: 1}
          - {id: m2, position: 170m}
        """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        false | seed=1                   | m1>m2 outer1>outer2
        false | sensors.range=50m        | outer1>outer2
        false | vehicles.m2.platoon=b    | outer1>outer2
        true  | seed=1                   | m1>r1 r1>m2 outer1>outer2
        true  | rsus=[{type: sequencer}] | m1>r1 r1>m2
        """)
    void aStringIsOneLaneAndAMergeIsTheRampWithTheLaneBesideIt(boolean merge, String setting, String links) {
        Results run = local(onSumo(THREE_LANES, merge ? MERGE : "", setting), false);

        assertThat(stateLinks(run)).containsExactlyInAnyOrder(links.split(" "));
    }

    /** The merge's order skips the middle vehicle, as it does any that is no node. */
    @ParameterizedTest
    @CsvSource({"120m, true", "220m, false"})
    void sumoDrivesBehindAVehicleThatComesBeforeThePredecessorAtAMerge(String outsiderAt, boolean sumoDrives) {
        Results run = local(
                onSumo("""
                duration: 7s
                defaults: {speed: 20m/s, route: joining}
                vehicles:
                - {id: first, position: %s, route: through}
                - {id: outsider, position: %s, platoon: other}
                - {id: last, position: 100m, controller: ploeg}
                events: [{at: 1s, for: %s, vehicle: outsider, brake: 4m/s2}]
                """.formatted(sumoDrives ? "200m" : "120m", outsiderAt, sumoDrives ? "6s" : "100ms"), MERGE),
                false);

        assertThat(stateLinks(run)).containsExactly("first>last");
        assertThat(run.table("modes.csv").stream()
                        .anyMatch(row -> row.text("vehicle").equals("last")
                                && row.text("mode").equals("sumo")))
                .isEqualTo(sumoDrives);
        assertThat(run.at("last", 7).number("position_m"))
                .isLessThan(run.at("outsider", 7).number("position_m") - 4.5);
    }

    @Test
    void rangeReachesOtherRoadsByTheMap() {
        // Without a merge r1 is 210 m up the ramp: at about (109, -35), with m1 at (50, -5) and outer1 at (30, -2).
        Results run = local(onSumo(THREE_LANES, "duration=500ms; topology={within: 75m}"), false);

        assertThat(stateLinks(run).stream().filter(link -> link.startsWith("r1>") || link.endsWith(">r1")))
                .containsExactlyInAnyOrder("m1>r1", "r1>m1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        seed=1                   | true
        rsus=[{type: sequencer}] | false
        """)
    void pastTheForkOnlyAStringKeepsTwoTogether(String setting, boolean together) {
        Results run = local(onSumo("""
            duration: 10s
            defaults: {speed: 20m/s, route: through}
            vehicles: [{id: v1, position: 640m}, {id: v2, position: 610m}]
            """, MERGE, setting), true);

        assertThat(run.at("v2", 0).text("lane")).isEqualTo("main");
        assertThat(run.at("v2", 10).text("lane")).isEqualTo("other");
        assertThat(run.table("messages.csv").stream()
                        .anyMatch(row -> row.text("sender").equals("v1")
                                && row.text("receiver").equals("v2")
                                && row.number("sent_s") > 8))
                .isEqualTo(together);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        false | rsus=[{type: sequencer}]      | share only at a merge. Add road.merge
        false | rsus=[{type: remote-control}] | all nodes must be listed, with one route
        true  | vehicles.r1.lane=main         | the route of r1 makes it ramp
        """)
    void anOrderThatTheRoutesCannotGiveIsRefused(boolean merge, String setting, String message) {
        assertThat(Scenarios.refusal(() -> onSumo(THREE_LANES, merge ? MERGE : "", setting)))
                .contains(message);
    }
}
