package v2x.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import v2x.emulator.deploy.ClusterRun;
import v2x.emulator.deploy.Kubectl;
import v2x.results.files.ShellQuoting;

/** The flags that choose a Kubernetes cluster, and a place in it. */
final class ClusterOptions {
    @Option(names = "--context", paramLabel = "NAME", description = "kubectl's context, if not its current one.")
    private @Nullable String context;

    @Option(names = "--namespace", paramLabel = "NAME", description = "The namespace, if not that of the context.")
    private @Nullable String namespace;

    private List<String> flags() {
        var flags = new ArrayList<String>();
        if (context != null) {
            flags.add("--context=" + context);
        }
        if (namespace != null) {
            flags.add("--namespace=" + namespace);
        }
        return flags;
    }

    ClusterRun run(String name, Subcommand command) {
        var kubectl = new ArrayList<>(List.of("kubectl"));
        kubectl.addAll(flags());
        return new ClusterRun(new Kubectl(kubectl), name, command::note);
    }

    /** A {@code v2x kubernetes} command for the same place, for the user to type next. */
    String command(String verb, ClusterRun run, String... more) {
        var words = new ArrayList<>(List.of("v2x", "kubernetes", verb, run.name()));
        words.addAll(List.of(more));
        words.addAll(flags());
        return ShellQuoting.line(words);
    }
}
