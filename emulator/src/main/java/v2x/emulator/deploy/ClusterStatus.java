package v2x.emulator.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a cluster says of a run's jobs and pods at one moment. {@code items} is the list that kubectl get prints. */
record ClusterStatus(JsonNode items) {
    /** The reasons for which a container waits that waiting does not cure. */
    private static final Set<String> HOPELESS = Set.of(
            "ImagePullBackOff",
            "ErrImageNeverPull",
            "InvalidImageName",
            "CreateContainerConfigError",
            "CreateContainerError");

    record Job(String name, String uid, boolean complete, boolean failed, boolean hasPods, int succeeded) {
        boolean ended() {
            return complete || failed;
        }
    }

    List<Job> jobs() {
        return ofKind("Job")
                .map(job -> new Job(
                        name(job),
                        job.at("/metadata/uid").asText(),
                        condition(job, "Complete", "True").isPresent(),
                        condition(job, "Failed", "True").isPresent(),
                        podsOf(name(job)).findAny().isPresent(),
                        job.at("/status/succeeded").asInt()))
                .toList();
    }

    Optional<Job> job(String name) {
        return jobs().stream().filter(job -> job.name().equals(name)).findFirst();
    }

    /** The name of a pod of this job that is in this phase, such as Running. */
    Optional<String> pod(String job, String phase) {
        return podsOf(job)
                .filter(pod -> pod.at("/status/phase").asText().equals(phase))
                .map(ClusterStatus::name)
                .findFirst();
    }

    /** Why some pod will never start. */
    Optional<String> obstacle() {
        return ofKind("Pod")
                .flatMap(pod -> Stream.of("/status/initContainerStatuses", "/status/containerStatuses")
                        .flatMap(list -> pod.at(list).valueStream())
                        .filter(container -> HOPELESS.contains(
                                container.at("/state/waiting/reason").asText()))
                        .map(container -> "the pod %s cannot start: %s. Check that the cluster can pull and run %s."
                                .formatted(
                                        name(pod),
                                        container.at("/state/waiting/message").asText(),
                                        container.path("image").asText())))
                .findFirst();
    }

    /** Why pods have no machine yet, in the scheduler's words. */
    List<String> unscheduled() {
        return ofKind("Pod")
                .flatMap(pod -> condition(pod, "PodScheduled", "False").stream())
                .filter(condition -> condition.path("reason").asText().equals("Unschedulable"))
                .map(condition -> condition.path("message").asText())
                .distinct()
                .toList();
    }

    private Stream<JsonNode> podsOf(String job) {
        return ofKind("Pod")
                .filter(pod -> pod.at("/metadata/labels/" + Manifests.ROLE_LABEL)
                        .asText()
                        .equals(job));
    }

    private Stream<JsonNode> ofKind(String kind) {
        return items.valueStream().filter(item -> item.path("kind").asText().equals(kind));
    }

    private static String name(JsonNode object) {
        return object.at("/metadata/name").asText();
    }

    private static Optional<JsonNode> condition(JsonNode object, String type, String status) {
        return object.at("/status/conditions")
                .valueStream()
                .filter(each -> each.path("type").asText().equals(type)
                        && each.path("status").asText().equals(status))
                .findFirst();
    }
}
