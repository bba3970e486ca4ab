package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.mqtt.BrokerAddress;
import v2x.mqtt.broker.EmbeddedBroker;
import v2x.testing.Needs;

class EmbeddedBrokerIT {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"mqttv31", "mqttv311", "mqttv5"})
    void mosquittosClientsTalkThroughIt(String version) {
        try (var broker = new EmbeddedBroker()) {
            BrokerAddress at = broker.address();
            String flags = " -V %s -h %s -p %d -u %s -P %s -q 2"
                    .formatted(version, at.host(), at.port(), at.username(), at.password());

            run("mosquitto_pub", "-r -t v2x/a.b/state -m 20.5" + flags);

            assertThat(run("mosquitto_sub", "-v -C 1 -t v2x/+/state" + flags)).isEqualTo("v2x/a.b/state 20.5\n");
        }
    }

    private String run(String program, String flags) {
        List<String> command = Stream.concat(Stream.of(Needs.program(program)), Stream.of(flags.split(" ")))
                .toList();
        try (var client = Started.of(scratch, command.toArray(String[]::new))) {
            return client.succeeds();
        }
    }
}
