package v2x.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.emulator.ImagesFile;
import v2x.emulator.deploy.ClusterRun;
import v2x.emulator.deploy.Deployment;
import v2x.emulator.deploy.IndexedJob;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;
import v2x.study.sweep.Shard;
import v2x.study.sweep.SweepFolder;

/** The flags that hand a sweep to a Kubernetes cluster. */
final class KubernetesSweepOptions {
    /** A name has 24 characters, of which the experiment's fingerprint takes the last. */
    private static final int STEM_LENGTH = 15;

    private static final int FINGERPRINT_LENGTH = 8;

    @Option(
            names = "--kubernetes",
            paramLabel = "N",
            description = "Run N shards as an indexed job through your kubectl, and bring the results home.")
    private @Nullable Integer shards;

    @Mixin
    private ImageOptions imageOptions = new ImageOptions();

    @Option(
            names = "--one-machine",
            description = "Keep the pods on one machine, for a cluster without ReadWriteMany storage.")
    private boolean oneMachine;

    @Option(names = "--detach", description = "Only start the job, and print the command that fetches its results.")
    private boolean detach;

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    boolean wanted() {
        return shards != null;
    }

    /** {@code typed} are those of these flags that were given. */
    void check(List<String> typed) {
        if (shards == null && !typed.isEmpty()) {
            throw new InputException(StringUtils.substringBefore(typed.get(0), "=") + " goes with --kubernetes N.");
        }
        if (shards != null && (shards < 1 || shards > Shard.MOST)) {
            throw FlagValues.invalid("--kubernetes", shards, "a number of shards from 1 to 10,000");
        }
        if (shards != null && imageOptions.image() == null) {
            throw new InputException("--kubernetes needs the image of v2x. Build it from the Dockerfile, push it to"
                    + " your registry, and name it with --image.");
        }
        var unusedButChecked = imageOptions.storage();
    }

    /** Starts the job unless it is under way, so that the same command takes it up again. Returns the exit status. */
    int perform(SweepFolder folder, List<String> sweep, List<Path> files, int coresPerShard, Subcommand command) {
        String image = requireNonNull(imageOptions.image());
        String stem = Deployment.label(
                String.valueOf(folder.path().toAbsolutePath().normalize().getFileName()));
        ClusterRun run = cluster.run(
                StringUtils.left(stem, STEM_LENGTH) + "-" + StringUtils.left(folder.fingerprint(), FINGERPRINT_LENGTH),
                command);
        String manifests = new IndexedJob(
                        run.name(),
                        image,
                        sweep,
                        files,
                        requireNonNull(shards),
                        coresPerShard,
                        imageOptions.storage(),
                        oneMachine)
                .manifests();
        if (run.isUnderWay()) {
            command.note(run.name() + " is under way on the cluster already.");
        } else {
            run.delete();
            run.create(manifests);
            ImagesFile.write(folder.out(), Map.of(ImagesFile.V2X, image));
            command.note("started " + run.name() + " on the cluster, in " + Subcommand.count(shards, "pod.", "pods."));
        }
        String fetch = cluster.command("fetch", run, "--out=" + folder.path());
        if (detach) {
            command.out().println("Next: " + fetch);
            return 0;
        }
        command.host().onInterrupt(run::interrupt);
        try {
            run.awaitEnd();
        } catch (CancellationException e) {
            command.note("interrupted. The sweep goes on in the cluster: " + fetch);
            return Status.INTERRUPTED.exitCode();
        } catch (RunFailure e) {
            throw new RunFailure(
                    e.getMessage() + "\nThe job is still on the cluster, and the same command waits for it again. To"
                            + " change it, first: " + cluster.command("delete", run),
                    e);
        }
        run.delete();
        run.results().fetch(run.name(), folder.path(), copy -> folder.addRunsOf(SweepFolder.read(copy)));
        command.note("the cluster keeps a copy of the results until: " + cluster.command("delete", run, "--results"));
        return SweepCommand.join(folder, command);
    }
}
