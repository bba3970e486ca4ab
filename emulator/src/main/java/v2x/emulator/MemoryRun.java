package v2x.emulator;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import v2x.core.scenario.Scenario;
import v2x.gateway.program.ProgramPool;
import v2x.gateway.program.ProgramRouter;
import v2x.input.config.TypeCatalogue;
import v2x.monitor.Monitor;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Status;
import v2x.protocol.ControlRequest;
import v2x.protocol.EmuMessage;
import v2x.protocol.HostClaim;
import v2x.protocol.conductor.Conductor;
import v2x.protocol.conductor.ProgressListener;
import v2x.protocol.conductor.RunPlan;
import v2x.protocol.host.Host;
import v2x.protocol.transport.ConductorClient;
import v2x.protocol.transport.MemoryBus;
import v2x.protocol.transport.Transport;
import v2x.results.metrics.RunMetrics;
import v2x.world.World;

/** Runs scenarios in the caller's thread, with no broker and no files. Several threads may share one. */
public final class MemoryRun {
    private static final String MODE = "local";
    private static final AtomicLong RUNS = new AtomicLong();
    /** On a bus in memory, time passes only while nobody has anything to do. */
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    private final TypeCatalogue catalogue;
    private final ProgramPool programs;

    public MemoryRun(TypeCatalogue catalogue) {
        this(catalogue, ProgramPool.none());
    }

    /** With programs for external nodes, which serve one run after another. The caller closes them. */
    public MemoryRun(TypeCatalogue catalogue, ProgramPool programs) {
        this.programs = programs;
        this.catalogue = catalogue;
    }

    /** The summary that {@code v2x run} would write. If the run fails, its status and cause say so. */
    public Summary run(Scenario scenario) {
        return run(scenario, frame -> {}, () -> false);
    }

    /** The same, showing each frame to {@code onlooker}. The run is interrupted once {@code enough} says so. */
    public Summary run(Scenario scenario, Consumer<EmuMessage.Frame> onlooker, BooleanSupplier enough) {
        return run(scenario, onlooker, enough, new EmuMessage.Confirm(0));
    }

    /** The same, with the vehicles' outlooks in the frames. */
    public Summary watch(Scenario scenario, Consumer<EmuMessage.Frame> onlooker, BooleanSupplier enough) {
        return run(
                scenario, onlooker, enough, new EmuMessage.Steer(0, ControlRequest.of(ControlRequest.Operation.LOOK)));
    }

    private Summary run(
            Scenario scenario, Consumer<EmuMessage.Frame> onlooker, BooleanSupplier enough, EmuMessage opening) {
        try (var router = new ProgramRouter(programs, newName(), null)) {
            return run(scenario, onlooker, enough, opening, router);
        }
    }

    /** A program tells its runs apart by their names. */
    static String newName() {
        return "local-" + RUNS.incrementAndGet();
    }

    private Summary run(
            Scenario scenario,
            Consumer<EmuMessage.Frame> onlooker,
            BooleanSupplier enough,
            EmuMessage opening,
            ProgramRouter router) {
        var plan = new RunPlan(scenario, MODE, false, List.of(), TIMEOUT, TIMEOUT, System.nanoTime());
        var metrics = new RunMetrics(scenario);
        var bus = new MemoryBus();
        Conductor conductor = bus.join(
                transport -> new Conductor(transport, plan, new World(plan.scenario()), new ProgressListener() {}));
        bus.join(transport -> new FrameTaker(transport, opening, onlooker.andThen(metrics::add)));
        bus.join(transport -> new Host(transport, HostClaim.ofShare(1, 1), catalogue, TIMEOUT.toMillis(), router));
        bus.run(() -> {
            if (enough.getAsBoolean()) {
                conductor.stop(Status.INTERRUPTED, RunLauncher.INTERRUPTED);
            }
        });
        return metrics.summary(MODE, conductor.ending());
    }

    /** Takes the monitor's place. A bus in memory neither drops nor reorders, so each frame is the next. */
    private static final class FrameTaker extends ConductorClient {

        private final EmuMessage opening;
        private final Consumer<EmuMessage.Frame> consumer;

        FrameTaker(Transport transport, EmuMessage opening, Consumer<EmuMessage.Frame> consumer) {
            super(transport, EmuMessage.MONITOR, HostClaim.NOTHING, TIMEOUT.toMillis());
            this.opening = opening;
            this.consumer = consumer;
        }

        @Override
        protected void onEmu(EmuMessage message, long nowMs) {
            if (message instanceof EmuMessage.Open open && welcomedAs(open.instance())) {
                tell(opening);
            } else if (message instanceof EmuMessage.Frame frame) {
                consumer.accept(frame);
                if (frame.border() % Monitor.framesPerConfirmation(frame) == 0) {
                    tell(new EmuMessage.Confirm(frame.border() + 1));
                }
            } else if (message instanceof EmuMessage.Close) {
                tell(new EmuMessage.Closed());
            }
        }
    }
}
