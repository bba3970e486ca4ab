package v2x.emulator.deploy;

import static v2x.emulator.deploy.Deployment.joined;
import static v2x.emulator.deploy.Deployment.quoted;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import v2x.core.InputException;
import v2x.input.scenario.LocalFiles;
import v2x.input.scenario.RunFiles;

/** A deployment as Kubernetes manifests: a Job for each process, and the scenario in a ConfigMap. */
public final class KubernetesFile {
    /** A ConfigMap holds 1 MiB. */
    private static final int MOST_BYTES = 1_000_000;

    private final Deployment deployment;
    private final String image;
    private final String prefix;
    private final StringBuilder text =
            new StringBuilder("# Written by v2x compose. Start it with: kubectl create -f FILE\n");

    /** A volume of a pod, and the folder in which its container finds it. */
    private record VolumeMount(String name, String source, String folder) {}

    private KubernetesFile(Deployment deployment, String image) {
        this.deployment = deployment;
        this.image = image;
        prefix = "v2x-" + Deployment.label(deployment.run()) + "-";
    }

    /** {@code files} holds scenario.yaml, with every override filled in, and the files that it names. */
    public static String of(Deployment deployment, Map<String, byte[]> files) {
        if (deployment.image() == null) {
            throw new InputException("a cluster cannot build the image. Build it from the Dockerfile, push it to your"
                    + " registry, and name it with --image.");
        }
        var file = new KubernetesFile(deployment, deployment.image());
        Path caFile = deployment.caFile();
        List<VolumeMount> shared = caFile == null
                ? List.of()
                : List.of(file.configMap("ca-" + deployment.part(), Map.of("ca.pem", read(caFile)), "/etc/v2x"));
        if (deployment.broker() == null) {
            file.broker();
        }
        if (deployment.leads()) {
            file.job(
                    "conductor",
                    joined(List.of("conduct", "/scenario/" + RunFiles.SCENARIO), deployment.conductorFlags()),
                    joined(shared, List.of(file.configMap("scenario", files, "/scenario"))));
            file.job(
                    "monitor",
                    joined(List.of("monitor", "--port=8080"), deployment.monitorFlags()),
                    joined(shared, List.of(file.results())));
        }
        deployment.services().forEach(service -> file.job(service.name(), service.command(), shared));
        return file.text.toString();
    }

    private static byte[] read(Path file) {
        return LocalFiles.read(file, MOST_BYTES, "1 MB");
    }

    private void begin(String apiVersion, String kind, String name) {
        text.append("""
            ---
            apiVersion: %s
            kind: %s
            metadata:
              name: %s
              labels: {v2x-run: "%s"}
            """.formatted(apiVersion, kind, prefix + name, Deployment.label(deployment.run())));
    }

    /** The keys are numbered, since they allow fewer characters than file names do. */
    private VolumeMount configMap(String name, Map<String, byte[]> files, String folder) {
        if (files.values().stream().mapToLong(bytes -> bytes.length).sum() > MOST_BYTES) {
            throw new InputException("the scenario and its files exceed the 1 MB that a ConfigMap holds. Shorten the"
                    + " traces, or print --part 2/2 only and run v2x conduct outside the cluster.");
        }
        begin("v1", "ConfigMap", name);
        text.append("binaryData:\n");
        var items = new ArrayList<String>();
        files.forEach((path, bytes) -> {
            text.append("  file-" + items.size() + ": \"" + Base64.getEncoder().encodeToString(bytes) + "\"\n");
            items.add("{key: file-" + items.size() + ", path: " + quoted(path) + "}");
        });
        return new VolumeMount(
                name, "configMap: {name: " + prefix + name + ", items: [" + String.join(", ", items) + "]}", folder);
    }

    private VolumeMount results() {
        begin("v1", "PersistentVolumeClaim", "runs");
        text.append("spec: {accessModes: [ReadWriteOnce], resources: {requests: {storage: 1Gi}}}\n");
        return new VolumeMount("runs", "persistentVolumeClaim: {claimName: " + prefix + "runs}", "/data/runs");
    }

    private void broker() {
        Path file = deployment.shipped(Deployment.BROKER_CONFIG, "Name a broker of your own with --broker.");
        VolumeMount config = configMap("mosquitto", Map.of("mosquitto.conf", read(file)), "/mosquitto/config");
        String selector = "{v2x-role: " + prefix + "broker}";
        begin("v1", "Service", "broker");
        text.append("spec: {selector: " + selector + ", ports: [{port: 1883}]}\n");
        begin("apps/v1", "Deployment", "broker");
        text.append("spec:\n  selector: {matchLabels: " + selector + "}\n");
        pod("broker", 1883, "Always", List.of(config));
        text.append("""
                      image: %s
                      readinessProbe: {tcpSocket: {port: 1883}, periodSeconds: 2}
            """.formatted(quoted(System.getenv().getOrDefault("V2X_BROKER_IMAGE", "eclipse-mosquitto:2"))));
    }

    /** A process that has lost its state cannot rejoin, so nothing is restarted. */
    private void job(String name, List<String> role, List<VolumeMount> mounts) {
        begin("batch/v1", "Job", name);
        text.append("spec:\n  backoffLimit: 0\n");
        pod(name, 65532, "Never", mounts);
        text.append("""
                      image: %s
                      args: %s
                      envFrom: [{secretRef: {name: v2x-broker, optional: true}}]
                      readinessProbe: {exec: {command: [test, -e, %s]}}
            """.formatted(
                        quoted(image), quoted(deployment.command(role, prefix + "broker")), Deployment.HEALTH_FILE));
    }

    /** A pod's template, up to its one container's own keys. */
    private void pod(String name, int user, String restart, List<VolumeMount> mounts) {
        text.append("""
              template:
                metadata: {labels: {v2x-role: %s}}
                spec:
                  restartPolicy: %s
                  automountServiceAccountToken: false
                  securityContext: {runAsNonRoot: true, runAsUser: %s, fsGroup: %s, seccompProfile: {type: RuntimeDefault}}
                  volumes: %s
                  containers:
                    - name: %s
                      securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
                      volumeMounts: %s
            """.formatted(
                        prefix + name,
                        restart,
                        user,
                        user,
                        mounts.stream()
                                .map(mount -> "{name: " + mount.name() + ", " + mount.source() + "}")
                                .toList(),
                        name,
                        mounts.stream()
                                .map(mount -> "{name: " + mount.name() + ", mountPath: " + mount.folder() + "}")
                                .toList()));
    }
}
