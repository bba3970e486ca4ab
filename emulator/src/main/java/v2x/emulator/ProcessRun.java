package v2x.emulator;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import v2x.monitor.MonitorMain;
import v2x.monitor.Onlooker;
import v2x.network.mqtt.Admission;
import v2x.network.mqtt.Broker;
import v2x.network.mqtt.Launch;
import v2x.network.mqtt.Loop;
import v2x.network.mqtt.MqttTransport;
import v2x.network.mqtt.StallProbe;
import v2x.network.program.Roles;
import v2x.network.protocol.Claim;
import v2x.network.protocol.Emu;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.world.conductor.Audience;
import v2x.world.conductor.Conductor;
import v2x.world.conductor.Plan;

/** A run with the conductor in this JVM, and the monitor and each host in one of their own. */
public final class ProcessRun implements Run {
    /** Long enough for a broker that was started a moment ago, short enough for a mistyped port. */
    private static final long BROKER_WAIT_NANOS = 4_000_000_000L;

    private final Plan plan;
    private final RunFolder folder;
    private final List<Placement> hosts;
    private final @Nullable Broker outside;
    private final Name name;
    private final Roles roles;
    private final Loop loop = new Loop();

    /** The run's level in every topic. Nobody else can have one that was drawn at random. */
    public record Name(String text, boolean drawn) {
        public static Name orDrawn(Optional<String> given) {
            return new Name(
                    given.orElseGet(() -> "run-" + UUID.randomUUID().toString().substring(0, 8)), given.isEmpty());
        }
    }

    /** With no broker given, the run starts its own. */
    public ProcessRun(
            Plan plan, RunFolder folder, List<Placement> hosts, @Nullable Broker outside, Name name, Roles roles) {
        this.roles = roles;
        this.plan = plan;
        this.folder = folder;
        this.hosts = hosts;
        this.outside = outside;
        this.name = name;
    }

    @Override
    public Ending perform(Audience audience, @Nullable Onlooker onlooker) {
        if (outside != null) {
            return perform(outside, null, audience, onlooker);
        }
        try (var embedded = new EmbeddedBroker()) {
            return perform(embedded.address(), embedded.admitControllers(name.text()), audience, onlooker);
        }
    }

    /** {@code guest} is how controllers get into the embedded broker. */
    private Ending perform(Broker broker, @Nullable Broker guest, Audience audience, @Nullable Onlooker onlooker) {
        long giveUpNanos = System.nanoTime() + BROKER_WAIT_NANOS;
        try (var transport = MqttTransport.connect(
                broker, name.text(), "conductor", () -> !loop.stopping() && System.nanoTime() < giveUpNanos)) {
            if (outside != null) {
                Admission.requireEcho(transport, name.text(), Emu.TO_ALL);
                Admission.requireEcho(transport, name.text(), Emu.from(Emu.MONITOR));
                if (!name.drawn()) {
                    Admission.requireNoConductor(transport, name.text());
                }
            }
            var logs = new Logs(folder.open(plan.scenario(), plan.mode()));
            Provenance.of(roles).write(folder.path());
            var narrator = new Narrator(audience, logs);
            narrator.log("run " + name.text() + " on " + broker);
            if (outside != null && !plan.pace().realtime()) {
                StallProbe.warning(transport).ifPresent(narrator::warn);
            }
            Invitation.of(plan.scenario(), roles, broker, guest, name.text()).ifPresent(audience::invite);
            var conductor = new Conductor(transport, plan, narrator);
            BiConsumer<String, String> onExit = (process, news) -> loop.post(() -> conductor.lost(process, news));
            var monitor = new Launch(
                    broker,
                    name.text(),
                    plan.startTimeout().toMillis(),
                    Claim.NOTHING,
                    folder.path().toString());
            try (var children = new Children(logs, roles, onExit);
                    var watched = onlooker == null ? null : new MonitorThread(monitor, onlooker, logs, onExit)) {
                loop.post(() -> launch(children, broker, watched == null ? monitor : null));
                if (loop.run(transport, conductor, narrator::log).status() == Status.FINISHED) {
                    children.finished();
                }
            }
            return narrator.conclude(folder.settle(conductor));
        }
    }

    private void launch(Children children, Broker broker, @Nullable Launch monitor) {
        long timeoutMs = plan.startTimeout().toMillis();
        boolean few =
                plan.scenario().demand() == null && plan.scenario().nodes().size() <= Placement.MOST_SEPARATE_NODES;
        if (monitor != null) {
            children.start(Emu.MONITOR, "monitor", MonitorMain.class, few, monitor);
        }
        for (Placement host : hosts) {
            if (!loop.stopping()) {
                boolean light = few || hosts.size() > Runtime.getRuntime().availableProcessors();
                children.start(
                        host.claim().hostName(),
                        host.role() + " " + host.name(),
                        host.main(),
                        light,
                        new Launch(broker, name.text(), timeoutMs, host.claim(), ""));
            }
        }
    }

    @Override
    public void interrupt() {
        loop.stop(Status.INTERRUPTED, INTERRUPTED);
    }
}
