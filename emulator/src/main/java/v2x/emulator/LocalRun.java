package v2x.emulator;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Catalogue;
import v2x.monitor.Monitor;
import v2x.monitor.Onlooker;
import v2x.network.host.Host;
import v2x.network.program.Programs;
import v2x.network.program.Roles;
import v2x.network.program.Switchboard;
import v2x.network.protocol.Claim;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.network.transport.MemoryBus;
import v2x.world.conductor.Audience;
import v2x.world.conductor.Conductor;
import v2x.world.conductor.Pace;
import v2x.world.conductor.Plan;

/** A run in this thread, with no broker. */
public final class LocalRun implements Run {
    private final Plan plan;
    private final RunFolder folder;
    private final Catalogue catalogue;
    private final Roles roles;
    private volatile boolean interrupted;
    private volatile @Nullable Switchboard inUse;

    public LocalRun(Plan plan, RunFolder folder, Catalogue catalogue, Roles roles) {
        Takeover.requireServed(plan.scenario(), roles);
        this.roles = roles;
        this.plan = plan;
        this.folder = folder;
        this.catalogue = catalogue;
    }

    @Override
    public Ending perform(Audience audience, @Nullable Onlooker onlooker) {
        Path path = folder.open(plan.scenario(), plan.mode());
        Provenance.of(roles).write(path);
        var logs = new Logs(path);
        Path controllerLog = logs.open("@controller", "controller");
        try (var programs = new Programs(roles, line -> Logs.append(controllerLog, Logs.stamped(line)));
                var switchboard = new Switchboard(programs, MemoryRun.newName(), null)) {
            inUse = switchboard;
            return perform(path, new Narrator(audience, logs), onlooker, switchboard);
        }
    }

    private Ending perform(Path path, Narrator narrator, @Nullable Onlooker onlooker, Switchboard switchboard) {
        long timeoutMs = plan.startTimeout().toMillis();
        var bus = new MemoryBus();
        if (onlooker != null || !plan.pace().equals(Pace.FLAT_OUT)) {
            bus.followWallClock();
        }
        Conductor conductor = bus.join(transport -> new Conductor(transport, plan, narrator));
        bus.join(transport -> new Monitor(transport, path, catalogue, timeoutMs, onlooker));
        bus.join(transport -> new Host(transport, Claim.ofShare(1, 1), catalogue, timeoutMs, switchboard));
        bus.run(() -> {
            if (interrupted) {
                conductor.stop(Status.INTERRUPTED, INTERRUPTED);
            }
        });
        return narrator.conclude(folder.settle(conductor));
    }

    @Override
    public void interrupt() {
        interrupted = true;
        Switchboard switchboard = inUse;
        if (switchboard != null) {
            switchboard.cancel();
        }
    }
}
