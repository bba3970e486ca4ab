package v2x.emulator.deploy;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static v2x.emulator.deploy.Deployment.joined;
import static v2x.emulator.deploy.Deployment.literal;
import static v2x.emulator.deploy.Deployment.quoted;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import v2x.core.InputException;
import v2x.emulator.deploy.Manifests.Volume;
import v2x.gateway.app.AppSettings;
import v2x.input.scenario.RunFiles;
import v2x.mqtt.BrokerAddress;
import v2x.protocol.MachineName;

/** A deployment as Kubernetes manifests: a Job for each process, and the scenario in a ConfigMap. */
public final class KubernetesFile {
    static final String MONITOR = "monitor";
    static final int PAGE_PORT = 8080;
    private static final String CONDUCTOR = "conductor";
    private static final String APPS = "apps";
    private static final String BROKER = "broker";
    private static final String BROKER_SECRET = "v2x-broker";

    private final Deployment deployment;
    private final String image;
    private final Manifests manifests;

    private KubernetesFile(Deployment deployment, String image) {
        this.deployment = deployment;
        this.image = image;
        manifests = new Manifests(deployment.run())
                .append("# Written by v2x compose. Start it with: kubectl create -f FILE\n");
    }

    /** {@code files} holds scenario.yaml, with every override filled in, and the files that it names. */
    public static String of(Deployment deployment, Map<String, byte[]> files, ResultStorage storage) {
        if (deployment.image() == null) {
            throw new InputException("a cluster cannot build the image. Build it from the Dockerfile, push it to your"
                    + " registry, and name it with --image.");
        }
        return new KubernetesFile(deployment, deployment.image()).write(files, storage);
    }

    private String write(Map<String, byte[]> files, ResultStorage storage) {
        List<Volume> tls = joined(authority(), secret(deployment.client()));
        List<Volume> shared = joined(tls, plugins());
        if (deployment.broker() == null) {
            broker();
        }
        if (deployment.leads()) {
            Volume scenario = manifests.configMap(
                    "scenario",
                    files,
                    "/scenario",
                    (deployment.needsSumo() ? "Use a smaller network and demand" : "Shorten the traces")
                            + ", or print --part 2/2 only and run v2x conduct outside the cluster.");
            role(
                    CONDUCTOR,
                    deployment.conductor(List.of("/scenario/" + RunFiles.SCENARIO)),
                    joined(
                            joined(shared, List.of(scenario)),
                            joined(manifests.userFiles("cam", deployment.camFiles()), secret(deployment.camClient()))));
            role(
                    MONITOR,
                    joined(deployment.monitor(), List.of("--port=" + PAGE_PORT)),
                    joined(shared, List.of(manifests.results(image, storage, false))));
        }
        List<Volume> forNodes = joined(
                shared,
                manifests.userFiles(
                        "programs-" + deployment.part(), deployment.code().programFiles()));
        deployment.services().forEach(service -> role(service.name(), service.command(), forNodes));
        deployment.controllerServices().forEach((name, container) -> controller(name, container, tls));
        if (!deployment.appServices().isEmpty()) {
            apps();
        }
        return manifests.toString();
    }

    /** The Secret with the applications' password, which the manifests only name. */
    public static String appSecretName(String run) {
        return new Manifests(run).name(APPS);
    }

    /** That Secret, for kubectl's standard input alone. */
    public static String appSecret(String run, String password) {
        return new Manifests(run)
                .begin("v1", "Secret", APPS)
                .append("stringData: {" + AppSettings.PASSWORD_VARIABLE + ": " + literal(password) + "}\n")
                .toString();
    }

    private List<Volume> authority() {
        Path caFile = deployment.caFile();
        return caFile == null
                ? List.of()
                : List.of(manifests.configMap(
                        "ca-" + deployment.part(), Map.of("ca.pem", Manifests.read(caFile)), "/etc/v2x", ""));
    }

    /** The user makes it, so that no manifest holds a key. */
    private List<Volume> secret(ClientFiles client) {
        if (client.byName().isEmpty()) {
            return List.of();
        }
        manifests.append("# The pods wait for the Secret " + client.secret() + ", with the keys "
                + client.byName().keySet() + ".\n");
        return List.of(Volume.at(client.secret(), "secret: {secretName: " + client.secret() + "}", client.folder()));
    }

    private List<Volume> plugins() {
        var jars = new TreeMap<String, byte[]>();
        deployment.pluginsByName().forEach((name, jar) -> jars.put(name, Manifests.read(jar)));
        return jars.isEmpty()
                ? List.of()
                : List.of(manifests.configMap(
                        "plugins-" + deployment.part(), jars, Deployment.PLUGINS, "Leave libraries out of the jars."));
    }

    private void broker() {
        Path file = deployment.shipped(Deployment.BROKER_CONFIG, "Name a broker of your own with --broker.");
        Volume config = manifests.configMap(
                "mosquitto", Map.of("mosquitto.conf", Manifests.read(file)), "/mosquitto/config", "");
        String selector = manifests.selector(BROKER);
        manifests.begin("v1", "Service", BROKER).append("spec: {selector: " + selector + ", ports: [{port: 1883}]}\n");
        manifests
                .begin("apps/v1", "Deployment", BROKER)
                .append("spec:\n  selector: {matchLabels: " + selector + "}\n")
                .pod(
                        BROKER,
                        1883,
                        System.getenv().getOrDefault("V2X_BROKER_IMAGE", "eclipse-mosquitto:2"),
                        List.of(config),
                        "restartPolicy: Always")
                .containerKey("readinessProbe", "{tcpSocket: {port: 1883}, periodSeconds: 2}");
    }

    /** A process that has lost its state cannot rejoin, so nothing is restarted. */
    private Manifests job(String name) {
        return manifests.begin("batch/v1", "Job", name).append("spec:\n  backoffLimit: 0\n");
    }

    private void role(String name, List<String> role, List<Volume> volumes) {
        List<String> machine =
                List.of("{name: " + MachineName.VARIABLE + ", valueFrom: {fieldRef: {fieldPath: spec.nodeName}}}");
        String ownImage = name.equals(CONDUCTOR) ? requireNonNullElse(deployment.sumoImage(), image) : image;
        job(name)
                .pod(name, Manifests.USER, ownImage, volumes, "restartPolicy: Never")
                .containerKey("args", quoted(deployment.command(role, manifests.name(BROKER))))
                .containerKey("env", name.equals(CONDUCTOR) ? appPassword() : machine)
                .containerKey("envFrom", "[{secretRef: {name: " + BROKER_SECRET + ", optional: true}}]")
                .containerKey("readinessProbe", "{exec: {command: [test, -e, " + Deployment.HEALTH_FILE + "]}}");
    }

    private void controller(String name, UserContainer container, List<Volume> tls) {
        var variables = new ArrayList<>(variables(deployment.settings(container, manifests.name(BROKER))));
        deployment.credentials().forEach(key -> variables.add(fromSecret(BROKER_SECRET, key, true)));
        BrokerAddress broker = deployment.broker();
        userJob(
                name,
                container.image(),
                tls,
                variables,
                broker == null ? manifests.name(BROKER) : broker.host(),
                broker == null ? 1883 : broker.port());
    }

    private void apps() {
        AppEndpoints apps = deployment.code().apps();
        List<String> ports = apps.nodes().stream()
                .map(node -> "{name: port-%1$s, port: %1$s}".formatted(apps.portOf(node)))
                .toList();
        manifests
                .begin("v1", "Service", APPS)
                .append("spec: {selector: %s, publishNotReadyAddresses: true, ports: %s}\n"
                        .formatted(manifests.selector(CONDUCTOR), ports));
        String host = manifests.name(APPS);
        deployment
                .appServices()
                .forEach((name, node) -> userJob(
                        name,
                        requireNonNull(apps.imageByNode().get(node)),
                        List.of(),
                        joined(variables(apps.settings(node, host)), appPassword()),
                        host,
                        apps.portOf(node)));
    }

    private List<String> appPassword() {
        return deployment.code().apps().sharePassword()
                ? List.of(fromSecret(manifests.name(APPS), AppSettings.PASSWORD_VARIABLE, false))
                : List.of();
    }

    private static List<String> variables(Map<String, String> settings) {
        return settings.entrySet().stream()
                .map(setting -> "{name: " + setting.getKey() + ", value: " + quoted(setting.getValue()) + "}")
                .toList();
    }

    private static String fromSecret(String secret, String key, boolean optional) {
        return "{name: %s, valueFrom: {secretKeyRef: {name: %s, key: %s, optional: %s}}}"
                .formatted(key, secret, key, optional);
    }

    /** The user's container starts once the port answers. */
    private void userJob(
            String name, String userImage, List<Volume> volumes, List<String> variables, String host, int port) {
        List<String> await =
                List.of("java", "-cp", "/opt/v2x/v2x.jar", AwaitPortMain.class.getName(), host, Integer.toString(port));
        job(name)
                .pod(
                        name,
                        Manifests.USER,
                        userImage,
                        volumes,
                        "restartPolicy: Never",
                        // A script that is its container's first process ignores the signal to end.
                        "terminationGracePeriodSeconds: 2",
                        "initContainers: [{name: await, image: %s, command: %s, securityContext: %s}]"
                                .formatted(literal(image), quoted(await), Manifests.CONTAINER_SECURITY))
                .containerKey("env", variables);
    }
}
