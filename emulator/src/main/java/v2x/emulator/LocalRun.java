package v2x.emulator;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import v2x.gateway.program.ProgramPool;
import v2x.gateway.program.ProgramRouter;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.TypeCatalogue;
import v2x.monitor.Monitor;
import v2x.monitor.RunObserver;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.protocol.HostClaim;
import v2x.protocol.conductor.ClockMode;
import v2x.protocol.conductor.Conductor;
import v2x.protocol.conductor.ProgressListener;
import v2x.protocol.conductor.RunPlan;
import v2x.protocol.host.Host;
import v2x.protocol.transport.MemoryBus;
import v2x.world.World;

/** A run in this thread, with no broker. */
public final class LocalRun implements RunLauncher {
    private final RunPlan plan;
    private final RunFolder folder;
    private final TypeCatalogue catalogue;
    private final ProgramSettings programSettings;
    private volatile boolean interrupted;
    private volatile @Nullable ProgramRouter inUse;

    public LocalRun(RunPlan plan, RunFolder folder, TypeCatalogue catalogue, ProgramSettings programSettings) {
        ControllerOverrides.requireServed(plan.scenario(), programSettings);
        this.programSettings = programSettings;
        this.plan = plan;
        this.folder = folder;
        this.catalogue = catalogue;
    }

    @Override
    public Ending perform(ProgressListener listener, @Nullable RunObserver observer) {
        Path path = folder.open(plan.scenario(), plan.mode());
        ControllerProvenance.of(programSettings).write(path);
        var logs = new LogFolder(path);
        Path controllerLog = logs.open("@controller", "controller");
        try (var programs = new ProgramPool(
                        programSettings, line -> LogFolder.append(controllerLog, LogFolder.stamped(line)));
                var router = new ProgramRouter(programs, MemoryRun.newName(), null)) {
            inUse = router;
            return perform(path, new ConductorLog(listener, logs), observer, router);
        }
    }

    private Ending perform(Path path, ConductorLog conductorLog, @Nullable RunObserver observer, ProgramRouter router) {
        long timeoutMs = plan.startTimeout().toMillis();
        var bus = new MemoryBus();
        if (observer != null || !plan.pace().equals(ClockMode.FLAT_OUT)) {
            bus.followWallClock();
        }
        Conductor conductor =
                bus.join(transport -> new Conductor(transport, plan, new World(plan.scenario()), conductorLog));
        bus.join(transport -> new Monitor(transport, path, catalogue, timeoutMs, observer));
        bus.join(transport -> new Host(transport, HostClaim.ofShare(1, 1), catalogue, timeoutMs, router));
        bus.run(() -> {
            if (interrupted) {
                conductor.stop(Status.INTERRUPTED, INTERRUPTED);
            }
        });
        return conductorLog.conclude(folder.settle(conductor));
    }

    @Override
    public void interrupt() {
        interrupted = true;
        ProgramRouter router = inUse;
        if (router != null) {
            router.cancel();
        }
    }
}
