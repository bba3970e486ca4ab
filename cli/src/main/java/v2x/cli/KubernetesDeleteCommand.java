package v2x.cli;

import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import v2x.emulator.deploy.ClusterRun;

/** {@code v2x kubernetes delete}. */
@CommandLine.Command(
        name = "delete",
        description = "End a run or a sweep on the cluster, and remove all of it but its results.",
        footer = "%nExample: v2x kubernetes delete mlt-merge")
final class KubernetesDeleteCommand extends Subcommand {
    @Parameters(paramLabel = "NAME", description = "The run's or the sweep's name.")
    private String name = "";

    @Option(names = "--results", description = "Also delete the results of every run of that name, for good.")
    private boolean results;

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    @Override
    public Integer call() {
        ClusterRun run = cluster.run(name, this);
        if (!run.exists() && !run.results().exist()) {
            throw run.results().unknown();
        }
        run.delete();
        if (results) {
            run.results().delete();
        }
        out().println("Deleted " + run.name()
                + (results ? " and its results." : ". Its results stay: " + cluster.command("fetch", run)));
        return 0;
    }
}
