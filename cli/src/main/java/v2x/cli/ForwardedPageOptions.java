package v2x.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import v2x.emulator.deploy.ClusterRun;
import v2x.emulator.deploy.PageTunnel;

/** Where the page of a run on a cluster is shown on this machine. */
final class ForwardedPageOptions {
    @Option(names = "--port", paramLabel = "N", description = "The page's port on 127.0.0.1; any free one by default.")
    private @Nullable Integer port;

    boolean wanted() {
        LivePageOptions.checkPort(port);
        return port != null;
    }

    /** Shows the page for as long as the monitor serves it, and says whether it ever did. */
    boolean show(ClusterRun run, Subcommand command) {
        LivePageOptions.checkPort(port);
        try (PageTunnel page = run.openPage(port == null ? 0 : port).orElse(null)) {
            if (page != null) {
                command.out().println("Page: " + page.address());
                run.awaitEnd(page);
                command.note("the page has closed.");
            }
            return page != null;
        }
    }
}
