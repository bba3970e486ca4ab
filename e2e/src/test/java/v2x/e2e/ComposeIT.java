package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import v2x.testing.Results;

/** Docker Compose on the files that v2x writes. */
@Isolated("fifteen containers must start within the time-out")
class ComposeIT extends ContainerTest {
    private static final String UP = "up --build --exit-code-from monitor";

    /** Starts a project under a name of its own, and takes it down after the test. */
    private Started compose(Path folder, Map<String, String> environment, String project, String arguments) {
        String command =
                "compose --project-name v2x-test-" + ProcessHandle.current().pid() + "-" + project + " ";
        Started started = docker(folder, environment, command + arguments);
        closing(() ->
                new Started(folder, environment, List.of(words(command + "down --timeout 1", "docker"))).status());
        return started;
    }

    /** Docker Desktop has no bridge on the host, and passes host.docker.internal on to loopback. */
    private static String hostAsContainersSeeIt() throws IOException {
        return Stream.ofNullable(NetworkInterface.getByName("docker0"))
                .flatMap(NetworkInterface::inetAddresses)
                .filter(Inet4Address.class::isInstance)
                .map(InetAddress::getHostAddress)
                .findFirst()
                .orElse("127.0.0.1");
    }

    private static Results onlyRunIn(Path project) throws IOException {
        try (Stream<Path> runs = Files.list(project.resolve("runs"))) {
            List<Path> all = runs.toList();
            assertThat(all).hasSize(1);
            return new Results(all.get(0));
        }
    }

    @Test
    void theCommittedFileRunsFifteenRolesToTheLocalDigestAndTheResultsBelongToTheUser() throws IOException {
        Path project = copyOf(
                words(
                        "docker-compose.yml Dockerfile .dockerignore cli/docker cli/target/v2x.jar broker-config/mosquitto.conf"));
        if (owner(project).startsWith("0:")) {
            Started.of(scratch, "chown", "-R", "1234:2345", project.toString()).succeeds();
            Started.of(scratch, "chmod", "755", project.toString()).succeeds();
        }

        Map<String, String> environment = Map.of(
                "SEED",
                "7",
                "LOSS",
                "30 %",
                "DELAY",
                "50ms",
                "JITTER",
                "40ms",
                "MQTT_PORT",
                "0",
                "PAGE_PORT",
                Integer.toString(Mosquitto.freePort()));
        compose(project, environment, "merge", UP).succeeds();

        Results results = onlyRunIn(project);
        assertThat(results.digest())
                .isEqualTo(local("mlt-merge", ROUGH + " --seed 7").digest());
        assertThat(results.folder().resolve("logs").toFile().list()).hasSize(15);
        assertThat(List.of(project.resolve("runs"), results.folder().resolve("report.html")))
                .allMatch(path -> owner(path).equals(owner(project)));
    }

    @Test
    void aMissingJarIsNamed() throws IOException {
        Path project = copyOf(words("docker-compose.yml Dockerfile .dockerignore cli/docker"));

        Started build = compose(project, Map.of(), "no-jar", "build");

        assertThat(build.status()).isNotZero();
        // The step's own text is echoed too, so this looks for a line with nothing else on it.
        assertThat(build.out() + build.err())
                .containsPattern("v2x.jar is missing. Build it with ./v2x --version, then try again.\\R");
    }

    @Test
    void twoProjectsThatShareOnlyATlsBrokerRunAScenarioWithAFileAndOddIds() throws IOException {
        Path profile = securedProfile("host.docker.internal");
        String port = Integer.toString(Mosquitto.freePort());
        compose(profile, Map.of("BIND", hostAsContainersSeeIt(), "MQTTS_PORT", port), "broker", "up --wait")
                .succeeds();
        file("lead $speed.csv", "time_s,speed_mps\n0,20\n5,15\n");
        Path first = Files.createDirectory(scratch.resolve("first"));
        Path second = Files.createDirectory(scratch.resolve("second"));
        String scenario = file("first/odd.yaml", """
            duration: 5s
            network: {radio: {type: lte-v2x, background: {per_km: 100, length: 500m}}}
            defaults: {speed: 20, controller: mlt-linear}
            vehicles:
              - {id: 車.1, position: 60, controller: {type: trace, file: ../lead $speed.csv}}
              - {id: a.b, position: 30}
              - {id: A.B}
            """);
        for (Path folder : List.of(first, second)) {
            String flags = "compose ../first/odd.yaml --loss 30% --image " + image() + " --part "
                    + (folder.equals(first) ? 1 : 2) + "/2 --broker mqtts://host.docker.internal:" + port
                    + " --ca-file "
                    + folder.relativize(profile.resolve("private/ca.pem"));
            Files.writeString(
                    folder.resolve("compose.yml"),
                    closing(Started.v2x(folder, Map.of(), words(flags))).succeeds());
        }

        Map<String, String> credentials = Map.of(
                "PAGE_PORT",
                Integer.toString(Mosquitto.freePort()),
                "V2X_USERNAME",
                "@all",
                "V2X_PASSWORD",
                Files.readString(profile.resolve("private/@all.password")).strip());
        Started rest = compose(second, credentials, "second", "up");
        compose(first, credentials, "first", UP).succeeds();

        rest.succeeds();
        assertThat(onlyRunIn(first).digest())
                .isEqualTo(local(scenario, "--loss 30%").digest());
    }
}
