package v2x.emulator.deploy;

import static v2x.emulator.deploy.Deployment.inContainer;
import static v2x.emulator.deploy.Deployment.literal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.scenario.LocalFiles;

/** The Kubernetes objects of one run or sweep, as YAML. All carry its label, and all pods pass the restricted level. */
final class Manifests {
    static final String RUN_LABEL = "v2x-run";
    static final String ROLE_LABEL = "v2x-role";

    /** On a claim: the label of the run whose results it holds, and as an annotation an image that can read them. */
    static final String RESULTS_LABEL = "v2x-results";

    static final String IMAGE_ANNOTATION = "v2x-image";
    static final String RESULTS = "/data/runs";
    static final int USER = 65532;
    static final String CONTAINER_SECURITY = "{allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}";

    /** A ConfigMap holds 1 MiB. */
    private static final int MOST_BYTES = 1_000_000;

    private static final String USER_FILES = "/files";

    private final String label;
    private final StringBuilder text = new StringBuilder();

    /** A volume of a pod, with each place at which its container finds it, and the working directory if it is there. */
    record Volume(
            String name,
            String source,
            List<String> mounts,
            @Nullable String workingDir) {
        static Volume at(String name, String source, String folder) {
            return new Volume(name, source, List.of("mountPath: " + folder), null);
        }
    }

    Manifests(String run) {
        label = Deployment.label(run);
    }

    String name(String role) {
        return "v2x-" + label + "-" + role;
    }

    String selector(String role) {
        return "{" + ROLE_LABEL + ": " + name(role) + "}";
    }

    Manifests append(String lines) {
        text.append(lines);
        return this;
    }

    Manifests begin(String apiVersion, String kind, String role) {
        return append("""
            ---
            apiVersion: %s
            kind: %s
            metadata:
              name: %s
              labels: {%s: "%s"}
            """.formatted(apiVersion, kind, name(role), RUN_LABEL, label));
    }

    static byte[] read(Path file) {
        return LocalFiles.read(file, MOST_BYTES, "1 MB that a Kubernetes ConfigMap holds");
    }

    /** The keys are numbered, since they allow fewer characters than file names do. {@code fix} is for too many bytes. */
    Volume configMap(String role, Map<String, byte[]> files, String folder, String fix) {
        if (files.values().stream().mapToLong(bytes -> bytes.length).sum() > MOST_BYTES) {
            throw new InputException("the files for the cluster exceed the 1 MB that a ConfigMap holds. " + fix);
        }
        begin("v1", "ConfigMap", role).append("immutable: true\nbinaryData:\n");
        var items = new ArrayList<String>();
        files.forEach((path, bytes) -> {
            append("  file-" + items.size() + ": \"" + Base64.getEncoder().encodeToString(bytes) + "\"\n");
            items.add("{key: file-" + items.size() + ", path: " + literal(path) + "}");
        });
        // Any of them may be a program.
        return Volume.at(role, "configMap: {name: " + name(role) + ", defaultMode: 365, items: " + items + "}", folder);
    }

    /** The user's files, so placed that the paths by which they were typed lead to them. No files need no volume. */
    List<Volume> userFiles(String role, List<Path> typed) {
        if (typed.isEmpty()) {
            return List.of();
        }
        var files = new TreeMap<String, byte[]>();
        typed.forEach(file -> files.put(inContainer(file).substring(1), read(file)));
        files.putIfAbsent(inContainer(Path.of(".v2x")).substring(1), new byte[0]); // makes the working directory
        Volume whole = configMap(role, files, USER_FILES, "Shorten the traces, or put a program into the image.");
        var mounts = new ArrayList<>(whole.mounts());
        typed.stream()
                .filter(Path::isAbsolute)
                .map(Deployment::inContainer)
                .distinct()
                .forEach(
                        path -> mounts.add("mountPath: " + literal(path) + ", subPath: " + literal(path.substring(1))));
        return List.of(new Volume(role, whole.source(), mounts, USER_FILES + inContainer(Path.of(""))));
    }

    /**
     * The claim for the results. Were it listed itself, {@code kubectl delete -f} would take the results with the run. A
     * StatefulSet makes a claim that outlives it, so one stands in, with a pod that is never scheduled.
     */
    Volume results(String image, ResultStorage storage, boolean manyMachines) {
        begin("apps/v1", "StatefulSet", "claim").append("""
            spec: # only makes the claim for the results, which deleting these objects then leaves alone
              serviceName: %s
              selector: {matchLabels: %s}
              volumeClaimTemplates:
                - metadata: {name: runs, labels: {%s: "%s"}, annotations: {%s: %s}}
                  spec: {accessModes: [%s], resources: {requests: {storage: %s}}%s}
            """.formatted(
                        name("claim"),
                        selector("claim"),
                        RESULTS_LABEL,
                        label,
                        IMAGE_ANNOTATION,
                        literal(image),
                        manyMachines ? "ReadWriteMany" : "ReadWriteOnce",
                        literal(storage.size()),
                        storage.className() == null ? "" : ", storageClassName: " + literal(storage.className())));
        pod("claim", USER, image, List.of(), "restartPolicy: Always", "schedulingGates: [{name: v2x/never}]");
        return Volume.at("runs", "persistentVolumeClaim: {claimName: runs-" + name("claim") + "-0}", RESULTS);
    }

    static String podSecurity(int user) {
        return "{runAsNonRoot: true, runAsUser: %s, fsGroup: %s, seccompProfile: {type: RuntimeDefault}}"
                .formatted(user, user);
    }

    /** A pod's template with these further keys. {@link #containerKey} goes on with its one container. */
    Manifests pod(String role, int user, String image, List<Volume> volumes, String... podKeys) {
        append("""
              template:
                metadata: {labels: {%s: "%s", %s: %s}}
                spec:
                  automountServiceAccountToken: false
                  enableServiceLinks: false
                  securityContext: %s
            """.formatted(RUN_LABEL, label, ROLE_LABEL, name(role), podSecurity(user)));
        for (String key : podKeys) {
            append("      " + key + "\n");
        }
        append("""
                  volumes: %s
                  containers:
                    - name: %s
            """.formatted(
                        volumes.stream()
                                .map(volume -> "{name: " + volume.name() + ", " + volume.source() + "}")
                                .toList(),
                        role));
        containerKey("image", literal(image));
        containerKey("securityContext", CONTAINER_SECURITY);
        volumes.stream()
                .flatMap(volume -> Stream.ofNullable(volume.workingDir()))
                .forEach(folder -> containerKey("workingDir", literal(folder)));
        return containerKey(
                "volumeMounts",
                volumes.stream()
                        .flatMap(volume ->
                                volume.mounts().stream().map(mount -> "{name: " + volume.name() + ", " + mount + "}"))
                        .toList());
    }

    /** A list is written as YAML's, so its items must be YAML already. */
    Manifests containerKey(String key, Object value) {
        return append("          " + key + ": " + value + "\n");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
