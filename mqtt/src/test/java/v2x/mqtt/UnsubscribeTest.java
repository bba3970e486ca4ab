package v2x.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import v2x.mqtt.broker.EmbeddedBroker;

class UnsubscribeTest {
    @Test
    void theEmbeddedBrokerEndsASubscriptionWhileItDeliversToIt() throws InterruptedException {
        try (var embedded = new EmbeddedBroker();
                var sender = MqttTransport.connect(embedded.address(), "run", "sender", () -> false);
                var listener = MqttTransport.connect(embedded.address(), "run", "listener", () -> false)) {
            for (int turn = 0; turn < 200; turn++) {
                String id = "v." + turn;
                String filter = turn % 2 == 0 ? "vehicle/" + id + "/state" : "vehicle/" + id + "/+";
                assertThat(listener.subscribeConfirmed(List.of(filter))).isTrue();
                for (int message = 0; message < 100; message++) {
                    sender.queue("v2x/run/vehicle/" + id + "/state", new byte[1]);
                }
                var unused = sender.arrival(0); // sends the batch
                var arrival = listener.arrival(60_000_000);
                while (!arrival.topic().contains(id + "/")) {
                    arrival = listener.arrival(60_000_000);
                }

                assertThat(listener.unsubscribeConfirmed(filter))
                        .as("the answer in turn %d", turn)
                        .isTrue();
            }
        }
    }
}
