package v2x.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.emulator.HostPlacement;
import v2x.emulator.MemoryRun;
import v2x.emulator.ProcessRun;
import v2x.emulator.RunLauncher;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.TypeCatalogue;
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
            "  v2x run mlt-merge --mode local --loss 30%% --delay 50ms --out lossy",
            "  v2x run my.yaml --controller \"followers=python3 my.py\" --set params.gain=0.5",
            "  v2x run my.yaml --plugin my.jar --set defaults.controller=time-gap"
        })
final class RunCommand extends Subcommand {
    private static final String LOCAL = "local";
    private static final String PROCESSES = "processes";

    @Mixin
    private ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Option(
            names = "--mode",
            paramLabel = "MODE",
            description =
                    "processes (the default): a JVM for each node, over MQTT. local: one JVM and no broker, with the"
                            + " same result.")
    private String mode = PROCESSES;

    @Option(names = "--processes", paramLabel = "N", description = "Spread the nodes over N processes.")
    private @Nullable Integer processes;

    @Mixin
    private ControllerOptions controllers = new ControllerOptions();

    @Mixin
    private WatchOptions watch = new WatchOptions();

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
        mode = FlagValues.oneOf("--mode", mode, PROCESSES, LOCAL);
        BrokerAddress broker = brokerOptions.broker();
        checkFlags(broker);
        ProcessRun.RunName name = ProcessRun.RunName.orRandom(brokerOptions.runName());
        TypeCatalogue catalogue = TypeCatalogue.installed();
        ProgramSettings programSettings = controllers.installedPrograms();
        Scenario scenario = scenarioOptions.read(catalogue, programSettings, this::warn);
        RunPlan planned = conductorOptions.plan(scenario, mode, brokerOptions.startTimeout(), startedAtNanos);
        SumoSettings sumo = conductorOptions.sumo(scenario);
        OutputFolder first = results.folder(scenario);
        if (broker == null && !planned.taps().isEmpty()) {
            warn("nobody can listen to --tap " + (mode.equals(LOCAL) ? "in local mode" : "on the embedded broker")
                    + ". Use --broker with a broker of your own.");
        }
        return watch.perform(this, true, (again, observer, onInterrupt) -> {
            OutputFolder folder = again ? first.again() : first;
            RunPlan fresh = again
                    ? conductorOptions.plan(scenario, mode, brokerOptions.startTimeout(), System.nanoTime())
                    : planned;
            RunPlan plan = cam.connect(apps.serve(fresh, this), broker, this::warn);
            RunLauncher run = mode.equals(LOCAL)
                    ? new MemoryRun(catalogue, programSettings, sumo)
                    : new ProcessRun(HostPlacement.of(scenario, processes), broker, name, programSettings, sumo);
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

    private void checkFlags(@Nullable BrokerAddress broker) {
        FlagValues.requirePositive("--processes", processes);
        if (mode.equals(LOCAL) && (broker != null || processes != null)) {
            throw new InputException("--mode local uses one JVM and no broker. Leave out either it or "
                    + (broker != null ? "--broker." : "--processes."));
        }
    }
}
