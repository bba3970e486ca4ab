package v2x.emulator;

import static v2x.protocol.conductor.ClockMode.UNPACED;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.Scenario;
import v2x.gateway.program.ProgramPool;
import v2x.gateway.program.ProgramRouter;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.TypeCatalogue;
import v2x.monitor.Monitor;
import v2x.monitor.RunObserver;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.protocol.ControlRequest;
import v2x.protocol.EmuMessage;
import v2x.protocol.GatewayBridge;
import v2x.protocol.HostClaim;
import v2x.protocol.conductor.Conductor;
import v2x.protocol.conductor.GroundTruth;
import v2x.protocol.conductor.ProgressListener;
import v2x.protocol.conductor.RunPlan;
import v2x.protocol.host.Host;
import v2x.protocol.transport.ConductorClient;
import v2x.protocol.transport.MemoryBus;
import v2x.protocol.transport.Participant;
import v2x.protocol.transport.Transport;
import v2x.results.files.OutputFolder;
import v2x.results.metrics.RunMetrics;
import v2x.results.metrics.RunOutputs;
import v2x.world.sumo.traci.SumoSettings;

/** Runs scenarios in the caller's thread, with no broker. Several threads may share one. */
public final class MemoryRun implements RunLauncher, AutoCloseable {
    private static final String MODE = "local";
    private static final AtomicLong RUNS = new AtomicLong();
    /** On a bus in memory, time passes only while nobody has anything to do. */
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    private enum FrameUse {
        MOTION,
        METRICS,
        METRICS_AND_DIGEST
    }

    private final TypeCatalogue catalogue;
    private final ProgramSettings programSettings;
    private final ProgramPool programs;
    private final SumoSettings sumo;
    private final Set<ProgramRouter> routersInUse = ConcurrentHashMap.newKeySet();
    private volatile Consumer<String> programLog = line -> {};
    private volatile boolean interrupted;

    public MemoryRun(TypeCatalogue catalogue) {
        this(catalogue, ProgramSettings.NONE);
    }

    /** With programs for external nodes, which serve one run after another until {@link #close}. */
    public MemoryRun(TypeCatalogue catalogue, ProgramSettings programSettings) {
        this(catalogue, programSettings, SumoSettings.DEFAULT);
    }

    /** The same, with a choice of SUMO for the scenarios that need it. */
    public MemoryRun(TypeCatalogue catalogue, ProgramSettings programSettings, SumoSettings sumo) {
        this.sumo = sumo.interruptedBy(this::interrupted);
        this.catalogue = catalogue;
        this.programSettings = programSettings;
        programs = new ProgramPool(programSettings, line -> programLog.accept(line));
    }

    /** From now on, passes on each line of the programs' standard error. */
    public void logProgramsTo(Consumer<String> log) {
        programLog = log;
    }

    /** The summary that {@code v2x run} would write, with no files. If the run fails, its status and cause say so. */
    public Summary run(Scenario scenario) {
        return run(scenario, frame -> {}, () -> false);
    }

    /** The same, passing each frame to {@code frames}. The run is interrupted once {@code stop} says so. */
    public Summary run(Scenario scenario, Consumer<EmuMessage.Frame> frames, BooleanSupplier stop) {
        return run(scenario, RunOutputs.ALL, frames, stop);
    }

    /** The same, computing only some of the results. */
    public Summary run(Scenario scenario, RunOutputs outputs, Consumer<EmuMessage.Frame> frames, BooleanSupplier stop) {
        return summarise(scenario, outputs, frames, stop, new EmuMessage.Confirm(0));
    }

    /** The same, with what the vehicles believe in the frames. */
    public Summary watch(Scenario scenario, Consumer<EmuMessage.Frame> frames, BooleanSupplier stop) {
        return summarise(
                scenario,
                RunOutputs.ALL,
                frames,
                stop,
                new EmuMessage.Steer(0, ControlRequest.of(ControlRequest.Operation.LOOK)));
    }

    private Summary summarise(
            Scenario scenario,
            RunOutputs outputs,
            Consumer<EmuMessage.Frame> frames,
            BooleanSupplier stop,
            EmuMessage opening) {
        var metrics = new RunMetrics(scenario, catalogue.metrics(), outputs);
        FrameUse use = outputs.digest() ? FrameUse.METRICS_AND_DIGEST : FrameUse.METRICS;
        return metrics.summary(MODE, passFrames(scenario, use, frames.andThen(metrics::add), stop, opening));
    }

    /** A run that is only for the states, gaps and collisions in its frames. It has no metrics, digest, receptions or sums. */
    public Ending passFrames(Scenario scenario, Consumer<EmuMessage.Frame> frames) {
        return passFrames(scenario, frames, () -> false);
    }

    /** The same, interrupted once {@code stop} says so. */
    public Ending passFrames(Scenario scenario, Consumer<EmuMessage.Frame> frames, BooleanSupplier stop) {
        return passFrames(scenario, FrameUse.MOTION, frames, stop, new EmuMessage.Confirm(0));
    }

    private Ending passFrames(
            Scenario scenario,
            FrameUse use,
            Consumer<EmuMessage.Frame> frames,
            BooleanSupplier stop,
            EmuMessage opening) {
        var plan = new RunPlan(
                scenario, MODE, false, List.of(), TIMEOUT, TIMEOUT, System.nanoTime(), UNPACED, GatewayBridge.NONE);
        Function<Transport, Participant> receiver = transport -> new FrameReceiver(transport, opening, frames);
        try (var world = GroundTruths.start(scenario, sumo)) {
            if (use != FrameUse.METRICS_AND_DIGEST) {
                world.skipDigest();
            }
            return conduct(
                            plan,
                            world,
                            new MemoryBus(),
                            1,
                            use == FrameUse.MOTION,
                            receiver,
                            new ProgressListener() {},
                            stop)
                    .ending();
        }
    }

    /** {@code v2x run --mode local}. The programs end with the run. */
    @Override
    public Ending perform(
            RunPlan plan, OutputFolder folder, ProgressListener listener, @Nullable RunObserver observer) {
        ControllerOverrides.requireServed(plan.scenario(), programSettings);
        try (programs;
                var world = RecordedWorld.begin(plan, folder, sumo)) {
            return record(plan, world.truth(), folder.path(), listener, observer);
        }
    }

    private Ending record(
            RunPlan plan, GroundTruth world, Path path, ProgressListener listener, @Nullable RunObserver observer) {
        ControllerProvenance.record(path, programSettings, sumo);
        var logs = new LogFolder(path);
        logProgramsTo(logs.writer("@controller", "controller"));
        var log = new ConductorLog(listener, logs);
        var bus = new MemoryBus();
        if (observer != null || !plan.pace().equals(UNPACED)) {
            bus.followWallClock();
        }
        Function<Transport, Participant> monitor = transport ->
                new Monitor(transport, path, catalogue, plan.startTimeout().toMillis(), observer);
        return log.conclude(conduct(plan, world, bus, 1, false, monitor, log, () -> false), path);
    }

    /** Carries out a run on a given bus, which may lose and reorder messages, with the nodes shared among several hosts. */
    Conductor conduct(
            RunPlan plan,
            MemoryBus bus,
            int hosts,
            Function<Transport, Participant> monitor,
            ProgressListener listener,
            BooleanSupplier stop) {
        try (var world = GroundTruths.start(plan.scenario(), sumo)) {
            return conduct(plan, world, bus, hosts, false, monitor, listener, stop);
        }
    }

    private Conductor conduct(
            RunPlan plan,
            GroundTruth world,
            MemoryBus bus,
            int hosts,
            boolean motionOnly,
            Function<Transport, Participant> monitor,
            ProgressListener listener,
            BooleanSupplier stop) {
        // A program tells its runs apart by their names.
        var router = new ProgramRouter(programs, "local-" + RUNS.incrementAndGet(), null);
        routersInUse.add(router);
        try (router) {
            Conductor conductor = bus.join(transport -> new Conductor(transport, plan, world, listener));
            if (bus.join(monitor) instanceof FrameReceiver) {
                world.skipSnapshots();
            }
            for (int share = 1; share <= hosts; share++) {
                HostClaim claim = HostClaim.ofShare(share, hosts);
                Host host = bus.join(transport -> new Host(
                        transport, claim, catalogue, plan.startTimeout().toMillis(), router));
                if (motionOnly) {
                    host.reportMotionOnly();
                }
            }
            bus.run(() -> {
                if (interrupted || stop.getAsBoolean()) {
                    conductor.stop(Status.INTERRUPTED, INTERRUPTED);
                }
            });
            return conductor;
        } finally {
            routersInUse.remove(router);
        }
    }

    /** Ends every run that is under way, and every later one. */
    @Override
    public void interrupt() {
        interrupted = true;
        routersInUse.forEach(ProgramRouter::cancel);
    }

    public boolean interrupted() {
        return interrupted;
    }

    @Override
    public void close() {
        programs.close();
    }

    /** Takes the monitor's place. A bus in memory neither drops nor reorders, so each frame is the next. */
    private static final class FrameReceiver extends ConductorClient {
        private final EmuMessage opening;
        private final Consumer<EmuMessage.Frame> consumer;

        FrameReceiver(Transport transport, EmuMessage opening, Consumer<EmuMessage.Frame> consumer) {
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
                tell(new EmuMessage.Closed(null));
            }
        }
    }
}
