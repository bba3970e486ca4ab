package v2x.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import v2x.core.scenario.Scenario;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.PluginJars;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.RunFiles;
import v2x.network.protocol.Status;
import v2x.results.files.OutputFolder;
import v2x.results.files.RunCommands;
import v2x.study.ParallelRuns;
import v2x.study.analysis.SpeedWarnings;
import v2x.study.measure.Requirements;
import v2x.study.measure.SummaryValues;

/** What the commands of many runs share. */
abstract class StudyCommand extends Subcommand {

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Option(
            names = "--require",
            paramLabel = "TEST",
            description = "What a run must meet, such as 'min_gap_m > 2'. Repeatable. The default is no collision.")
    List<String> requirements = new ArrayList<>();

    @Mixin
    JobsOption jobs = new JobsOption();

    @Mixin
    ControllerOptions controllers = new ControllerOptions();

    @Mixin
    private SumoOptions sumo = new SumoOptions();

    private @Nullable OutputFolder claimed;

    /** Takes the folder for this command alone, until it ends. */
    final OutputFolder claim(OutputFolder folder) {
        claimed = folder;
        return folder.claim();
    }

    /** Does the runs. What it returns is called once the progress bar is gone, to print and give the exit status. */
    abstract IntSupplier study(ParallelRuns runs);

    ProgramSettings programs() {
        return host().programs(controllers);
    }

    /** What to tell the user after Ctrl-C. */
    String afterInterruption() {
        return "";
    }

    @Override
    public final Integer call() {
        try {
            return perform();
        } finally {
            if (claimed != null) {
                claimed.close();
            }
        }
    }

    private int perform() {
        int threads = jobs.threads();
        IntSupplier conclusion;
        try (var progress = new ProgressDisplay(this);
                var runs =
                        new ParallelRuns(TypeCatalogue.installed(), programs(), sumo.settings(), threads, progress)) {
            host().onInterrupt(runs::interrupt);
            conclusion = study(runs);
        } catch (CancellationException e) {
            note("interrupted." + afterInterruption());
            return Status.INTERRUPTED.exitCode();
        }
        return conclusion.getAsInt();
    }

    /** The one scenario of a search. */
    final Scenario read(ParallelRuns runs, Requirements required) {
        Scenario read = runs.read(ScenarioOptions.find(scenario.name()), scenario.settings());
        SummaryValues.checkVehicles(required.measures(), read);
        read.notes().forEach(this::warn);
        SpeedWarnings.of(read).forEach(this::warn);
        return read;
    }

    /** The flags that bring in the user's own code, which {@code v2x run} needs too. */
    final List<String> ownCode() {
        var flags = new ArrayList<>(typed("controllers"));
        PluginJars.inUse().forEach(jar -> flags.add("--plugin=" + jar));
        return flags;
    }

    /** Those, and the flag that finds SUMO. */
    final List<String> runFlags() {
        return Stream.concat(ownCode().stream(), typed("sumo").stream()).toList();
    }

    /** The command that runs the scenario which a search has saved in this folder. */
    final String repeatCommand(OutputFolder folder, Requirements required) {
        return new RunCommands(RunCommands.currentFolder())
                .line(
                        folder.path().resolve(RunFiles.SCENARIO),
                        Stream.concat(runFlags().stream(), required.flags().stream())
                                .toList());
    }
}
