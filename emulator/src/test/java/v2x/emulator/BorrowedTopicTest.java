package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import v2x.core.config.TypeName;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Sighting;
import v2x.core.message.Topics;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.node.RsuStrategy;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.LocalFiles;
import v2x.input.scenario.ScenarioReader;
import v2x.protocol.transport.MemoryBus;
import v2x.testing.Scenarios;

/** A plugin's roadside unit may send on a topic that names another node. */
public class BorrowedTopicTest {
    private static final TypeCatalogue CATALOGUE = Scenarios.CATALOGUE.with(List.of(Repeater.class));
    private static final String YAML = """
        duration: 1s
        topology: predecessor
        platoon: {size: 3, speed: 20m/s, controller: mlt-linear}
        rsus: [{id: rsu, type: repeater, position: 0m}]
        """;

    @TypeName(value = "repeater", doc = "sends the first state of v1 again, on that vehicle's topic")
    public record Repeater() implements RsuStrategy {
        @Override
        public boolean givesOrders() {
            return false;
        }

        @Override
        public Node start(RsuSpec rsu, Briefing briefing, List<Sighting> roster) {
            return new Node() {
                @Override
                public List<String> subscriptions() {
                    return List.of();
                }

                @Override
                public void receive(Packet packet) {}

                @Override
                public void send(long tick, BiConsumer<String, Payload> radio) {
                    radio.accept(
                            Topics.ofVehicle("v1", Topics.STATE), roster.get(0).state());
                }
            };
        }
    }

    @Test
    void itsMessagesReachTheirListenersOnAnyHost(@TempDir Path folder) throws IOException {
        Scenario scenario = new ScenarioReader(CATALOGUE).read("test.yaml", YAML, new LocalFiles(folder), List.of());

        var alone = BusRun.record(scenario, CATALOGUE, folder, null, new MemoryBus(), 1);
        String links = Files.readString(folder.resolve("links.csv"));
        var apart = BusRun.record(scenario, CATALOGUE, folder, null, new MemoryBus(), 4);

        assertThat(Files.readString(folder.resolve("links.csv"))).isEqualTo(links);
        assertThat(apart.digest()).as(apart.cause()).isNotNull().isEqualTo(alone.digest());
    }
}
