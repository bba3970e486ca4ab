package v2x.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import v2x.monitor.live.PageServer;
import v2x.results.files.SavedRun;

/** {@code v2x replay}. */
@CommandLine.Command(
        name = "replay",
        description = "Show a finished run on the live page, or two side by side, until Ctrl-C.",
        footer = {"%nExamples:", "  v2x replay first", "  v2x replay hold extrapolate"})
final class ReplayCommand extends Subcommand {
    @Parameters(arity = "1..2", paramLabel = "RUN", description = "A run's folder, or two.")
    private List<String> folders = new ArrayList<>();

    @Mixin
    private LivePageOptions page = new LivePageOptions();

    @Mixin
    private SumoOptions sumo = new SumoOptions();

    @Override
    public Integer call() {
        List<SavedRun> runs = OpenReplays.read(folders);
        var quit = new CompletableFuture<Boolean>();
        InterruptHandler.onInterrupt(() -> quit.complete(true));
        try (var replays = new OpenReplays(runs);
                PageServer unused = page.serve(replays.page(), false, this)) {
            replays.recoverScenes(sumo.settings(), quit::isDone);
            quit.join();
        }
        return 0;
    }
}
