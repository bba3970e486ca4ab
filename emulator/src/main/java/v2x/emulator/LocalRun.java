package v2x.emulator;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Catalogue;
import v2x.monitor.Monitor;
import v2x.monitor.Onlooker;
import v2x.network.host.Host;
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
    private volatile boolean interrupted;

    public LocalRun(Plan plan, RunFolder folder, Catalogue catalogue) {
        this.plan = plan;
        this.folder = folder;
        this.catalogue = catalogue;
    }

    @Override
    public Ending perform(Audience audience, @Nullable Onlooker onlooker) {
        Path path = folder.open(plan.scenario(), plan.mode());
        var narrator = new Narrator(audience, new Logs(path));
        long timeoutMs = plan.startTimeout().toMillis();
        var bus = new MemoryBus();
        if (onlooker != null || !plan.pace().equals(Pace.FLAT_OUT)) {
            bus.followWallClock();
        }
        Conductor conductor = bus.join(transport -> new Conductor(transport, plan, narrator));
        bus.join(transport -> new Monitor(transport, path, catalogue, timeoutMs, onlooker));
        bus.join(transport -> new Host(transport, Claim.ofShare(1, 1), catalogue, timeoutMs));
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
    }
}
