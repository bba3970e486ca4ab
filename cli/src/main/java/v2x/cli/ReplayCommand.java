package v2x.cli;

import java.util.concurrent.CompletableFuture;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import v2x.emulator.MemoryRun;
import v2x.emulator.ReplayRecovery;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.TypeCatalogue;
import v2x.monitor.live.PageServer;
import v2x.monitor.live.ReplayView;
import v2x.results.files.SavedRun;

/** {@code v2x replay}. */
@CommandLine.Command(
        name = "replay",
        description = "Show a finished run on the live page, until Ctrl-C.",
        footer = {"%nExamples:", "  v2x replay first"})
final class ReplayCommand extends Subcommand {
    @Parameters(paramLabel = "RUN", description = "A run's folder.")
    private String folder = "";

    @Mixin
    private LivePageOptions page = new LivePageOptions();

    @Mixin
    private SumoOptions sumo = new SumoOptions();

    @Override
    public Integer call() {
        TypeCatalogue catalogue = TypeCatalogue.installed();
        SavedRun run = SavedRun.read(FlagValues.path(folder), catalogue);
        var quit = new CompletableFuture<Boolean>();
        InterruptHandler.onInterrupt(() -> quit.complete(true));
        try (var replay = new ReplayView(run);
                PageServer unused = page.serve(replay, false, this)) {
            ReplayRecovery.recoverScenes(
                    run, new MemoryRun(catalogue, ProgramSettings.NONE, sumo.settings()), replay, quit::isDone);
            quit.join();
        }
        return 0;
    }
}
