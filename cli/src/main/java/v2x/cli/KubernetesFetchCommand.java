package v2x.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import v2x.core.InputException;
import v2x.emulator.deploy.ClusterRun;
import v2x.network.protocol.Status;
import v2x.results.files.SafeFiles;
import v2x.study.sweep.SweepFolder;

/** {@code v2x kubernetes fetch}. */
@CommandLine.Command(
        name = "fetch",
        description = "Bring home the results of a run or a sweep on the cluster. It waits for one that is under way.",
        footer = "%nExample: v2x kubernetes fetch mlt-merge --out first")
final class KubernetesFetchCommand extends Subcommand {
    @Parameters(paramLabel = "NAME", description = "The run's or the sweep's name.")
    private String name = "";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "A new folder, or that of the same sweep; one under runs/ by default.")
    private @Nullable String out;

    @Option(names = "--folder", paramLabel = "NAME", description = "An earlier run of that name, and not the newest.")
    private @Nullable String folder;

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    @Override
    public Integer call() {
        Path given = out == null ? null : FlagValues.outFolder(out);
        if (given != null && !SweepFolder.holdsSweep(given)) {
            requireFree(given);
        }
        ClusterRun run = cluster.run(name, this);
        if (run.isUnderWay()) {
            note("waiting for the end of " + run.name() + ". To end it now, as one with --watch needs: "
                    + cluster.command("delete", run));
            host().onInterrupt(run::interrupt);
            try {
                run.awaitEnd();
            } catch (CancellationException e) {
                note("interrupted. It goes on in the cluster.");
                return Status.INTERRUPTED.exitCode();
            }
        }
        Path parent = given == null
                ? Path.of("runs")
                : requireNonNullElse(given.toAbsolutePath().getParent(), given);
        Path path = run.results()
                .fetch(folder, parent, copy -> keep(copy, given == null ? parent.resolve(copy.getFileName()) : given));
        return SweepFolder.holdsSweep(path)
                ? SweepCommand.join(SweepFolder.read(path), this)
                : new ResultOptions().conclude(path, this);
    }

    private static void requireFree(Path path) {
        String[] names = path.toFile().list();
        if (Files.exists(path) && (names == null || names.length > 0)) {
            throw new InputException(path + " exists already. Name a new folder with --out.");
        }
    }

    private static Path keep(Path copy, Path path) {
        if (SweepFolder.holdsSweep(copy) && SweepFolder.holdsSweep(path)) {
            SweepFolder.read(path).addRunsOf(SweepFolder.read(copy));
            return path;
        }
        requireFree(path);
        try {
            return Files.move(copy, path, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw SafeFiles.failure(path, e);
        }
    }
}
