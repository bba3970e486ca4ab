package v2x.emulator.deploy;

import static v2x.emulator.deploy.Deployment.literal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.network.transport.RunFailure;
import v2x.protocol.InstanceIds;
import v2x.results.files.SafeFiles;

/** The claim that holds a folder for each run of one name. Only a pod can read it, so one is started for a copy. */
public final class ClusterResults {
    private final Kubectl kubectl;
    private final ClusterWatch watch;
    private final String label;
    private final String selector;

    ClusterResults(Kubectl kubectl, ClusterWatch watch, String label) {
        this.kubectl = kubectl;
        this.watch = watch;
        this.label = label;
        selector = "--selector=" + Manifests.RESULTS_LABEL + "=" + label;
    }

    private JsonNode claim() {
        return kubectl.get("persistentvolumeclaims", selector).at("/items/0");
    }

    public boolean exist() {
        return !claim().isMissingNode();
    }

    /** The error for a name that the cluster does not know. */
    public InputException unknown() {
        List<String> names = kubectl.get("persistentvolumeclaims", "--selector=" + Manifests.RESULTS_LABEL)
                .path("items")
                .findValuesAsText(Manifests.RESULTS_LABEL);
        return new InputException("the cluster has no run or results named " + label + ". "
                + (names.isEmpty() ? "Check --context and --namespace." : "It has: " + String.join(", ", names)));
    }

    public void delete() {
        kubectl.run("delete", "pods,persistentvolumeclaims", selector);
    }

    /**
     * Copies a folder, or with null the newest, to a hidden place in {@code parent}, and removes what {@code use} leaves
     * of it there. So a copy that breaks off never looks like results.
     */
    public <T> T fetch(@Nullable String folder, Path parent, Function<Path, T> use) {
        String pod = "v2x-" + label + "-reader-" + InstanceIds.fresh().substring(0, 8);
        Path staging = parent.resolve("." + pod);
        JsonNode claim = claim();
        if (claim.isMissingNode()) {
            throw unknown();
        }
        if (!claim.at("/status/phase").asText().equals("Bound")) {
            throw new RunFailure("there are no results, since the cluster has given no storage to " + label + ".");
        }
        kubectl.create(reader(pod, claim));
        try {
            watch.until(
                    "--selector=" + Manifests.ROLE_LABEL + "=" + pod,
                    status -> status.pod(pod, "Pending").isEmpty(),
                    new CompletableFuture<>());
            String chosen = choose(folder, pod);
            Files.createDirectories(staging);
            // From that folder, since kubectl would take a colon in a local path for a pod's.
            Kubectl.finish(
                    kubectl.start(
                            staging.toFile(),
                            "cp",
                            "--retries=3",
                            pod + ":" + ClusterRun.inClaim(chosen),
                            "./" + chosen),
                    "cp",
                    "");
            return use.apply(staging.resolve(chosen));
        } catch (IOException e) {
            throw SafeFiles.failure(parent, e);
        } finally {
            FileUtils.deleteQuietly(staging.toFile());
            kubectl.run("delete", "pod", pod, "--wait=false", "--ignore-not-found");
        }
    }

    private String choose(@Nullable String wanted, String pod) {
        List<String> newestFirst = kubectl.run("exec", pod, "--", "ls", "-t", Manifests.RESULTS)
                .lines()
                .filter(name -> name.matches("\\w[\\w.-]*"))
                .toList();
        if (newestFirst.isEmpty() || (wanted != null && !newestFirst.contains(wanted))) {
            throw new RunFailure(
                    newestFirst.isEmpty()
                            ? label + " has left no results."
                            : "the results of " + label + " have no folder " + wanted + ". They have: "
                                    + String.join(", ", newestFirst));
        }
        return wanted == null ? newestFirst.get(0) : wanted;
    }

    /** It ends by itself, in case this process is killed. */
    private String reader(String pod, JsonNode claim) {
        return """
            apiVersion: v1
            kind: Pod
            metadata: {name: %1$s, labels: {%2$s: "%3$s", %4$s: %1$s}}
            spec:
              restartPolicy: Never
              terminationGracePeriodSeconds: 0
              automountServiceAccountToken: false
              securityContext: %5$s
              volumes: [{name: runs, persistentVolumeClaim: {claimName: %6$s}}]
              containers:
                - name: reader
                  image: %7$s
                  command: [sleep, "14400"]
                  securityContext: %8$s
                  volumeMounts: [{name: runs, mountPath: %9$s, readOnly: true}]
            """.formatted(
                        pod,
                        Manifests.RESULTS_LABEL,
                        label,
                        Manifests.ROLE_LABEL,
                        Manifests.podSecurity(Manifests.USER),
                        literal(claim.at("/metadata/name").asText()),
                        literal(claim.at("/metadata/annotations/" + Manifests.IMAGE_ANNOTATION)
                                .asText()),
                        Manifests.CONTAINER_SECURITY,
                        Manifests.RESULTS);
    }
}
