package v2x.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.junit.jupiter.api.Test;
import v2x.mqtt.broker.EmbeddedBroker;
import v2x.mqtt.socket.RawMessage;
import v2x.network.transport.RunFailure;

class BrokerChecksTest {
    @Test
    void aTestOfARealTopicLeavesItsOwnerSubscribed() {
        try (var broker = new EmbeddedBroker();
                var transport = MqttTransport.connect(broker.address(), "t", "host", () -> false)) {
            transport.subscribe(List.of("vehicle/v1/state"));

            BrokerChecks.requireTopic(transport, "vehicle/v1/state");
            BrokerChecks.requireTopic(transport, "vehicle/v2/state");

            assertThat(transport.isSubscribed("vehicle/v1/state")).isTrue();
            assertThat(transport.isSubscribed("vehicle/v2/state")).isFalse();
        }
    }

    @Test
    void theEchoOfAFirstMessageReachesOnlyAnOwnerThatListensAndOnlyOnce() {
        try (var broker = new EmbeddedBroker();
                var transport = MqttTransport.connect(broker.address(), "t", "host", () -> false)) {
            transport.subscribe(List.of("vehicle/+/state"));

            for (String topic : List.of("vehicle/v1/state", "rsu/r/road", "rsu/r/road")) {
                FirstMessageProof.require(transport, topic, () -> transport.queueUnchecked(topic, new byte[1]));
            }
            transport.queueUnchecked("rsu/r/road", new byte[1]);
            transport.queueUnchecked("vehicle/last/state", new byte[1]);

            for (String expected : List.of("v2x/t/vehicle/v1/state", "v2x/t/vehicle/last/state")) {
                assertThat(EchoProbe.next(transport, 10_000_000))
                        .extracting(RawMessage::topic)
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void anEndedClientNeverConnectsAgainAndKeepsWhatItsThreadsStillRead() throws Exception {
        var client = new PahoClient("host", () -> {
            throw new AssertionError("it asked for a socket");
        });

        client.end();

        // After Paho's own close, this throws a NullPointerException.
        assertThat(client.getPendingDeliveryTokens()).isEmpty();
        assertThatThrownBy(() -> client.createNetworkModules("", new MqttConnectOptions()))
                .hasMessage("Client is closed");
    }

    @Test
    void ofFourConductorsThatStartTogetherUnderOneNameExactlyOneGoesOn() throws Exception {
        var outcomes = new ArrayList<String>();
        var connected = new CyclicBarrier(4);
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try (var broker = new EmbeddedBroker()) {
            Callable<String> conductor = () -> {
                try (var transport = MqttTransport.connect(broker.address(), "t", "conductor", () -> false)) {
                    connected.await();
                    BrokerChecks.requireNoConductor(transport, "t");
                    return "goes on";
                } catch (RunFailure refusal) {
                    return refusal.getMessage();
                }
            };
            for (Future<String> outcome : threads.invokeAll(Collections.nCopies(4, conductor))) {
                outcomes.add(outcome.get());
            }
        } finally {
            threads.shutdown();
        }

        assertThat(outcomes)
                .containsOnlyOnce("goes on")
                .filteredOn(outcome -> outcome.contains("already running"))
                .hasSize(3);
    }
}
