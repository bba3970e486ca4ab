package v2x.cli;

import java.util.concurrent.CancellationException;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import v2x.core.InputException;
import v2x.emulator.deploy.ClusterRun;

/** {@code v2x kubernetes page}. */
@CommandLine.Command(
        name = "page",
        description = "Show the live page of a run on the cluster, until it ends or Ctrl-C.",
        footer = "%nExample: v2x kubernetes page mlt-merge --port 8080")
final class KubernetesPageCommand extends Subcommand {
    @Parameters(paramLabel = "NAME", description = "The run's name.")
    private String name = "";

    @Mixin
    private ForwardedPageOptions page = new ForwardedPageOptions();

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    @Override
    public Integer call() {
        ClusterRun run = cluster.run(name, this);
        if (!run.results().exist() && !run.exists()) {
            throw run.results().unknown();
        }
        host().onInterrupt(run::interrupt);
        try {
            if (!page.show(run, this)) {
                throw new InputException(run.name() + " serves no page, since it is over or a sweep. For v2x replay"
                        + " and the report, bring it home: " + cluster.command("fetch", run));
            }
        } catch (CancellationException e) {
            note("the run goes on in the cluster.");
        }
        return 0;
    }
}
