package v2x.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;
import v2x.testing.Scenarios;

/** The user's own containers, programs and flags in what {@code v2x compose} prints, and what is refused before kubectl. */
class ComposeCommandTest extends CommandTest {
    private static final String THREE =
            Scenarios.ROOT.resolve("examples/container/three.yaml").toString();
    private static final String KUBERNETES = "--target kubernetes --image lab/v2x:1 ";

    private static List<JsonNode> documents(String flags, String... more) {
        Outcome outcome = v2x(Stream.concat(Stream.of(words(flags, "compose", THREE)), Stream.of(more))
                .toArray(String[]::new));
        assertThat(outcome.status()).as(outcome.err()).isZero();
        var documents = new ArrayList<JsonNode>();
        new Yaml().loadAll(outcome.out()).forEach(document -> documents.add(new ObjectMapper().valueToTree(document)));
        return documents;
    }

    private static JsonNode services(String flags, String... more) {
        return documents(flags, more).get(0).get("services");
    }

    private static JsonNode named(List<JsonNode> objects, String role) {
        return objects.stream()
                .filter(object -> object.at("/metadata/name").asText().equals("v2x-three-" + role))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    @Test
    void aContainerIsToldItsNodesAndOnlyTheConductorKnowsItAsAProgram() {
        JsonNode services = services("--container followers=my/a:1 --container v3=my/b:1 --broker mqtt://lab");

        assertThat(services.at("/controller-followers/image").asText()).isEqualTo("my/a:1");
        assertThat(texts(services.at("/controller-followers/environment")))
                .containsExactly(
                        "V2X_BROKER=mqtt://lab:1883",
                        "V2X_RUN=three",
                        "V2X_VEHICLES=v2",
                        "V2X_USERNAME",
                        "V2X_PASSWORD");
        assertThat(texts(services.at("/conductor/command"))).contains("--controller=v3=my/b:1");
        assertThat(texts(services.at("/vehicle-v3/command"))).noneMatch(word -> word.startsWith("--controller="));
        assertThat(texts(services.at("/monitor/command"))).contains("--record-image=controller:v3=my/b:1");
    }

    @Test
    void onlyTheConductorOfASumoRoadGetsAnImageWithSumo() {
        String road = set("road={type: sumo, config: 'bundled:motorway.sumocfg'}") + " " + set("defaults.route=through")
                + " ";
        JsonNode built = services(road);
        List<JsonNode> cluster = documents(road + KUBERNETES + "--sumo-image lab/v2x:sumo");
        String image = "/spec/template/spec/containers/0/image";

        assertThat(built.at("/conductor/build/args/V2X_SUMO").asText()).isEqualTo("true");
        assertThat(built.at("/monitor/build/args").has("V2X_SUMO")).isFalse();
        assertThat(built.at("/monitor/image")).isNotEqualTo(built.at("/conductor/image"));
        assertThat(services("").toString()).doesNotContain("V2X_SUMO");
        assertThat(named(cluster, "conductor").at(image).asText()).isEqualTo("lab/v2x:sumo");
        assertThat(named(cluster, "monitor").at(image).asText()).isEqualTo("lab/v2x:1");
    }

    @Test
    void aCommandStaysTextAndItsFileTravelsWithIt() throws IOException {
        String script = file("my $HOME: law.sh", "exit");
        String program = "--controller=v3=/bin/sh '" + script + "' \"a\u2028#b\" $(id)";
        String escaped = program.replace("$", "$$");

        JsonNode node = services("--controller-timeout 5s", program).get("vehicle-v3");
        List<JsonNode> objects = documents(KUBERNETES, program);

        assertThat(texts(node.get("command"))).contains(escaped, "--controller-timeout=5s");
        assertThat(node.get("volumes").findValuesAsText("target")).containsExactly(script.replace("$", "$$"));
        JsonNode container = named(objects, "vehicle-v3").at("/spec/template/spec/containers/0");
        assertThat(texts(container.get("args"))).contains(escaped);
        assertThat(container.findValuesAsText("mountPath")).contains(script);
        assertThat(texts(named(objects, "programs-1").get("binaryData")))
                .contains(Base64.getEncoder().encodeToString("exit".getBytes(UTF_8)));
    }

    @Test
    void theCamFlagsGoToTheConductorWithTheNamesOfItsCredentials() {
        JsonNode conductor =
                services("--cam vanetza --cam-broker mqtt://stack --speed 1").get("conductor");

        assertThat(texts(conductor.get("command"))).contains("--cam=vanetza", "--cam-broker=mqtt://stack");
        assertThat(texts(conductor.get("environment"))).contains("V2X_CAM_USERNAME", "V2X_CAM_PASSWORD");
    }

    @Test
    void eachApplicationGetsItsOwnPortAndOnlyTheNameOfThePassword() {
        String apps = "--set=apps=[{nodes: [v3, v1], topics: [a]}]";
        JsonNode services = services("--app v1,v3=my/app:1 --app-ports 2000 --broker mqtt://lab", apps);
        JsonNode job = named(documents(KUBERNETES + "--app v1=my/app:1", apps), "app-v1");

        assertThat(texts(services.at("/app-v1/environment")))
                .hasSize(5)
                .startsWith("V2X_APP_NODE=v1", "V2X_APP_HOST=conductor", "V2X_APP_PORT=2001", "V2X_APP_USERNAME=app")
                .anyMatch(variable -> variable.startsWith("V2X_APP_PASSWORD=${V2X_APP_PASSWORD:?"));
        assertThat(texts(services.at("/conductor/command"))).contains("--app-ports=2000", "--app-wait=true");
        assertThat(texts(services.at("/conductor/ports"))).containsExactly("127.0.0.1:2000-2001:2000-2001");
        assertThat(job.findValuesAsText("value")).containsExactly("v1", "v2x-three-apps", "1901", "app");
        assertThat(job.findValue("secretKeyRef").get("key").asText()).isEqualTo("V2X_APP_PASSWORD");
    }

    @Test
    void everyPodIsLabelledAndRestrictedAndNoObjectIsTheClaimItself() {
        List<JsonNode> objects = documents(KUBERNETES + "--container v3=my/b:1");

        assertThat(objects).noneMatch(object -> object.get("kind").asText().equals("PersistentVolumeClaim"));
        assertThat(objects.stream().map(object -> object.at("/spec/template")).filter(pod -> !pod.isMissingNode()))
                .hasSize(8)
                .allSatisfy(pod -> {
                    assertThat(pod.at("/metadata/labels/v2x-run").asText()).isEqualTo("three");
                    assertThat(pod.at("/spec/securityContext/runAsNonRoot").asBoolean())
                            .isTrue();
                    assertThat(pod.at("/spec/securityContext/seccompProfile/type")
                                    .asText())
                            .isEqualTo("RuntimeDefault");
                    assertThat(pod.findValues("image")).hasSameSizeAs(pod.findValues("capabilities"));
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        compose mlt-merge --container m3                                   | nodes and an image
        compose mlt-merge --container m3=$x                                | the image of --container
        compose mlt-merge --container m33=a                                | --container names m33
        compose mlt-merge --container m3=a --controller m3=b               | Keep one
        compose mlt-merge --container m3=a --container m*=b                | left with no node
        compose mlt-merge --cam vanetza --cam-broker mqtt://localhost      | Give --cam-broker an address
        compose mlt-merge --app m3=a                                       | needs a scenario with apps
        compose mlt-merge --cam-queue in                                   | need a dialect
        compose mlt-merge --storage 2Gi                                    | go with --target kubernetes
        kubernetes                                                         | Missing required subcommand
        kubernetes run mlt-merge                                           | name it with --image
        kubernetes run mlt-merge --image a --storage much                  | a size like
        kubernetes run mlt-merge --image a --detach --out x                | give --out to v2x kubernetes fetch
        kubernetes fetch a --out .                                         | exists already
        sweep mlt-merge --out x --kubernetes 2                             | needs the image
        sweep mlt-merge --out x --kubernetes 0 --image a                   | from 1 to 10,000
        sweep mlt-merge --out x --kubernetes 2 --image a --shard 0/2       | makes the shards itself
        sweep mlt-merge --out x --kubernetes 2 --image a --controller m3=/bin/sh | on the image's PATH
        sweep mlt-merge --out x --image a                                  | --image goes with --kubernetes
        sweep mlt-merge --out x --join                                     | goes with --shard
        """)
    void aMistakeIsRefusedWithItsFix(String arguments, String message) {
        Outcome outcome = v2x(words(arguments));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(message);
    }
}
