package v2x.emulator.deploy;

import static v2x.emulator.deploy.Deployment.joined;
import static v2x.emulator.deploy.Deployment.quoted;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import v2x.emulator.deploy.Manifests.Volume;

/**
 * A sweep as a Kubernetes indexed job. Its shards share a folder, in which a new pod resumes the shard of a lost one and
 * the last to finish joins them all.
 *
 * @param command the sweep's command line, without its folder and its shard
 * @param files what the command reads, by the paths that it uses
 * @param oneMachine whether the pods stay together, for a cluster with no storage that several machines can write to
 */
public record IndexedJob(
        String name,
        String image,
        List<String> command,
        List<Path> files,
        int shards,
        int coresPerShard,
        ResultStorage storage,
        boolean oneMachine) {
    static final String SHARDS = "shards";

    public String manifests() {
        var manifests = new Manifests(name);
        List<Volume> volumes = joined(
                manifests.userFiles("files", files),
                List.of(manifests.results(image, storage, shards > 1 && !oneMachine)));
        var podKeys = new ArrayList<>(List.of("restartPolicy: Never"));
        if (oneMachine) {
            podKeys.add("affinity: {podAffinity: {requiredDuringSchedulingIgnoredDuringExecution: [{topologyKey:"
                    + " kubernetes.io/hostname, labelSelector: {matchLabels: " + manifests.selector(SHARDS) + "}}]}}");
        }
        String words = quoted(
                joined(command, List.of("--out=" + ClusterRun.inClaim(name), "--jobs=" + coresPerShard, "--join")));
        return manifests
                .begin("batch/v1", "Job", SHARDS)
                .append("""
                    spec:
                      completionMode: Indexed
                      completions: %1$s
                      parallelism: %1$s
                      backoffLimit: %2$s
                      podFailurePolicy: # an evicted or deleted pod is no failure, and bad input is final
                        rules:
                          - {action: Ignore, onPodConditions: [{type: DisruptionTarget, status: "True"}]}
                          - {action: Ignore, onExitCodes: {operator: In, values: [130, 143]}}
                          - {action: FailJob, onExitCodes: {operator: In, values: [2]}}
                    """.formatted(shards, shards + 3))
                .pod(SHARDS, Manifests.USER, image, volumes, podKeys.toArray(String[]::new))
                .containerKey(
                        "args",
                        words.substring(0, words.length() - 1) + ", \"--shard=$(JOB_COMPLETION_INDEX)/" + shards
                                + "\"]")
                .containerKey("resources", "{requests: {cpu: " + coresPerShard + "}}")
                .toString();
    }
}
