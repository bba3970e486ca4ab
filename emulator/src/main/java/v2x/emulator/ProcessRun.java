package v2x.emulator;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import v2x.gateway.program.ProgramSettings;
import v2x.monitor.MonitorMain;
import v2x.monitor.RunObserver;
import v2x.mqtt.BrokerAddress;
import v2x.mqtt.BrokerChecks;
import v2x.mqtt.EventLoop;
import v2x.mqtt.MqttTransport;
import v2x.mqtt.NagleProbe;
import v2x.mqtt.StrayWatcher;
import v2x.mqtt.TopicBranch;
import v2x.mqtt.broker.EmbeddedBroker;
import v2x.mqtt.process.ChildArguments;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.protocol.EmuMessage;
import v2x.protocol.HostClaim;
import v2x.protocol.conductor.Conductor;
import v2x.protocol.conductor.ProgressListener;
import v2x.protocol.conductor.RunPlan;
import v2x.results.files.OutputFolder;
import v2x.world.sumo.traci.SumoSettings;

/** A run with the conductor in this JVM, and the monitor and each host in one of their own. */
public final class ProcessRun implements RunLauncher {
    /** Long enough for a broker that was started a moment ago, short enough for a mistyped port. */
    private static final long BROKER_WAIT_NANOS = 4_000_000_000L;

    private final List<HostPlacement> hosts;
    private final @Nullable BrokerAddress externalBroker;
    private final RunName name;
    private final ProgramSettings programSettings;
    private final SumoSettings sumo;
    private final EventLoop loop = new EventLoop();

    /** The run's level in every topic. A random one needs no check that another run has it. */
    public record RunName(String text, boolean random) {
        public static RunName orRandom(Optional<String> given) {
            return new RunName(
                    given.orElseGet(() -> "run-" + UUID.randomUUID().toString().substring(0, 8)), given.isEmpty());
        }
    }

    /** With no broker given, the run starts its own. */
    public ProcessRun(
            List<HostPlacement> hosts,
            @Nullable BrokerAddress externalBroker,
            RunName name,
            ProgramSettings programSettings,
            SumoSettings sumo) {
        this.hosts = hosts;
        this.externalBroker = externalBroker;
        this.name = name;
        this.programSettings = programSettings;
        this.sumo = sumo.interruptedBy(loop::stopping);
    }

    @Override
    public Ending perform(
            RunPlan plan, OutputFolder folder, ProgressListener listener, @Nullable RunObserver observer) {
        if (externalBroker != null) {
            return perform(plan, folder, externalBroker, null, listener, observer);
        }
        try (var embedded = new EmbeddedBroker()) {
            if (!plan.pace().realtime()) {
                embedded.sendRadioWithSteps(name.text());
            }
            return perform(
                    plan, folder, embedded.address(), embedded.admitControllers(name.text()), listener, observer);
        }
    }

    /** {@code guest} is how controllers get into the embedded broker. */
    private Ending perform(
            RunPlan plan,
            OutputFolder folder,
            BrokerAddress address,
            @Nullable BrokerAddress guest,
            ProgressListener listener,
            @Nullable RunObserver observer) {
        long giveUpNanos = System.nanoTime() + BROKER_WAIT_NANOS;
        try (var transport = MqttTransport.connect(
                address, name.text(), "conductor", () -> !loop.stopping() && System.nanoTime() < giveUpNanos)) {
            Optional<String> slowBroker = Optional.empty();
            if (externalBroker != null) {
                // The hosts prove the other branches, with real messages.
                BrokerChecks.adapt(transport, TopicBranch.emulationAnd(List.of()));
                slowBroker = plan.pace().realtime() ? slowBroker : NagleProbe.warning(transport);
                if (!name.random()) {
                    BrokerChecks.requireNoConductor(transport, name.text());
                }
            }
            BrokerAddress broker = transport.broker();
            try (var world = RecordedWorld.begin(plan, folder, sumo)) {
                var logs = new LogFolder(folder.path());
                ControllerProvenance.record(folder.path(), programSettings, sumo);
                var conductorLog = new ConductorLog(listener, logs);
                conductorLog.log("run " + name.text() + " on " + broker);
                slowBroker.ifPresent(conductorLog::warn);
                BrokerChecks.packetWarning(transport).ifPresent(conductorLog::warn);
                ControllerConnectionInfo.of(plan.scenario(), programSettings, broker, guest, name.text())
                        .ifPresent(listener::invite);
                var conductor = new Conductor(transport, plan, world.truth(), conductorLog);
                BiConsumer<String, String> onExit = (process, cause) -> loop.post(() -> conductor.lost(process, cause));
                var monitor = new ChildArguments(
                        broker,
                        name.text(),
                        plan.startTimeout().toMillis(),
                        HostClaim.NOTHING,
                        folder.path().toString());
                // The embedded broker admits nobody else.
                try (var unused = externalBroker == null
                                ? null
                                : StrayWatcher.start(broker, name.text(), conductor.watchStrays(), conductorLog::log);
                        var children = new ProcessSupervisor(logs, programSettings, onExit);
                        var watched = observer == null ? null : new MonitorThread(monitor, observer, logs, onExit)) {
                    loop.post(() -> launch(plan, children, broker, watched == null ? monitor : null));
                    if (loop.run(transport, conductor, conductorLog::log).status() == Status.FINISHED) {
                        children.finished();
                    }
                }
                return conductorLog.conclude(conductor, folder.path());
            }
        }
    }

    private void launch(
            RunPlan plan, ProcessSupervisor children, BrokerAddress broker, @Nullable ChildArguments monitor) {
        long timeoutMs = plan.startTimeout().toMillis();
        boolean few = !HostPlacement.packed(plan.scenario());
        if (monitor != null) {
            children.start(EmuMessage.MONITOR, "monitor", MonitorMain.class, few, monitor);
        }
        for (HostPlacement host : hosts) {
            if (!loop.stopping()) {
                boolean light = few || hosts.size() > Runtime.getRuntime().availableProcessors();
                children.start(
                        host.claim().hostName(),
                        host.role() + " " + host.name(),
                        host.main(),
                        light,
                        new ChildArguments(broker, name.text(), timeoutMs, host.claim(), "", externalBroker != null));
            }
        }
    }

    @Override
    public void interrupt() {
        loop.stop(Status.INTERRUPTED, INTERRUPTED);
    }
}
