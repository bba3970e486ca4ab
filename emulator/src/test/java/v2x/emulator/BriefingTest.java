package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.node.Briefing;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.LocalFiles;
import v2x.input.scenario.ScenarioReader;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.protocol.transport.MemoryBus;
import v2x.testing.Scenarios;

class BriefingTest {
    private static final List<Scenario> shown = new ArrayList<>();

    @TypeName(value = "curious", doc = "notes what it is told")
    public record Curious() implements ControlLaw {
        @Override
        public Controller start(VehicleSpec vehicle, Briefing briefing) {
            shown.add(briefing.scenario());
            return now -> 0;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void aControllerIsShownItsOwnVehicleAndNoEventsOnAnyNumberOfHosts(int hosts, @TempDir Path folder) {
        TypeCatalogue catalogue = Scenarios.CATALOGUE.with(List.of(Curious.class));
        Scenario scenario = new ScenarioReader(catalogue).read("test.yaml", """
            duration: 1s
            vehicles: [{id: a, position: 100}, {id: b, position: 50, controller: curious}, {id: c}]
            rsus: [{type: sequencer}]
            events: [{at: 500ms, vehicle: a, brake: 3}, {at: 500ms, vehicle: b, radio: off}]
            """, new LocalFiles(folder), List.of());
        shown.clear();

        Ending ending = BusRun.record(scenario, catalogue, folder, null, new MemoryBus(), hosts);

        assertThat(ending.status()).as(ending.cause()).isEqualTo(Status.FINISHED);
        assertThat(shown).singleElement().satisfies(known -> {
            assertThat(known.nodes()).containsExactly(scenario.vehicles().get(1));
            assertThat(known.events()).isEmpty();
            assertThat(known.network()).isEqualTo(scenario.network());
        });
    }
}
