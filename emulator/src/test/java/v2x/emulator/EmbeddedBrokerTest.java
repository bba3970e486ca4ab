package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import v2x.network.mqtt.Broker;
import v2x.network.mqtt.MqttTransport;

class EmbeddedBrokerTest {
    @Test
    void onlyTheRunsOwnPasswordIsAdmitted() {
        try (var embedded = new EmbeddedBroker()) {
            Broker own = embedded.address();
            MqttTransport.connect(own, "run", "own", () -> false).close();

            assertThat(own.host()).isEqualTo("127.0.0.1");
            assertThatThrownBy(() -> MqttTransport.connect(
                            new Broker(false, own.host(), own.port(), own.username(), "guess", null),
                            "run",
                            "x",
                            () -> false))
                    .hasMessageContaining("refused the password");
            assertThatThrownBy(() -> MqttTransport.connect(
                            new Broker(false, own.host(), own.port(), null, null, null), "run", "x", () -> false))
                    .hasMessageContaining("wants a user and password");
        }
    }
}
