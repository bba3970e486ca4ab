package v2x.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.io.FileUtils;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.emulator.deploy.ClusterRun;
import v2x.emulator.deploy.Deployment;
import v2x.emulator.deploy.KubernetesFile;
import v2x.input.scenario.ScenarioWriter;
import v2x.network.transport.RunFailure;
import v2x.results.files.OutputFolder;
import v2x.results.files.SafeFiles;

/** {@code v2x kubernetes run}. */
@CommandLine.Command(
        name = "run",
        description = "Run a scenario on the cluster, bring its results home, and remove its pods.",
        footer = "%nExample: v2x kubernetes run my.yaml --image lab/v2x:1 --container v3=my/controller:1")
final class KubernetesRunCommand extends ContainersCommand {
    @Option(names = "--watch", description = "Start paused, and show the live page here until Ctrl-C.")
    private boolean watch;

    @Option(names = "--detach", description = "Only start it, and print the commands for the rest.")
    private boolean detach;

    @Mixin
    private ForwardedPageOptions page = new ForwardedPageOptions();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    @Override
    public Integer call() {
        if ((page.wanted() || results.namesFolder()) && detach) {
            throw new InputException("with --detach, give --out to v2x kubernetes fetch, and --port to its page.");
        }
        Scenario scenario = scenario();
        String remote = String.valueOf(OutputFolder.under(Path.of(""), Deployment.label(runName(scenario)))
                .path());
        Deployment deployment = deployment(scenario, new FractionArgument(1, 1), monitorFlags(remote));
        String manifests = appSecret(deployment)
                + KubernetesFile.of(deployment, ScenarioWriter.files(scenario), imageOptions.storage());
        ClusterRun run = cluster.run(runName(scenario), this);
        OutputFolder folder = results.folder(scenario);
        if (detach) {
            run.create(manifests);
            out().println("Started " + run.name() + ". Next:");
            List.of("page", "fetch", "delete").forEach(verb -> out().println("  " + cluster.command(verb, run)));
            return 0;
        }
        try (folder) {
            folder.claim().reserve();
            host().onInterrupt(run::interrupt);
            run.create(manifests);
            note("started " + run.name() + " on the cluster.");
            awaitAndDelete(run);
            Path path = run.results().fetch(remote, folder.path(), copy -> keep(copy, folder, scenario));
            note("the cluster keeps a copy of the results until: " + cluster.command("delete", run, "--results"));
            return results.conclude(path, this);
        } finally {
            folder.releaseIfUnused();
        }
    }

    private String appSecret(Deployment deployment) {
        String password = deployment.code().apps().sharePassword() ? apps.password() : null;
        return password == null ? "" : KubernetesFile.appSecret(deployment.run(), password);
    }

    private List<String> monitorFlags(String remote) {
        var flags = new ArrayList<>(List.of("--out=" + ClusterRun.inClaim(remote), "--watch=" + watch));
        if (detach) {
            flags.addAll(typed("results"));
        }
        return flags;
    }

    private void awaitAndDelete(ClusterRun run) {
        try {
            if (watch || page.wanted()) {
                page.show(run, this);
            }
            run.awaitEnd();
        } catch (CancellationException e) {
            note("ending the run, and fetching its results.");
        } catch (RunFailure e) {
            throw run.deletedAfter(e);
        }
        run.delete();
    }

    private static Path keep(Path copy, OutputFolder folder, Scenario scenario) {
        Path path = folder.beginRun(scenario, "distributed");
        try {
            FileUtils.copyDirectory(
                    copy.toFile(), path.toFile(), file -> !file.getName().startsWith("."));
            return path;
        } catch (IOException e) {
            throw SafeFiles.failure(path, e);
        }
    }
}
