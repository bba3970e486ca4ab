package v2x.emulator.deploy;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import v2x.core.InputException;
import v2x.network.transport.RunFailure;

/** A run or a sweep on a Kubernetes cluster, known by its name alone. */
public final class ClusterRun {
    /** Every kind of object that a run has. Its claim is not among them. */
    private static final String KINDS = "jobs,deployments,statefulsets,services,configmaps,secrets";

    private static final Pattern TOKEN = Pattern.compile("(?m)^Page: \\S+\\?token=([\\w.~-]+)$");

    private final Kubectl kubectl;
    private final String label;
    private final String selector;
    private final String monitor;
    private final String shards;
    private final ClusterWatch watch;
    private final CompletableFuture<Boolean> stop = new CompletableFuture<>();

    public ClusterRun(Kubectl kubectl, String name, Consumer<String> note) {
        this.kubectl = kubectl;
        label = Deployment.label(name);
        selector = "--selector=" + Manifests.RUN_LABEL + "=" + label;
        monitor = new Manifests(name).name(KubernetesFile.MONITOR);
        shards = new Manifests(name).name(IndexedJob.SHARDS);
        watch = new ClusterWatch(kubectl, note);
    }

    /** Where a pod finds a folder of the results. */
    public static String inClaim(String folder) {
        return Manifests.RESULTS + "/" + folder;
    }

    public String name() {
        return label;
    }

    public ClusterResults results() {
        return new ClusterResults(kubectl, watch, label);
    }

    public boolean exists() {
        return !kubectl.run("get", KINDS, selector, "--output=name").isBlank();
    }

    /** The job whose end is that of the whole: a run's monitor, or a sweep's shards. */
    private Optional<ClusterStatus.Job> lastJob(ClusterStatus status) {
        return status.job(monitor).or(() -> status.job(shards));
    }

    public boolean isUnderWay() {
        return lastJob(watch.look(selector)).filter(job -> !job.ended()).isPresent();
    }

    /** Makes all of its objects, or none. */
    public void create(String manifests) {
        if (exists()) {
            throw new InputException("the cluster already has a run named " + label
                    + ". Choose another name with --run, or remove it: v2x kubernetes delete " + label);
        }
        try {
            kubectl.create(manifests);
        } catch (RunFailure e) {
            // Objects that exist by now belong to somebody who was quicker.
            throw String.valueOf(e.getMessage()).contains("AlreadyExists") ? e : deletedAfter(e);
        }
    }

    /** Removes what a failure has left, and adds to the failure if that is not possible. */
    public RunFailure deletedAfter(RunFailure failure) {
        try {
            delete();
            return failure;
        } catch (RunFailure e) {
            return new RunFailure(
                    failure.getMessage() + "\nThe cluster may still hold parts of it: v2x kubernetes delete " + label,
                    e);
        }
    }

    /** Makes any wait, now or later, throw a {@link CancellationException}. Any thread may call this. */
    public void interrupt() {
        stop.complete(true);
    }

    /** Returns once it has ended, well or badly, or is no longer there. */
    public void awaitEnd() {
        watch.until(selector, this::over, stop);
    }

    /** The same while its page is shown. It also returns if the page is cut off. */
    public void awaitEnd(PageTunnel page) {
        watch.until(selector, status -> over(status) || !page.isOpen(), stop);
    }

    private boolean over(ClusterStatus status) {
        status.job(shards)
                .filter(job -> job.succeeded() > 0)
                .ifPresent(job -> watch.tellOnce("shards done: " + job.succeeded()));
        return lastJob(status).map(ClusterStatus.Job::ended).orElse(true);
    }

    /** Waits for the monitor to serve its page. Empty if it has ended, or there is none. */
    public Optional<PageTunnel> openPage(int port) {
        ClusterStatus status = watch.until(
                selector,
                now -> now.job(monitor).isEmpty()
                        || over(now)
                        || now.pod(monitor, "Running").flatMap(this::token).isPresent(),
                stop);
        return status.pod(monitor, "Running")
                .flatMap(pod -> token(pod).map(token -> new PageTunnel(kubectl, pod, port, token)));
    }

    private Optional<String> token(String pod) {
        Matcher printed = TOKEN.matcher(kubectl.run("logs", pod));
        return printed.find() ? Optional.of(printed.group(1)) : Optional.empty();
    }

    /** Returns once its pods are gone, so that the monitor has closed its files. The results stay. */
    public void delete() {
        kubectl.run("delete", KINDS, selector, "--cascade=foreground");
    }
}
