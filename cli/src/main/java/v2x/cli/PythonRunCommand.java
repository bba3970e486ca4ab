package v2x.cli;

import java.time.Duration;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.emulator.ControllerOverrides;
import v2x.emulator.MemoryRun;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.RecordKeys;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.ScenarioWriter;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.protocol.EmuMessage;
import v2x.protocol.conductor.RunPlan;
import v2x.results.files.OutputFolder;
import v2x.results.files.SummaryFile;

/** {@code v2x run --mode local} for Python. It replies with the summary, and writes no file without {@code --out}. */
@CommandLine.Command(name = "run")
final class PythonRunCommand extends Subcommand {
    private static final Duration START_TIMEOUT = Duration.ofSeconds(60);

    /** Nobody is asked at a run's last border, so an episode runs on until its last observation is made. */
    private static final Duration OVERTIME = Duration.ofSeconds(10);

    private static final long MOST_COPIED_BYTES = 1 << 20;

    private final PythonCall call;

    @Mixin
    private ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Mixin
    private ControllerOptions controllers = new ControllerOptions();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Mixin
    private ConductorOptions conductorOptions = new ConductorOptions();

    /** For an Env, which is told of collisions as they happen, and cancels the run when it has seen enough. */
    @Option(names = "--episode")
    private boolean episode;

    PythonRunCommand(PythonCall call) {
        this.call = call;
    }

    @Override
    public Integer call() {
        long startedAtNanos = System.nanoTime();
        TypeCatalogue catalogue = TypeCatalogue.installed();
        ProgramSettings programs = call.programs(controllers);
        Scenario scenario = scenarioOptions.read(catalogue, programs, this::warn);
        ControllerOverrides.requireServed(scenario, programs);
        sendFiles(scenario);
        try (var runner = new MemoryRun(catalogue, programs, conductorOptions.sumo(scenario))) {
            call.onInterrupt(runner::interrupt);
            if (results.namesFolder()) {
                return record(runner, conductorOptions.plan(scenario, "local", START_TIMEOUT, startedAtNanos));
            }
            runner.logProgramsTo(System.err::println);
            if (episode) {
                return runEpisode(runner, scenario);
            }
            Summary summary = runner.run(scenario);
            call.reply("summary", summary);
            return exitAs(summary.status(), summary.cause());
        }
    }

    /** Python repeats the run when its tables are wanted, and by then the user may have edited these files. */
    private void sendFiles(Scenario scenario) {
        long bytes = scenarioOptions.sources().stream()
                .mapToLong(source -> source.toFile().length())
                .sum();
        if (bytes > 0 && bytes <= MOST_COPIED_BYTES) {
            call.reply("files", ScenarioWriter.files(scenario));
        }
    }

    private int record(MemoryRun runner, RunPlan plan) {
        try (OutputFolder folder = results.folder(plan.scenario());
                var progress = new ProgressDisplay(this)) {
            Ending ending = runner.perform(plan, folder, progress, null);
            if (ending.status() == Status.FINISHED) {
                call.reply("summary", SummaryFile.read(folder.path()));
            }
            return exitAs(ending.status(), ending.cause());
        }
    }

    private int runEpisode(MemoryRun runner, Scenario scenario) {
        Timing timing = Timing.of(scenario);
        call.reply("duration", timing.seconds(timing.endTick()));
        Duration longer = scenario.tick().multipliedBy(timing.endTick() + timing.tickAtOrAfter(OVERTIME.toNanos()));
        Ending ending = runner.passFrames(RecordKeys.with(scenario, "duration", longer), this::sendCollisions);
        return exitAs(ending.status(), ending.cause());
    }

    private void sendCollisions(EmuMessage.Frame frame) {
        if (!frame.collisions().isEmpty()) {
            call.reply("collisions", frame.collisions());
        }
    }
}
