package v2x.e2e;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.model.PortBinding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.BindMode;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.startupcheck.StartupCheckStrategy;
import org.testcontainers.containers.wait.strategy.Wait;
import v2x.testing.Needs;

/** Runs Mosquitto and the project's image in containers. */
abstract class ContainerTest extends ProcessTest {
    static final String BROKER_IMAGE = System.getenv().getOrDefault("V2X_BROKER_IMAGE", "eclipse-mosquitto:2");
    /** Each question to the engine takes processor time from the containers. */
    static final Duration ENGINE_POLL = Duration.ofMillis(200);

    private static final String IMAGE = "v2x:test";

    private static boolean built;

    /** A role may be over before anybody looks. */
    private static final class AnyStart extends StartupCheckStrategy {
        @Override
        public StartupStatus checkStartupState(DockerClient client, String id) {
            return StartupStatus.SUCCESSFUL;
        }
    }

    @BeforeAll
    static void needsDocker() {
        Needs.program("docker");
        Needs.that(
                DockerClientFactory.instance().isDockerAvailable(),
                "no Docker engine answers; .ci/with-docker starts a private one");
    }

    static DockerClient engine() {
        return DockerClientFactory.instance().client();
    }

    Started docker(Path folder, Map<String, String> environment, String arguments) {
        return closing(new Started(folder, environment, List.of(words(arguments, "docker"))));
    }

    /** The project's image, which is built once. */
    String image() {
        if (!built) {
            var command = new ArrayList<>(List.of("docker", "build", "--tag", IMAGE, Started.ROOT.toString()));
            if (System.getenv("V2X_JRE_IMAGE") != null) {
                command.addAll(List.of("--build-arg", "V2X_JRE_IMAGE"));
            }
            closing(new Started(scratch, Map.of(), command)).succeeds();
            built = true;
        }
        return IMAGE;
    }

    /** Mosquitto in the open profile, not yet started. */
    GenericContainer<?> openBroker() {
        return closing(new GenericContainer<>(BROKER_IMAGE))
                .withFileSystemBind(
                        Started.ROOT.resolve("broker-config/mosquitto.conf").toString(),
                        "/mosquitto/config/mosquitto.conf",
                        BindMode.READ_ONLY)
                .withExposedPorts(1883)
                .withCreateContainerCmdModifier(
                        command -> command.getHostConfig().withPortBindings(PortBinding.parse("127.0.0.1::1883")))
                .waitingFor(Wait.forSuccessfulCommand("mosquitto_pub -h 127.0.0.1 -t health -n"));
    }

    static String url(GenericContainer<?> broker) {
        return "mqtt://" + broker.getHost() + ":" + broker.getFirstMappedPort();
    }

    /** A v2x command in the image, not yet started. It sees the scratch folder as its working directory. */
    GenericContainer<?> role(String arguments) {
        return closing(new GenericContainer<>(image()))
                .withFileSystemBind(scratch.toString(), "/scratch", BindMode.READ_WRITE)
                .withWorkingDirectory("/scratch")
                .withCreateContainerCmdModifier(command -> command.withUser(owner(scratch)))
                .withCommand(words(arguments))
                .withStartupCheckStrategy(new AnyStart());
    }

    static long status(GenericContainer<?> container) {
        Started.until(
                "the end of " + Arrays.toString(container.getCommandParts()),
                ENGINE_POLL,
                () -> !container.isRunning());
        return container.getCurrentContainerInfo().getState().getExitCodeLong();
    }

    /** As uid:gid. */
    static String owner(Path path) {
        try {
            return Files.getAttribute(path, "unix:uid") + ":" + Files.getAttribute(path, "unix:gid");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Copies files and folders of the project into a new folder. */
    Path copyOf(String... names) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "project");
        for (String name : names) {
            Files.createDirectories(folder.resolve(name).getParent());
            Started.of(
                            scratch,
                            "cp",
                            "-R",
                            Started.ROOT.resolve(name).toString(),
                            folder.resolve(name).toString())
                    .succeeds();
        }
        return folder;
    }

    /** A copy of the secured profile, with a certificate for these hosts and a password for these users. */
    Path securedProfile(String hostsAndUsers) throws IOException {
        Needs.program("openssl");
        Needs.program("mosquitto_passwd");
        Path folder = copyOf(Arrays.stream(words("acl compose.yml mosquitto.conf prepare"))
                        .map(name -> "broker-config/secured/" + name)
                        .toArray(String[]::new))
                .resolve("broker-config/secured");
        Started.of(scratch, words(hostsAndUsers, folder.resolve("prepare").toString()))
                .succeeds();
        return folder;
    }
}
