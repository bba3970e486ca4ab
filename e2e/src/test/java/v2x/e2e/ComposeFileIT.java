package v2x.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

/** What {@code v2x compose} prints, and what the roles refuse. None of this needs Docker. */
class ComposeFileIT extends ProcessTest {
    private static List<JsonNode> documents(String arguments) {
        Outcome outcome = v2x(words(arguments, "compose"));
        assertThat(outcome.status()).as(outcome.err()).isZero();
        var documents = new ArrayList<JsonNode>();
        new Yaml().loadAll(outcome.out()).forEach(document -> documents.add(new ObjectMapper().valueToTree(document)));
        return documents;
    }

    private static List<String> names(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).toList();
    }

    @Test
    void theCommittedFileIsWhatTheCommandPrints() throws IOException {
        Started compose = closing(
                Started.of(scratch, "sh", "-c", "cd \"$0\" && ./v2x compose mlt-merge", Started.ROOT.toString()));

        assertThat(Files.readString(Started.ROOT.resolve("docker-compose.yml")))
                .as("to renew it: ./v2x compose mlt-merge > docker-compose.yml")
                .isEqualTo(compose.succeeds());
    }

    @Test
    void everyServiceHasAHealthCheckAndNoPortIsOpenBeyondLoopback() {
        JsonNode services = documents("mlt-merge").get(0).get("services");

        assertThat(services).hasSize(16).allMatch(service -> service.has("healthcheck"));
        assertThat(services.findValues("ports"))
                .isNotEmpty()
                .allSatisfy(ports ->
                        assertThat(ports).allMatch(port -> port.asText().startsWith("127.0.0.1:")));
    }

    @Test
    void thePartsHoldEveryHostOnceAndOnlyTheFirstConducts() {
        var services = new ArrayList<List<String>>();
        for (int part = 1; part <= 3; part++) {
            String flags = "mlt-merge --processes 4 --image lab/v2x:1 --broker mqtt://lab --part " + part + "/3";
            JsonNode file = documents(flags).get(0);
            assertThat(file.findValues("build")).isEmpty();
            services.add(names(file.get("services")));
        }

        assertThat(services)
                .containsExactly(
                        List.of("conductor", "monitor", "host-1"), List.of("host-2"), List.of("host-3", "host-4"));
    }

    @Test
    void theManifestsCarryAScenarioThatRepeatsTheRun() throws IOException {
        String flags = "--loss 30% --seed 5 --set duration=5s";
        List<JsonNode> objects = documents(SMALL + " --target kubernetes --image lab/v2x:1 " + flags);

        assertThat(objects)
                .filteredOn(object -> object.get("kind").asText().equals("Job"))
                .hasSize(7);
        JsonNode map = objects.stream()
                .filter(object -> object.at("/metadata/name").asText().endsWith("-scenario"))
                .findFirst()
                .orElseThrow();
        String carried = new String(
                Base64.getDecoder().decode(map.at("/binaryData/file-0").asText()), UTF_8);
        assertThat(local(file("carried.yaml", carried), "").digest())
                .isEqualTo(local(SMALL, flags).digest());
    }

    @Test
    void aClientsKeyIsMountedAndEntersNoManifest() {
        String key = file("me.key", "private");
        String flags = SMALL + " --image lab/v2x:1 --broker wss://lab/ws --cert-file " + file("me.pem", "public")
                + " --key-file " + key + " --cam vanetza --cam-broker mqtts://its --cam-cert-file " + key;

        JsonNode services = documents(flags).get(0).get("services");
        String manifests = documents(flags + " --target kubernetes").toString();

        assertThat(services).allSatisfy(service -> {
            assertThat(service.get("command").toString())
                    .contains("wss://lab:443/ws", "--key-file=/etc/v2x-client/key");
            assertThat(service.get("volumes").findValuesAsText("target")).containsOnlyOnce("/etc/v2x-client/key");
            assertThat(service.get("environment").toString()).contains("V2X_OWNER_OF=", "V2X_KEY_PASSWORD");
        });
        assertThat(services.at("/conductor/volumes").findValuesAsText("target")).contains("/etc/v2x-cam-client/cert");
        assertThat(manifests)
                .contains(
                        "\"secretName\":\"v2x-client\"",
                        "\"secretName\":\"v2x-cam-client\"",
                        "--cam-cert-file=/etc/v2x-cam-client/cert")
                .doesNotContain(key, Base64.getEncoder().encodeToString("private".getBytes(UTF_8)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        compose mlt-merge --part 1/2                               | --part needs a broker
        compose mlt-merge --part 3/2 --broker mqtt://lab           | I from 1 to N
        compose mlt-merge --part 1/14 --broker mqtt://lab          | only 13 containers
        compose mlt-merge --broker mqtt://localhost                | is the container itself
        compose mlt-merge --broker mqtts://lab --ca-file none.pem  | there is no file
        compose mlt-merge --target swarm                           | compose or kubernetes
        compose mlt-merge --target kubernetes                      | name it with --image
        compose mlt-merge --loss 30                                | 30%
        compose mlt-merge --speed 0                                | --speed is 0
        compose mlt-merge --clock wall                             | lockstep or realtime
        conduct mlt-merge --run t                                  | --broker is missing
        monitor --broker mqtt://lab                                | --run is missing
        node --broker mqtt://lab --run t                           | say which nodes to run
        node --id a/# --broker mqtt://lab --run t                  | an id starts with
        node --id a --broker wss://lab/mqtt?token=secret --run t   | must not hold a query
        node --id a --broker mqtt://lab/mqtt --run t               | or wss://host:443/mqtt
        node --id a --broker ws://lab --cert-file me.pem --run t   | Write the broker as wss://lab
        node --id a --broker mqtt://me:secret@lab --run t          | must not hold a user or password
        """)
    void aMistakeIsRefusedWithItsFix(String arguments, String message) {
        Outcome outcome = v2x(words(arguments));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(message).doesNotContain("secret");
    }
}
