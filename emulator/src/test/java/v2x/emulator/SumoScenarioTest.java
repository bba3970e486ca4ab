package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static v2x.testing.Scenarios.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.input.scenario.ScenarioWriter;
import v2x.input.scenario.SumoWarnings;
import v2x.input.sumo.SumoFiles;
import v2x.input.sumo.SumoNetwork;
import v2x.testing.Scenarios;

class SumoScenarioTest {
    private static final String MERGE = """
        duration: 10s
        defaults: {controller: sumo, lag: 300ms, length: 3m, route: through}
        road:
          type: sumo
          config: bundled:merge.sumocfg
          merge: {edge: merging, at: 600m, main: main, ramp: ramp}
          nodes:
            - {vtype: "truck*", name: trucks, max_brake: 5m/s2}
            - {share: 30%}
        vehicles: [{id: a, position: 100m}]
        """;

    @Test
    void aRuleTakesVehicleKeysAndTheDefaultsButNotWhatSumoGives() {
        Scenario scenario = Scenarios.of(MERGE, "road.nodes.2.share=50%; road.nodes.2.lag=1s");
        var road = (SumoRoad) scenario.road();

        assertThat(scenario.vehiclesAndTypes()).map(VehicleSpec::id).containsExactly("a", "trucks", "rule-2");
        assertThat(road.vehicles()).map(VehicleSpec::lagS).containsExactly(0.3, 1.0);
        assertThat(road.vehicles()).allMatch(vehicle -> vehicle.route() == null);
        assertThat(road.nodes().get(1).share()).isEqualTo(0.5);
        assertThat(SumoWarnings.of(scenario)).isEmpty();
    }

    @Test
    void aSavedScenarioHoldsItsNetworkAndReadsBackEqual(@TempDir Path folder) throws IOException {
        Scenario scenario = Scenarios.of(MERGE);
        for (Map.Entry<String, byte[]> file : ScenarioWriter.files(scenario).entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }

        Scenario saved = Scenarios.named(folder.toString());

        assertThat(saved.vehiclesAndTypes()).isEqualTo(scenario.vehiclesAndTypes());
        assertThat(((SumoRoad) saved.road()).nodes()).isEqualTo(((SumoRoad) scenario.road()).nodes());
        assertThat(SumoNetwork.of((SumoRoad) saved.road())).isEqualTo(SumoNetwork.of((SumoRoad) scenario.road()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        road.nodes.1.vtyp=car                         | Did you mean road.nodes.1.vtype
        road.nodes.1.length=5m                        | comes from SUMO's files
        road.nodes.2.name=trucks                      | repeats the name trucks
        road.config=bundled:merg.sumocfg              | bundled:merge.sumocfg
        road.config=pom.xml                           | is no SUMO configuration
        road.merge.edge=mergin                        | which is no edge of the network
        road.merge.ramp=exit                          | that edge leads nowhere
        vehicles.a.route=main exit                    | leads only to merging
        vehicles.a.route=thruogh                      | Did you mean through
        vehicles.a.id=ramp.3                          | like a vehicle of SUMO's
        vehicles.a.controller=station                 | needs real time
        demand.rate=100veh/h                          | Put flows into SUMO's route files
        events=[{at: 1s, vehicle: a, action: join}]   | cannot bring a vehicle
        events=[{at: 1s, network: {loss: 1}, stretch: [0m, 9m]}] | names no place
        events=[{at: 1s, vehicle: "f#1.0", brake: 3}] | of that id, write f_231.0
            network.links=[{from: a+b, loss: 1}]          | of that id, write a_2bb
            road=straight                                 | needs SUMO's road
        """)
    void whatDoesNotSuitTheNetworkIsRefused(String override, String why) {
        assertThat(refusal(() -> Scenarios.of(MERGE, override))).contains(why);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sensors.period=50ms       | every 50ms, and not every 100ms
        road.nodes.1.vtype=trcuk  | fits no type in SUMO's files. Did you mean truck
        road.nodes.1.id=bus*      | fits no vehicle
        events=[{at: 1s, vehicle: rmap.1, brake: 3}] | names rmap.1, which is no listed node
        """)
    void whatWouldSurpriseIsNoted(String override, String note) {
        assertThat(SumoWarnings.of(Scenarios.of(MERGE, override)))
                .singleElement()
                .asString()
                .contains(note);
    }

    @ParameterizedTest
    @CsvSource({"'', 20s, 1", "'', 10s, 0", "end=\"900\", 20s, 0", "number=\"50\", 20s, 0"})
    void flowsThatStopWithTheConfigurationBeforeTheRunDoesAreNoted(
            String limit, String duration, int notes, @TempDir Path folder) throws IOException {
        SumoFiles.of((SumoRoad) Scenarios.of(MERGE).road()).unpack(folder);
        Files.writeString(
                folder.resolve("r.xml"),
                "<routes><flow id='f' from='main' to='exit' period='2' " + limit + "/></routes>");
        Path config = Files.writeString(folder.resolve("c.sumocfg"), """
                <configuration><net-file value="merge.net.xml"/><route-files value="r.xml"/>
                <step-length value="0.1"/><begin value="100"/><end value="110"/></configuration>""");

        Scenario scenario = Scenarios.of(
                "duration: %s\nroad: {type: sumo, config: '%s', nodes: [{share: 30%%}]}".formatted(duration, config));

        assertThat(SumoWarnings.of(scenario))
                .hasSize(notes)
                .allMatch(note -> note.contains("stop at the configuration's end"));
    }
}
