package v2x.mqtt.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import v2x.mqtt.BrokerAddress;
import v2x.mqtt.MqttTransport;

class EmbeddedBrokerTest {
    private final BlockingQueue<Throwable> uncaught = new LinkedBlockingQueue<>();
    private final Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();

    @BeforeEach
    void catchStackTraces() {
        Thread.setDefaultUncaughtExceptionHandler((thread, problem) -> uncaught.add(problem));
    }

    @AfterEach
    void restoreTheHandler() {
        Thread.setDefaultUncaughtExceptionHandler(before);
    }

    @Test
    void itStopsWithoutAStackTraceWhileClientsAreStillSending() {
        for (int attempt = 0; attempt < 3; attempt++) {
            try (var embedded = new EmbeddedBroker();
                    var client = MqttTransport.connect(embedded.address(), "run", "late", () -> false)) {
                for (int message = 0; message < 20_000; message++) {
                    client.queue("v2x/run/late", new byte[1]);
                }
            }
        }

        assertThat(uncaught).isEmpty();
    }

    @Test
    void onlyTheRunsOwnPasswordIsAdmitted() {
        try (var embedded = new EmbeddedBroker()) {
            BrokerAddress own = embedded.address();
            MqttTransport.connect(own, "run", "own", () -> false).close();

            assertThat(own.host()).isEqualTo("127.0.0.1");
            assertThatThrownBy(() -> MqttTransport.connect(
                            new BrokerAddress(own.host(), own.port(), own.username(), "guess"),
                            "run",
                            "x",
                            () -> false))
                    .hasMessageContaining("refused the password");
            assertThatThrownBy(() -> MqttTransport.connect(
                            new BrokerAddress(own.host(), own.port(), null, null), "run", "x", () -> false))
                    .hasMessageContaining("wants a user and password");
        }
    }
}
