package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dockerjava.api.model.PortBinding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testcontainers.containers.BindMode;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import v2x.testing.Needs;
import v2x.testing.Results;

/** The secured profile of broker-config/, in a Mosquitto container. */
class SecuredBrokerIT extends ContainerTest {
    private static final String PAIR = """
        duration: 5s
        road: on-ramp
        network: {loss: 30%}
        defaults: {speed: 20, controller: mlt-linear}
        vehicles: [{id: m1, position: 30, controller: sine}, {id: m2}]
        rsus: [{id: rsu, type: sequencer}]
        """;

    private Path secrets;
    private GenericContainer<?> broker;

    @BeforeEach
    void startBroker() throws IOException {
        Path profile = securedProfile("127.0.0.1 m1 m2 rsu other-rsu");
        secrets = profile.resolve("private");
        broker = closing(new GenericContainer<>(BROKER_IMAGE))
                .withFileSystemBind(profile.toString(), "/secured", BindMode.READ_ONLY)
                .withWorkingDirectory("/secured")
                .withCommand("mosquitto", "-c", "mosquitto.conf")
                .withExposedPorts(8883)
                .withCreateContainerCmdModifier(command -> command.withUser(owner(secrets.resolve("broker.key")))
                        .getHostConfig()
                        .withPortBindings(PortBinding.parse("127.0.0.1::8883")))
                .waitingFor(Wait.forLogMessage(".* running\\s*", 1));
        broker.start();
    }

    private String brokerFlags(String host) {
        return " --run t --broker mqtts://" + host + ":" + broker.getFirstMappedPort();
    }

    private String trusting() {
        return brokerFlags("127.0.0.1") + " --ca-file " + scratch.relativize(secrets.resolve("ca.pem"));
    }

    private Started as(String user, String arguments) {
        return closing(Started.v2x(
                scratch,
                Map.of(
                        "V2X_USERNAME",
                        user,
                        "V2X_PASSWORD_FILE",
                        secrets.resolve(user + ".password").toString()),
                words(arguments)));
    }

    private String password(String user) throws IOException {
        return Files.readString(secrets.resolve(user + ".password")).strip();
    }

    @Test
    void eachRoleRunsUnderItsOwnNameAndNoPasswordIsWrittenDown() throws IOException {
        String scenario = file("pair.yaml", PAIR);
        var roles = new ArrayList<Started>();
        for (String id : List.of("m1", "m2", "rsu")) {
            roles.add(as(id, "node --id " + id + trusting()));
        }
        roles.add(as("@monitor", "monitor --out out" + trusting()));
        roles.add(as("@conductor", "conduct pair.yaml" + trusting()));

        var written = new StringBuilder();
        roles.forEach(role -> written.append(role.succeeds()).append(role.err()));
        var results = new Results(scratch.resolve("out"));
        assertThat(results.digest()).isEqualTo(local(scenario, "").digest());
        assertThat(results.figure("/junk")).isZero();
        assertThat(results.folder().resolve("logs").toFile().list())
                .containsExactlyInAnyOrder(words("conductor.log monitor.log node-m1.log node-m2.log node-rsu.log"));
        try (Stream<Path> files = Files.walk(results.folder())) {
            files.filter(Files::isRegularFile).forEach(file -> written.append(results.text(file.toString())));
        }
        for (String user : words("m1 m2 rsu @monitor @conductor")) {
            assertThat(written).doesNotContain(password(user));
        }
    }

    private Started client(String program, String user, String arguments) throws IOException {
        return closing(Started.of(
                scratch,
                words(
                        "-h 127.0.0.1 -p " + broker.getFirstMappedPort() + " -u " + user + " -P " + password(user) + " "
                                + arguments,
                        Needs.program(program),
                        "--cafile",
                        secrets.resolve("ca.pem").toString())));
    }

    @Test
    void oneVehicleCannotPublishAsAnotherOrAsAnRsuOrAsTheConductor() throws IOException {
        Started all = client("mosquitto_sub", "@all", "-v -t v2x/#");
        Started.until("the subscription", () -> {
            client("mosquitto_pub", "m2", "-q 1 -t v2x/t/vehicle/m2/state -m first")
                    .succeeds();
            return all.out().contains("first");
        });

        for (String topic : words("vehicle/m1/state rsu/m2/to/m1/order rsu/rsu/road emu/from/m1/report emu/all/end")) {
            client("mosquitto_pub", "m2", "-q 1 -t v2x/t/" + topic + " -m forged")
                    .succeeds();
        }
        client("mosquitto_pub", "m2", "-q 1 -t v2x/t/vehicle/m2/state -m last").succeeds();

        Started.until("the last message", () -> all.out().contains("last"));
        assertThat(all.out()).doesNotContain("forged");
    }

    @Test
    void eachRefusalIsNamedWithoutWaitingForATimeout() {
        String node = "node --id m1 --start-timeout 10h";
        Map<String, String> wrong = Map.of("V2X_USERNAME", "m1", "V2X_PASSWORD", "hunter2");
        Map<String, Started> byMessage = Map.of(
                "refused the password of user m1",
                closing(Started.v2x(scratch, wrong, words(node + trusting()))),
                "has an untrusted certificate",
                as("m1", node + brokerFlags("127.0.0.1")),
                "has a certificate for another host name",
                as("m1", node + trusting() + brokerFlags("localhost")),
                "does not let user m2 publish and read v2x/t/emu/from/m1/#",
                as("m2", node + trusting()),
                "does not let user m1 publish and read v2x/t/emu/all/#",
                as("m1", "run " + SMALL + " --start-timeout 10h" + trusting()));

        byMessage.forEach((message, process) -> {
            assertThat(process.status()).isEqualTo(3);
            assertThat(process.err()).contains(message).doesNotContain("hunter2");
        });
    }

    @Test
    void aRadioTopicThatTheAclRefusesIsNamed() {
        file("pair.yaml", PAIR.replace("id: rsu", "id: other-rsu"));
        as("@all", "node --id m1,m2" + trusting());
        as("other-rsu", "node --id other-rsu" + trusting());
        as("@monitor", "monitor --out out" + trusting());

        Started conductor = as("@conductor", "conduct pair.yaml --node-timeout 5s" + trusting());

        assertThat(conductor.status()).isEqualTo(3);
        assertThat(conductor.err()).contains("does not let user other-rsu publish and read v2x/t/rsu/other-rsu/#");
    }
}
