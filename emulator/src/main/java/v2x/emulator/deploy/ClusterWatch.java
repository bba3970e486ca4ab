package v2x.emulator.deploy;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import v2x.network.transport.RunFailure;

/** Waits for a cluster, and tells the user once of each thing that holds a run up or goes wrong in it. */
final class ClusterWatch {
    /** A healthy cluster also needs a moment to make pods and bind a claim. */
    private static final int PATIENT_POLLS = 10;

    private static final int MOST_FAILED_POLLS = 5;

    private final Kubectl kubectl;
    private final Consumer<String> note;
    private final Set<String> told = new HashSet<>();
    private boolean failureTold;

    ClusterWatch(Kubectl kubectl, Consumer<String> note) {
        this.kubectl = kubectl;
        this.note = note;
    }

    /** Throws if a pod with this label can never start, and a {@link CancellationException} once {@code stop} is done. */
    ClusterStatus until(String selector, Predicate<ClusterStatus> reached, CompletableFuture<Boolean> stop) {
        int failedPolls = 0;
        for (int poll = 1; ; poll++) {
            ClusterStatus status = null;
            try {
                status = look(selector);
                failedPolls = 0;
            } catch (RunFailure e) {
                if (++failedPolls == MOST_FAILED_POLLS) {
                    throw e;
                }
            }
            if (status != null) {
                reportFailures(status);
                if (reached.test(status)) {
                    return status;
                }
                status.obstacle().ifPresent(obstacle -> {
                    throw new RunFailure(obstacle);
                });
                if (poll % PATIENT_POLLS == 0) {
                    reportDelays(status);
                }
            }
            if (stop.copy().completeOnTimeout(false, 1, TimeUnit.SECONDS).join()) {
                throw new CancellationException();
            }
        }
    }

    ClusterStatus look(String selector) {
        return new ClusterStatus(kubectl.get("jobs,pods", selector).path("items"));
    }

    void tellOnce(String message) {
        if (told.add(message)) {
            note.accept(message);
        }
    }

    /** Only the first, since the others follow from it. */
    private void reportFailures(ClusterStatus status) {
        for (ClusterStatus.Job job : status.jobs()) {
            if (job.failed() && !failureTold) {
                failureTold = true;
                note.accept("the job " + job.name() + " has failed."
                        + status.pod(job.name(), "Failed").map(this::lastLines).orElse(" Its pod is gone."));
            }
        }
    }

    private String lastLines(String pod) {
        try {
            String lines = kubectl.run("logs", "--tail=10", pod).stripTrailing();
            return lines.isEmpty()
                    ? " Its log is empty."
                    : " Its log ends with:\n" + lines.indent(2).stripTrailing();
        } catch (RunFailure e) {
            return " Its log cannot be read.";
        }
    }

    private void reportDelays(ClusterStatus status) {
        status.unscheduled()
                .forEach(why -> tellOnce("pods are waiting for a machine: " + why
                        + (why.contains("PersistentVolumeClaim")
                                ? " See --storage-class, and for a sweep --one-machine."
                                : "")));
        for (ClusterStatus.Job job : status.jobs()) {
            if (!job.ended() && !job.hasPods()) {
                String refusal = kubectl.get(
                                "events", "--field-selector=reason=FailedCreate,involvedObject.uid=" + job.uid())
                        .at("/items/0/message")
                        .asText();
                if (!refusal.isEmpty()) {
                    throw new RunFailure("the cluster refuses the pods of " + job.name() + ": " + refusal);
                }
            }
        }
    }
}
