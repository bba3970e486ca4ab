package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import v2x.network.mqtt.Broker;
import v2x.network.mqtt.MqttTransport;

class EmbeddedBrokerTest {
    @Test
    void itStopsWithoutAStackTraceWhileClientsAreStillSending() {
        var uncaught = new CopyOnWriteArrayList<Throwable>();
        Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
        Thread.setDefaultUncaughtExceptionHandler((thread, problem) -> uncaught.add(problem));
        try {
            for (int attempt = 0; attempt < 3; attempt++) {
                try (var embedded = new EmbeddedBroker();
                        var client = MqttTransport.connect(embedded.address(), "run", "late", () -> false)) {
                    for (int message = 0; message < 20_000; message++) {
                        client.queue("v2x/run/late", new byte[1]);
                    }
                }
            }
        } finally {
            Thread.setDefaultUncaughtExceptionHandler(before);
        }

        assertThat(uncaught).isEmpty();
    }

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
