package v2x.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.emulator.BrokerSettings;
import v2x.emulator.ControllerConnectionInfo;
import v2x.emulator.StandaloneConductor;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.TypeCatalogue;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.protocol.conductor.RunPlan;
import v2x.world.sumo.traci.SumoSettings;

/** {@code v2x conduct}. */
@CommandLine.Command(
        name = "conduct",
        description = "Conduct a scenario whose nodes and monitor you start yourself, in any order and on any machine.",
        footer = "%nExample: v2x conduct mlt-merge --loss 30%% --broker mqtt://lab-pc --run trial-1")
final class ConductCommand extends Subcommand {
    @Mixin
    private ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Mixin
    private ControllerOptions controllers = new ControllerOptions();

    @Mixin
    private StandaloneOptions standaloneOptions = new StandaloneOptions();

    @Mixin
    private ConductorOptions conductorOptions = new ConductorOptions();

    @Mixin
    private CamOptions cam = new CamOptions();

    @Mixin
    private AppOptions apps = new AppOptions();

    @Option(
            names = "--sumo-out",
            paramLabel = "DIR",
            description = "For a SUMO road: keep SUMO's outputs and log in this new folder.")
    private @Nullable String sumoOut;

    private SumoSettings sumo(Scenario scenario) {
        SumoSettings settings = conductorOptions.sumo(scenario);
        if (sumoOut == null) {
            return settings;
        }
        Path folder = FlagValues.path(sumoOut);
        String[] held = folder.toFile().list();
        if (Files.exists(folder) && (held == null || held.length > 0)) {
            throw new InputException("--sumo-out " + folder + " exists already. Name a new or empty folder.");
        }
        return settings.in(folder);
    }

    @Override
    public Integer call() {
        long startedAtNanos = System.nanoTime();
        BrokerSettings settings = standaloneOptions.settings();
        ProgramSettings programSettings = controllers.programs();
        Scenario scenario = scenarioOptions.read(TypeCatalogue.installed(), programSettings, this::warn);
        SumoSettings sumo = sumo(scenario);
        ControllerConnectionInfo.of(scenario, programSettings, settings.broker(), null, settings.run())
                .ifPresent(err()::println);
        RunPlan plan = cam.connect(
                apps.serve(
                        conductorOptions.plan(scenario, "distributed", settings.startTimeout(), startedAtNanos), this),
                settings.broker(),
                this::warn);
        var process = new StandaloneConductor(plan, settings, sumo, this::note);
        InterruptHandler.onInterrupt(process::interrupt);
        Ending ending;
        try (var unused = plan.bridge();
                var unusedApps = plan.apps();
                var progress = new ProgressDisplay(this, scenario)) {
            ending = process.perform(progress);
        }
        if (ending.status() == Status.FINISHED) {
            out().println(ending.digest() == null ? "Finished." : "Digest: " + ending.digest());
        }
        return exitAs(ending.status(), ending.cause());
    }
}
