package v2x.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import v2x.emulator.BrokerSettings;
import v2x.emulator.StandaloneMonitor;
import v2x.input.config.TypeCatalogue;
import v2x.results.files.OutputFolder;

/** {@code v2x monitor}. */
@CommandLine.Command(
        name = "monitor",
        description = "Write the results and logs of a run whose conductor is elsewhere.",
        footer = "%nExample: v2x monitor --broker mqtt://lab-pc --run trial-1")
final class MonitorCommand extends Subcommand {
    @Mixin
    private StandaloneOptions standaloneOptions = new StandaloneOptions();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Mixin
    private WatchOptions watch = new WatchOptions();

    @CommandLine.Option(
            names = "--record-image",
            paramLabel = "ROLE=IMAGE",
            description = "Note in images.json what a container was started from. Repeatable.")
    private Map<String, String> images = new LinkedHashMap<>();

    @Override
    public Integer call() {
        BrokerSettings settings = standaloneOptions.settings();
        OutputFolder folder = results.folder(settings.run(), Map::of);
        var process = new StandaloneMonitor(folder, images, settings, this::note);
        return watch.perform(this, false, (again, observer, onInterrupt) -> {
            onInterrupt.accept(process::interrupt);
            try (folder) {
                return results.conclude(process.perform(TypeCatalogue.installed(), observer), folder.path(), this);
            }
        });
    }
}
