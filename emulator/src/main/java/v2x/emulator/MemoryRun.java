package v2x.emulator;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import v2x.core.config.Catalogue;
import v2x.core.scenario.Scenario;
import v2x.monitor.Monitor;
import v2x.monitor.metrics.Metrics;
import v2x.monitor.metrics.Summary;
import v2x.network.host.Host;
import v2x.network.program.Programs;
import v2x.network.program.Switchboard;
import v2x.network.protocol.Attendant;
import v2x.network.protocol.Claim;
import v2x.network.protocol.Emu;
import v2x.network.protocol.Request;
import v2x.network.protocol.Status;
import v2x.network.transport.MemoryBus;
import v2x.network.transport.Transport;
import v2x.world.conductor.Audience;
import v2x.world.conductor.Conductor;
import v2x.world.conductor.Plan;

/** Runs scenarios in the caller's thread, with no broker and no files. Several threads may share one. */
public final class MemoryRun {
    private static final String MODE = "local";
    private static final AtomicLong RUNS = new AtomicLong();
    /** On a bus in memory, time passes only while nobody has anything to do. */
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    private final Catalogue catalogue;
    private final Programs programs;

    public MemoryRun(Catalogue catalogue) {
        this(catalogue, Programs.none());
    }

    /** With programs for external nodes, which serve one run after another. The caller closes them. */
    public MemoryRun(Catalogue catalogue, Programs programs) {
        this.programs = programs;
        this.catalogue = catalogue;
    }

    /** The summary that {@code v2x run} would write. If the run fails, its status and cause say so. */
    public Summary run(Scenario scenario) {
        return run(scenario, frame -> {}, () -> false);
    }

    /** The same, showing each frame to {@code onlooker}. The run is interrupted once {@code enough} says so. */
    public Summary run(Scenario scenario, Consumer<Emu.Frame> onlooker, BooleanSupplier enough) {
        return run(scenario, onlooker, enough, new Emu.Confirm(0));
    }

    /** The same, with the vehicles' outlooks in the frames. */
    public Summary watch(Scenario scenario, Consumer<Emu.Frame> onlooker, BooleanSupplier enough) {
        return run(scenario, onlooker, enough, new Emu.Steer(0, Request.of(Request.Kind.LOOK)));
    }

    private Summary run(Scenario scenario, Consumer<Emu.Frame> onlooker, BooleanSupplier enough, Emu opening) {
        try (var switchboard = new Switchboard(programs, newName(), null)) {
            return run(scenario, onlooker, enough, opening, switchboard);
        }
    }

    /** A program tells its runs apart by their names. */
    static String newName() {
        return "local-" + RUNS.incrementAndGet();
    }

    private Summary run(
            Scenario scenario,
            Consumer<Emu.Frame> onlooker,
            BooleanSupplier enough,
            Emu opening,
            Switchboard switchboard) {
        var plan = new Plan(scenario, MODE, false, List.of(), TIMEOUT, TIMEOUT, System.nanoTime());
        var metrics = new Metrics(scenario);
        var bus = new MemoryBus();
        Conductor conductor = bus.join(transport -> new Conductor(transport, plan, new Audience() {}));
        bus.join(transport -> new FrameTaker(transport, opening, onlooker.andThen(metrics::add)));
        bus.join(transport -> new Host(transport, Claim.ofShare(1, 1), catalogue, TIMEOUT.toMillis(), switchboard));
        bus.run(() -> {
            if (enough.getAsBoolean()) {
                conductor.stop(Status.INTERRUPTED, Run.INTERRUPTED);
            }
        });
        return metrics.summary(MODE, conductor.ending());
    }

    /** Takes the monitor's place. A bus in memory neither drops nor reorders, so each frame is the next. */
    private static final class FrameTaker extends Attendant {

        private final Emu opening;
        private final Consumer<Emu.Frame> consumer;

        FrameTaker(Transport transport, Emu opening, Consumer<Emu.Frame> consumer) {
            super(transport, Emu.MONITOR, Claim.NOTHING, TIMEOUT.toMillis());
            this.opening = opening;
            this.consumer = consumer;
        }

        @Override
        protected void onEmu(Emu message, long nowMs) {
            if (message instanceof Emu.Open open && welcomedAs(open.instance())) {
                tell(opening);
            } else if (message instanceof Emu.Frame frame) {
                consumer.accept(frame);
                if (frame.border() % Monitor.framesPerConfirmation(frame) == 0) {
                    tell(new Emu.Confirm(frame.border() + 1));
                }
            } else if (message instanceof Emu.Close) {
                tell(new Emu.Closed());
            }
        }
    }
}
