package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import v2x.testing.Needs;
import v2x.testing.Results;

/** The controller of examples/container as one vehicle under Compose. bench/kubernetes does the same on a cluster. */
class OwnContainerIT extends ProcessTest {
    private static final Path EXAMPLE = Started.ROOT.resolve("examples/container");

    private Started docker(String arguments, Map<String, String> environment) {
        return new Started(scratch, environment, List.of(words(arguments, "docker")));
    }

    @Test
    void aContainerGivesTheDigestOfTheSameProgramRunLocally() throws IOException {
        Needs.program("docker");
        Needs.that(docker("info", Map.of()).status() == 0, "no Docker engine answers; .ci/with-docker starts one");
        docker("build --tag my/controller:test --build-arg V2X_BROKER_IMAGE " + EXAMPLE, Map.of())
                .succeeds();
        String scenario = file("three.yaml", Files.readString(EXAMPLE.resolve("three.yaml")));
        String flags = "three.yaml --container v3=my/controller:test --processes 1 --run own-";
        file(
                "compose.yml",
                start(flags + ProcessHandle.current().pid(), "compose").succeeds());
        Map<String, String> environment =
                Map.of("MQTT_PORT", "0", "PAGE_PORT", Integer.toString(Mosquitto.freePort()), "V2X_MACHINE", "lab pc");

        closing(() -> docker("compose down --timeout 1", environment).status());
        closing(docker("compose up --build --exit-code-from monitor", environment))
                .succeeds();

        var results =
                new Results(scratch.resolve("runs").toFile().listFiles()[0].toPath());
        Path here = newFolder();
        v2x("run", scenario, "--mode=local", "--controller=v3=sh " + EXAMPLE.resolve("follow.sh"), "--out=" + here);
        assertThat(results.digest())
                .isEqualTo(new Results(here).digest())
                .isNotEqualTo(local(scenario, "").digest());
        assertThat(Results.json(results.text("images.json"))
                        .get("controller:v3")
                        .asText())
                .isEqualTo("my/controller:test");
        assertThat(results.summary().get("nodes").findValuesAsText("machine")).containsOnly("lab pc");
    }
}
