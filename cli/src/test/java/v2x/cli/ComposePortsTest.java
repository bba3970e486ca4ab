package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import v2x.testing.Scenarios;

class ComposePortsTest {
    @Test
    void aPortInUseIsNamedWithTheVariableThatMovesIt() throws IOException {
        String file = Files.readString(Scenarios.ROOT.resolve("docker-compose.yml"));
        try (var held = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = Integer.toString(held.getLocalPort());

            assertThat(ComposePorts.clashes(file, Map.of("MQTT_PORT", port, "PAGE_PORT", "0")))
                    .singleElement()
                    .asString()
                    .contains("port " + port + " is in use", "Set MQTT_PORT");
            assertThat(ComposePorts.clashes(file, Map.of("MQTT_PORT", "0", "PAGE_PORT", port)))
                    .singleElement()
                    .asString()
                    .contains("Set PAGE_PORT");
        }
    }
}
