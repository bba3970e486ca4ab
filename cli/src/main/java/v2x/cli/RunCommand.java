package v2x.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.ViewSettings;
import v2x.emulator.HostPlacement;
import v2x.emulator.MemoryRun;
import v2x.emulator.ProcessRun;
import v2x.emulator.RunLauncher;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.KeyOverride;
import v2x.mqtt.BrokerAddress;
import v2x.network.protocol.Ending;
import v2x.protocol.conductor.RunPlan;
import v2x.results.files.OutputFolder;
import v2x.world.sumo.traci.SumoSettings;

/** {@code v2x run}. */
@CommandLine.Command(
        name = "run",
        description = "Run a scenario, and write its results and report.",
        footer = {
            "%nExamples:",
            "  v2x run mlt-merge",
            "  v2x run demo --watch --against defaults.guard=true",
            "  v2x run mlt-merge --mode local --loss 30%% --delay 50ms --out lossy",
            "  v2x run my.yaml --controller \"followers=python3 my.py\" --set params.gain=0.5",
            "  v2x run my.yaml --plugin my.jar --set defaults.controller=time-gap"
        })
final class RunCommand extends Subcommand {
    private static final String LOCAL = "local";
    private static final String PROCESSES = "processes";
    private static final double MOST_WATCHED_ROUNDS_PER_S = 200;

    @Mixin
    private ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Option(
            names = "--mode",
            paramLabel = "MODE",
            description =
                    "processes (the default): a JVM for each node, over MQTT. local: one JVM and no broker, with the"
                            + " same result.")
    private @Nullable String givenMode;

    private String mode = PROCESSES;

    @Option(names = "--processes", paramLabel = "N", description = "Spread the nodes over N processes.")
    private @Nullable Integer processes;

    @Mixin
    private ControllerOptions controllers = new ControllerOptions();

    @Mixin
    private WatchOptions watch = new WatchOptions();

    @Option(
            names = "--against",
            paramLabel = "PATH=VALUE",
            description = "With --watch: a second run with this key changed, side by side and in step. Repeatable.")
    private List<String> against = new ArrayList<>();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Mixin
    private ConductorOptions conductorOptions = new ConductorOptions();

    @Mixin
    private BrokerOptions brokerOptions = new BrokerOptions();

    @Mixin
    private CamOptions cam = new CamOptions();

    @Mixin
    private AppOptions apps = new AppOptions();

    @Override
    public Integer call() {
        long startedAtNanos = System.nanoTime();
        mode = FlagValues.oneOf("--mode", requireNonNullElse(givenMode, PROCESSES), PROCESSES, LOCAL);
        BrokerAddress broker = brokerOptions.broker();
        checkFlags(broker);
        ProcessRun.RunName name = ProcessRun.RunName.orRandom(brokerOptions.runName());
        TypeCatalogue catalogue = TypeCatalogue.installed();
        ProgramSettings programSettings = controllers.installedPrograms();
        Scenario scenario = scenarioOptions.read(catalogue, programSettings, this::warn);
        if (givenMode == null && processes == null && broker == null && opensTooFastForProcesses(scenario)) {
            mode = LOCAL;
            note(
                    "this runs in one JVM, since processes cannot keep up with its view.speed. The result is the same. For a JVM for each node, add --mode processes.");
        }
        RunPlan planned = plan(scenario, startedAtNanos);
        SumoSettings sumo = conductorOptions.sumo(scenario);

        if (broker == null && !planned.taps().isEmpty()) {
            warn("nobody can listen to --tap " + (mode.equals(LOCAL) ? "in local mode" : "on the embedded broker")
                    + ". Use --broker with a broker of your own.");
        }
        if (!against.isEmpty()) {
            return runSideBySide(scenario, programSettings, broker, name);
        }
        OutputFolder first = results.folder(scenario);
        return watch.perform(this, true, (again, observer, onInterrupt) -> {
            OutputFolder folder = again ? first.again() : first;
            RunPlan fresh = again ? plan(scenario, System.nanoTime()) : planned;
            RunPlan plan = cam.connect(apps.serve(fresh, this), broker, this::warn);
            RunLauncher run = launcher(scenario, programSettings, broker, name, sumo);
            onInterrupt.accept(run::interrupt);
            try (folder) {
                Ending ending;
                try (var unused = plan.bridge();
                        var unusedApps = plan.apps();
                        var progress = new ProgressDisplay(this, scenario)) {
                    ending = run.perform(plan, folder, progress, observer);
                }
                return results.conclude(ending, folder.path(), this);
            }
        });
    }

    private boolean opensTooFastForProcesses(Scenario scenario) {
        double speed = ViewSettings.of(scenario).speed();
        Timing timing = Timing.of(scenario);
        return watch.watching()
                && !conductorOptions.pace().realtime()
                && speed > 1
                && speed / timing.seconds(timing.roundTicks()) > MOST_WATCHED_ROUNDS_PER_S;
    }

    private RunLauncher launcher(
            Scenario scenario,
            ProgramSettings programSettings,
            @Nullable BrokerAddress broker,
            ProcessRun.RunName name,
            SumoSettings sumo) {
        return mode.equals(LOCAL)
                ? new MemoryRun(TypeCatalogue.installed(), programSettings, sumo)
                : new ProcessRun(HostPlacement.of(scenario, processes), broker, name, programSettings, sumo);
    }

    private int runSideBySide(
            Scenario first, ProgramSettings programSettings, @Nullable BrokerAddress broker, ProcessRun.RunName name) {
        List<KeyOverride> changes = against.stream()
                .map(change -> KeyOverride.parse("--against", change))
                .toList();
        List<Scenario> scenarios = List.of(
                first,
                scenarioOptions.read(
                        TypeCatalogue.installed(), programSettings, changes, warning -> warn("B: " + warning)));
        SideBySideRun.check(first, scenarios.get(1));
        List<String> labels = List.of("as given", "with " + String.join(", ", against));
        var folders = new ArrayList<OutputFolder>();
        for (int side = 0; side < scenarios.size(); side++) {
            // What either side refuses is refused before the page is up.
            var unusedPlan = cam.connect(plan(scenarios.get(side), System.nanoTime()), broker, this::warn);
            var unusedSumo = conductorOptions.sumo(scenarios.get(side));
            folders.add(results.folder(scenarios.get(side), SideBySideRun.NAMES.get(side)));
        }
        return watch.performPair(this, labels, (again, both) -> {
            List<SideBySideRun.EndedRun> ended = both.perform((side, observer, onInterrupt) -> {
                Scenario scenario = scenarios.get(side);
                var ownName = new ProcessRun.RunName(name.text() + "-" + SideBySideRun.NAMES.get(side), name.random());
                RunLauncher run = launcher(scenario, programSettings, broker, ownName, conductorOptions.sumo(scenario));
                onInterrupt.accept(run::interrupt);
                try (OutputFolder folder = again ? folders.get(side).again() : folders.get(side);
                        var progress = side == 0 ? new ProgressDisplay(this, scenario) : new ProgressDisplay(this)) {
                    Ending ending = run.perform(plan(scenario, System.nanoTime()), folder, progress, observer);
                    return new SideBySideRun.EndedRun(ending, folder.path());
                }
            });
            return SideBySideRun.conclude(ended, labels, results, this);
        });
    }

    private RunPlan plan(Scenario scenario, long startedAtNanos) {
        return conductorOptions.plan(scenario, mode, brokerOptions.startTimeout(), startedAtNanos);
    }

    private void checkFlags(@Nullable BrokerAddress broker) {
        if (!against.isEmpty() && !watch.watching()) {
            throw new InputException(
                    "--against shows two runs on the live page. Add --watch, or compare values with v2x sweep --vary.");
        }
        if (!against.isEmpty()
                && (conductorOptions.pace().realtime()
                        || !typed("cam").isEmpty()
                        || !typed("apps").isEmpty())) {
            throw new InputException(
                    "--against holds two runs in step, which --clock realtime, --cam and --app-... cannot join. Leave them out.");
        }
        FlagValues.requirePositive("--processes", processes);
        if (mode.equals(LOCAL) && (broker != null || processes != null)) {
            throw new InputException("--mode local uses one JVM and no broker. Leave out either it or "
                    + (broker != null ? "--broker." : "--processes."));
        }
    }
}
