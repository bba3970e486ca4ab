package v2x.emulator.deploy;

import static java.util.Objects.requireNonNull;
import static v2x.emulator.deploy.Deployment.inContainer;
import static v2x.emulator.deploy.Deployment.joined;
import static v2x.emulator.deploy.Deployment.quoted;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import v2x.gateway.app.AppSettings;
import v2x.protocol.MachineName;

/** A deployment as a Docker Compose file, to be saved in the working directory. */
public final class ComposeFile {
    private static final String BROKER = "broker";

    private static final String REQUIRED_APP_PASSWORD =
            "\"%1$s=${%1$s:?set it to any password, in the environment or in .env}\""
                    .formatted(AppSettings.PASSWORD_VARIABLE);

    private static final String AS_ROOT = """
        user: "0:0" # only until the entry point has become the owner of V2X_OWNER_OF
        cap_add: [CHOWN, DAC_READ_SEARCH, SETGID, SETUID]
        """;

    /** What Docker calls the machine that a container runs on. */
    public static final String DOCKER_HOST = "host.docker.internal";

    private final Deployment deployment;
    private final Path here = Path.of("").toAbsolutePath();
    private final StringBuilder text = new StringBuilder();
    private boolean built;

    private ComposeFile(Deployment deployment) {
        this.deployment = deployment;
    }

    /** {@code scenario} is its name as typed followed by the flags that override it, which lead to {@code files}. */
    public static String of(Deployment deployment, List<String> scenario, List<Path> files) {
        var file = new ComposeFile(deployment);
        file.head();
        if (deployment.broker() == null) {
            file.broker();
        }
        if (deployment.leads()) {
            file.conductor(scenario, files);
            file.monitor();
        }
        deployment.services().forEach(file::host);
        deployment.controllerServices().forEach(file::controller);
        deployment.appServices().forEach(file::app);
        return file.text.toString();
    }

    private void head() {
        // Only its owner may read a key, so each role becomes that user.
        Optional<String> key = deployment.client().keyInContainer();
        text.append("""
            # Written by v2x compose. Start it with: docker compose up --build%s
            name: v2x-%s%s

            x-role: &role
              image: %s
              %s
              cap_drop: [ALL]
              security_opt: ["no-new-privileges:true"]
              healthcheck: {test: [CMD, test, -e, %s], interval: 5s, start_period: 2m}
            """.formatted(
                deployment.leads() ? " --exit-code-from monitor" : "",
                Deployment.label(deployment.run()),
                deployment.parts() == 1 ? "" : "-" + deployment.part(),
                deployment.image() == null
                        ? Deployment.BUILT_IMAGE + "\n  pull_policy: never"
                        : quoted(deployment.image()),
                key.isEmpty() ? "user: \"65532:65532\"" : AS_ROOT.indent(2).strip(),
                Deployment.HEALTH_FILE));
        reachBroker("  ");
        text.append("  environment: " + environment(joined(List.of(machine()), ownerOf(key))) + "\n");
        volumes("  ", plugins());
        text.append("\nservices:");
    }

    private void broker() {
        Path config = deployment.shipped(Deployment.BROKER_CONFIG, "Name a broker of your own with --broker.");
        text.append("""

              broker:
                image: ${V2X_BROKER_IMAGE:-eclipse-mosquitto:2}
                user: "1883:1883"
                cap_drop: [ALL]
                # If Docker finds the port in use, as by your own Mosquitto, set MQTT_PORT to another.
                ports: ["127.0.0.1:${MQTT_PORT:-1883}:1883"]
                volumes:
                  - %s
                healthcheck: {test: [CMD, mosquitto_pub, -h, 127.0.0.1, -t, health, -n], interval: 2s, retries: 15}
            """.formatted(readOnly(config, "/mosquitto/config/mosquitto.conf")));
    }

    private void reachBroker(String indent) {
        if (deployment.broker() == null) {
            text.append(indent + "depends_on: {broker: {condition: service_healthy}}\n");
        }
        if (Stream.of(deployment.broker(), deployment.camBroker())
                .anyMatch(broker -> broker != null && broker.host().equals(DOCKER_HOST))) {
            text.append(indent + "extra_hosts: [\"" + DOCKER_HOST + ":host-gateway\"]\n");
        }
    }

    /** Compose does not know the name of its machine, unless the shell exports it. */
    private String machine() {
        return "\"%1$s=${%1$s:-${HOSTNAME:-part-%2$s}}\"".formatted(MachineName.VARIABLE, deployment.part());
    }

    private void conductor(List<String> scenario, List<Path> files) {
        if (deployment.sumoImage() != null) {
            text.append("\n  conductor:\n    <<: *role\n    image: " + quoted(deployment.sumoImage())
                    + "\n    pull_policy: missing\n");
        } else if (deployment.needsSumo() && deployment.image() == null) {
            text.append("\n  conductor:\n    <<: *role\n    image: " + Deployment.BUILT_SUMO_IMAGE + "\n");
            build("V2X_SUMO: \"true\", ");
        } else {
            service("conductor");
        }
        List<String> role = deployment.conductor(scenario);
        text.append("    command: " + quoted(deployment.command(role, BROKER)) + "\n");
        var variables = new ArrayList<>(List.of("SEED", "LOSS", "DELAY", "JITTER"));
        if (deployment.camBroker() != null) {
            variables.addAll(List.of("V2X_CAM_USERNAME", "V2X_CAM_PASSWORD"));
        }
        if (!deployment.camClient().byName().isEmpty()) {
            variables.add("V2X_CAM_KEY_PASSWORD");
        }
        AppEndpoints apps = deployment.code().apps();
        if (!apps.anonymous()) {
            variables.add(apps.sharePassword() ? REQUIRED_APP_PASSWORD : AppSettings.PASSWORD_VARIABLE);
        }
        if (apps.published()) {
            String range =
                    apps.firstPort() + "-" + (apps.firstPort() + apps.nodes().size() - 1);
            text.append("    ports: [\"127.0.0.1:" + range + ":" + range + "\"]\n");
        }
        filesAndVariables(joined(files, deployment.camFiles()), deployment.camClient(), variables);
    }

    private void host(Deployment.Service service) {
        service(service.name());
        text.append("    command: " + quoted(deployment.command(service.command(), BROKER)) + "\n");
        if (!deployment.code().programFiles().isEmpty()) {
            filesAndVariables(deployment.code().programFiles(), deployment.client(), List.of(machine()));
        }
    }

    /** The files lie at the paths that they have on the host, so that relative paths between them hold. */
    private void filesAndVariables(List<Path> files, ClientFiles client, List<String> own) {
        var variables = new ArrayList<>(own);
        Optional<String> owned = client.keyInContainer()
                .or(deployment.client()::keyInContainer)
                .or(() -> files.stream().findFirst().map(Deployment::inContainer));
        variables.addAll(ownerOf(owned));
        if (!files.isEmpty()) {
            text.append("    working_dir: " + quoted(inContainer(here)) + "\n");
        }
        if (owned.isPresent()) {
            becomeOwner();
            Stream<String> mounts = files.stream().map(file -> readOnly(file, inContainer(file)));
            volumes("    ", joined(joined(mounts.distinct().toList(), mounts(client)), plugins()));
        }
        text.append("    environment: " + environment(variables) + "\n");
    }

    private void controller(String name, UserContainer container) {
        userService(name, container.image());
        reachBroker("    ");
        text.append("    environment: " + environment(variables(deployment.settings(container, BROKER))) + "\n");
        volumes("    ", List.of());
    }

    /** An application is not given the credentials of the run's broker. */
    private void app(String name, String node) {
        AppEndpoints apps = deployment.code().apps();
        userService(name, requireNonNull(apps.imageByNode().get(node)));
        text.append("    depends_on: {conductor: {condition: service_healthy}}\n");
        List<String> password = apps.sharePassword() ? List.of(REQUIRED_APP_PASSWORD) : List.of();
        text.append("    environment: " + joined(variables(apps.settings(node, "conductor")), password) + "\n");
    }

    private static List<String> variables(Map<String, String> settings) {
        return settings.entrySet().stream()
                .map(setting -> quoted(setting.getKey() + "=" + setting.getValue()))
                .toList();
    }

    /** A script that is its container's first process ignores the signal to end, so it is not given long. */
    private void userService(String name, String image) {
        text.append("""

              %s:
                image: %s
                stop_grace_period: 2s
                security_opt: ["no-new-privileges:true"]
            """.formatted(name, quoted(image)));
    }

    private List<String> plugins() {
        return deployment.pluginsByName().entrySet().stream()
                .map(plugin -> readOnly(plugin.getValue(), Deployment.PLUGINS + "/" + plugin.getKey()))
                .toList();
    }

    private void monitor() {
        service("monitor");
        String command = quoted(deployment.command(deployment.monitor(), BROKER));
        text.append("""
                command: %s,
                  "--watch=${WATCH:-false}", "--bind=0.0.0.0", "--port=${PAGE_PORT:-8080}"]
                # If Docker finds the port in use, set PAGE_PORT to another.
                ports: ["127.0.0.1:${PAGE_PORT:-8080}:${PAGE_PORT:-8080}"]
                environment: %s
            """.formatted(
                        command.substring(0, command.length() - 1),
                        environment(List.of("V2X_OWNER_OF=/project", "V2X_TOKEN"))));
        becomeOwner();
        volumes("    ", joined(List.of("./runs:/data/runs", ".:/project:ro"), plugins()));
    }

    private void service(String name) {
        text.append("\n  " + name + ":\n    <<: *role\n");
        if (deployment.image() == null && !built) {
            built = true; // once, since all share the image
            build("");
        }
    }

    private void build(String moreArguments) {
        deployment.shipped("Dockerfile", "Name an image with --image.");
        text.append("    build: {context: " + quoted(onHost(deployment.home())) + ", args: {" + moreArguments
                + "V2X_JRE_IMAGE: \"${V2X_JRE_IMAGE:-eclipse-temurin:17-jre}\"}}\n");
    }

    private void becomeOwner() {
        text.append(AS_ROOT.indent(4));
    }

    private static List<String> ownerOf(Optional<String> file) {
        return file.stream().map(path -> quoted("V2X_OWNER_OF=" + path)).toList();
    }

    private List<String> mounts(ClientFiles client) {
        return client.byName().entrySet().stream()
                .map(file -> readOnly(file.getValue(), client.inContainer(file.getKey())))
                .toList();
    }

    /** A variable with no value is taken from the caller's environment, so no password enters the file. */
    private String environment(List<String> own) {
        return "[" + String.join(", ", joined(own, deployment.credentials())) + "]";
    }

    private void volumes(String indent, List<String> own) {
        Path caFile = deployment.caFile();
        List<String> all = joined(own, caFile == null ? List.of() : List.of(readOnly(caFile, Deployment.CA_FILE)));
        all = joined(all, mounts(deployment.client())).stream().distinct().toList();
        if (!all.isEmpty()) {
            text.append(indent + "volumes:\n");
            all.forEach(volume -> text.append(indent + "  - " + volume + "\n"));
        }
    }

    private String readOnly(Path source, String target) {
        return "{type: bind, source: %s, target: %s, read_only: true}"
                .formatted(quoted(onHost(source)), quoted(target));
    }

    private String onHost(Path path) {
        Path whole = path.toAbsolutePath().normalize();
        String written =
                whole.equals(here) ? "." : whole.startsWith(here) ? "./" + here.relativize(whole) : whole.toString();
        return written.replace(File.separatorChar, '/');
    }
}
