package v2x.cli;

import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import v2x.core.config.Catalogue;
import v2x.core.scenario.Scenario;
import v2x.emulator.ConductorRole;
import v2x.emulator.Invitation;
import v2x.emulator.Takeover;
import v2x.emulator.Venue;
import v2x.network.program.Roles;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.world.conductor.Plan;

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
    private VenueOptions venueOptions = new VenueOptions();

    @Mixin
    private PlanOptions planOptions = new PlanOptions();

    @Mixin
    private CamOptions cam = new CamOptions();

    @Override
    public Integer call() {
        long startedAtNanos = System.nanoTime();
        Venue venue = venueOptions.venue();
        Roles roles = controllers.rolesElsewhere();
        Scenario scenario = Takeover.apply(scenarioOptions.read(Catalogue.installed(), this::warn), roles);
        Invitation.of(scenario, roles, venue.broker(), null, venue.run()).ifPresent(err()::println);
        Plan plan = cam.connect(
                planOptions.plan(scenario, "distributed", venue.startTimeout(), startedAtNanos),
                venue.broker(),
                this::warn);
        var role = new ConductorRole(plan, venue, this::note);
        Signals.onInterrupt(role::interrupt);
        Ending ending;
        try (var unused = plan.bridge();
                var progress = new Progress(this, scenario)) {
            ending = role.perform(progress);
        }
        if (ending.status() == Status.FINISHED) {
            out().println(ending.digest() == null ? "Finished." : "Digest: " + ending.digest());
        }
        return exitAs(ending.status(), ending.cause());
    }
}
