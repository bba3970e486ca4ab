package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import v2x.mqtt.MqttTransport;
import v2x.mqtt.StrayWatcher;
import v2x.mqtt.broker.EmbeddedBroker;
import v2x.protocol.conductor.StrayMessages;
import v2x.testing.Scenarios;

@Timeout(120)
class StrayWatcherTest {
    /** Bytes that are no state, on a topic of the run's own shape, and then two topics of other shapes. */
    private static final List<String> TOPICS = List.of("vehicle/v1/state", "vehicle/v1/hazard/warn", "foo/bar");

    private final EmbeddedBroker broker = new EmbeddedBroker();
    private final MqttTransport outsider = MqttTransport.connect(broker.address(), "t", "outsider", () -> false);
    private final List<String> log = new CopyOnWriteArrayList<>();

    @AfterEach
    void closeAll() {
        outsider.close();
        broker.close();
    }

    private static StrayMessages straysOf(int vehicles) {
        return new StrayMessages(
                Scenarios.of(
                        "{duration: 1s, defaults: {speed: 20m/s, controller: acc}, platoon: {size: " + vehicles + "}}"),
                List.of());
    }

    /** Publishes on each of the topics, and gives those that the watcher saw. */
    private List<String> seenBy(StrayMessages strays) throws InterruptedException {
        TOPICS.forEach(topic -> outsider.queue("v2x/t/" + topic, new byte[1]));
        var seen = new ArrayList<String>();
        while (!seen.containsAll(TOPICS.subList(1, 3))) {
            outsider.arrival(10_000);
            strays.take(seen::add);
        }
        return seen;
    }

    @Test
    void inASmallRunItSeesEveryTopic() throws InterruptedException {
        StrayMessages strays = straysOf(200);
        try (var unused = StrayWatcher.start(broker.address(), "t", strays, log::add)) {
            assertThat(seenBy(strays)).containsExactlyInAnyOrderElementsOf(TOPICS);
            assertThat(log).isEmpty();
        }
    }

    @Test
    void inALargeRunItNeverAsksForTheRunsOwnTopics() throws InterruptedException {
        StrayMessages strays = straysOf(201);
        try (var unused = StrayWatcher.start(broker.address(), "t", strays, log::add)) {
            assertThat(seenBy(strays)).containsExactlyInAnyOrder("vehicle/v1/hazard/warn", "foo/bar");
            assertThat(log).singleElement().asString().contains("more than 200 nodes");
        }
    }

    @Test
    void heavyTrafficMakesItDropTheRunsOwnTopicsAndAFloodOfStraysAllOthers() throws InterruptedException {
        StrayMessages strays = straysOf(2);
        try (var unused = StrayWatcher.start(broker.address(), "t", strays, log::add)) {
            floodUntilLogged("emu/from/v1/report", 1);
            assertThat(log.get(0)).contains("vehicle/+/+/+", "the run carries more than 2000 messages a second");
            assertThat(seenBy(strays)).containsExactlyInAnyOrder("vehicle/v1/hazard/warn", "foo/bar");

            floodUntilLogged("foo/bar", 2);
            assertThat(log.get(1)).contains("stray topics carry more than");
        }
    }

    private void floodUntilLogged(String topic, int lines) throws InterruptedException {
        while (log.size() < lines) {
            outsider.queue("v2x/t/" + topic, new byte[90_000]);
            outsider.arrival(1000);
        }
    }
}
