package v2x.protocol.conductor;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.message.TopicFilters;
import v2x.core.node.Briefing;
import v2x.core.scenario.Coverage;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.Timing;
import v2x.input.config.ConfigEncoder;
import v2x.input.config.RecordKeys;
import v2x.input.scenario.AppRecording;
import v2x.input.scenario.SerializedScenario;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.protocol.EmuMessage;
import v2x.protocol.RetryTimer;
import v2x.protocol.transport.ConductorClient;
import v2x.protocol.transport.Envelope;
import v2x.protocol.transport.Participant;
import v2x.protocol.transport.Transport;
import v2x.protocol.transport.WallClock;

/** Takes a run through its phases. */
public final class Conductor implements Participant {
    private static final long PROGRESS_MS = 10_000;
    private static final long SHUTDOWN_MS = 2000;

    private enum RunPhase {
        GATHERING,
        RUNNING,
        CLOSING,
        SHUTDOWN,
        OVER
    }

    private final Transport transport;
    private final RunPlan plan;
    private final ProgressListener listener;
    private final GroundTruth world;
    private final Timing timing;
    private final ProcessRegistry registry;
    private final Watchdog watchdog;
    private final RoundPacer pacer;
    private final RunControl control;
    private final AppRounds apps;
    private final UnansweredControllers controllers;
    private final Set<String> refused = new HashSet<>();
    private final RetryTimer endRetry = new RetryTimer();

    /** Null where the conductor reads whole reports. Otherwise the digest is the monitor's, which does. */
    private final @Nullable ReportRelay relay;

    private RunPhase phase = RunPhase.GATHERING;
    private @Nullable FrameSender frameSender;
    private @Nullable LockStepBarrier rounds;
    private @Nullable RealTimeRounds realTime;
    private @Nullable StrayMessages strays;
    private @Nullable Ending ending;
    private boolean filesClosed;
    private long nowMs;
    private long phaseAtMs;
    private long beatAtMs;
    private long toldAtMs;
    private long loopStartNanos;
    private long junk;

    public Conductor(Transport transport, RunPlan plan, GroundTruth world, ProgressListener listener) {
        this.transport = transport;
        this.plan = plan;
        this.listener = listener;
        this.world = world;
        timing = world.briefing().timing();
        registry = new ProcessRegistry(transport, plan.scenario());
        watchdog = new Watchdog(transport, registry, plan.nodeTimeout());
        controllers = new UnansweredControllers(registry, listener);
        pacer = new RoundPacer(
                plan.pace().realtime() ? RoundPacer.UNPACED : plan.pace().speed());
        apps = new AppRounds(plan.scenario(), timing, plan.apps());
        control = new RunControl(pacer, timing, plan.pace().realtime());
        boolean readsReports =
                plan.pace().realtime() || plan.scenario().network().radio() != null;
        relay = transport.encodes() && !readsReports && world.acceptBriefReports() ? new ReportRelay() : null;
    }

    @Override
    public void start(long atMs) {
        nowMs = atMs;
        enter(RunPhase.GATHERING);
        transport.subscribe(List.of(EmuMessage.from("+") + "+"));
        transport.subscribe(plan.bridge().filters());
    }

    @Override
    public void onMessage(Envelope envelope, long atMs) {
        nowMs = atMs;
        if (envelope.body() instanceof Packet packet) {
            if (phase == RunPhase.RUNNING) {
                plan.bridge().hear(envelope.topic(), packet);
            }
            return;
        }
        if (!(envelope.body() instanceof EmuMessage message)
                || !envelope.topic().startsWith("emu/from/")) {
            junk++;
            return;
        }
        String name = EmuMessage.senderOf(envelope.topic());
        RemoteProcess remote = registry.named(name);
        if (message instanceof EmuMessage.Hello hello) {
            onHello(name, remote, hello);
        } else if (remote == null) {
            junk++;
        } else if (remote.gone && phase == RunPhase.RUNNING) {
            remote.tell(new EmuMessage.Refuse(
                    remote.hello.instance(), "the conductor took it for dead, and went on without it."));
        } else {
            remote.heardAtMs = nowMs;
            onEmu(remote, message);
            proceed();
        }
    }

    private void onHello(String name, @Nullable RemoteProcess known, EmuMessage.Hello hello) {
        if (phase.compareTo(RunPhase.RUNNING) > 0
                || (known != null && known.hello.instance().equals(hello.instance()))) {
            return;
        }
        String objection = registry.objection(name, hello).orElse(null);
        if (objection != null) {
            transport.send(EmuMessage.to(name), new EmuMessage.Refuse(hello.instance(), objection));
            if (refused.add(objection)) {
                listener.warn("refused a process: " + objection);
            }
            return;
        }
        RemoteProcess remote = registry.admit(name, hello);
        remote.heardAtMs = nowMs;
        long timeoutMs = plan.nodeTimeout().toMillis();
        if (remote.isMonitor()) {
            frameSender = new FrameSender(remote, plan.pace().realtime());
            remote.ask(
                    new EmuMessage.Open(
                            hello.instance(),
                            SerializedScenario.of(plan.scenario()),
                            plan.mode(),
                            plan.messages(),
                            relay != null,
                            timeoutMs),
                    nowMs);
            return;
        }
        Briefing briefing = world.briefing();
        Scenario part = plan.scenario().only(Set.copyOf(registry.idsOn(remote)));
        if (part.road() instanceof SumoRoad sumo) {
            part = RecordKeys.with(part, "road", sumo.withoutFiles());
        }
        // A recording of applications reaches a host with the steps, as live ones do.
        SerializedScenario own = SerializedScenario.of(
                part.appMessages() == null ? part : RecordKeys.with(part, AppRecording.KEY, null));
        List<Order> starts = remote.nodes.stream()
                .map(node -> ColdStart.applyTo(world.start(node), world.briefing()))
                .toList();
        remote.ask(
                new EmuMessage.Assign(
                        hello.instance(),
                        own,
                        timing,
                        briefing.hardestBrakeMps2(),
                        briefing.ordersByRadio(),
                        briefing.fleet(),
                        briefing.platoons(),
                        Coverage.of(plan.scenario()),
                        starts,
                        remote.nodes,
                        plan.taps(),
                        timeoutMs),
                nowMs);
    }

    private void onEmu(RemoteProcess remote, EmuMessage message) {
        boolean monitor = remote.isMonitor();
        if (message instanceof EmuMessage.Report report
                && !monitor
                && (rounds == null || rounds.fits(remote, report))) {
            if (phase == RunPhase.RUNNING) {
                requireNonNull(rounds).take(remote, report, nowMs);
            }
        } else if (message instanceof EmuMessage.TimedReport timed && !monitor && realTime != null) {
            realTime.take(remote, timed, nowMs);
        } else if (message instanceof EmuMessage.Ping ping) {
            remote.tell(new EmuMessage.Pong(ping.askedNanos(), transport.clockNanos()));
        } else if (message instanceof EmuMessage.Confirm confirm && monitor) {
            becomeReady(remote, List.of());
            if (requireNonNull(frameSender).confirm(confirm.frames(), nowMs)) {
                watchdog.moved(nowMs);
            }
        } else if (message instanceof EmuMessage.Steer steer && monitor) {
            becomeReady(remote, List.of());
            remote.tell(control.take(steer, rounds == null ? 0 : rounds.border(), ending != null));
            if (control.stopAsked()) {
                stop(Status.INTERRUPTED, "it was stopped from the live page.");
            }
        } else if (message instanceof EmuMessage.Ready ready && !monitor) {
            remote.machine = ready.machine();
            becomeReady(remote, ready.filters());
        } else if (message instanceof EmuMessage.Lack lack && rounds != null) {
            rounds.forward(remote, lack);
        } else if (message instanceof EmuMessage.Heartbeat beat) {
            remote.junk = Math.max(remote.junk, beat.junk());
        } else if (message instanceof EmuMessage.Waiting) {
            watchdog.moved(nowMs); // the controller has a timeout of its own
        } else if (message instanceof EmuMessage.Unanswered unanswered && !monitor) {
            controllers.report(unanswered, nowMs);
        } else if (message instanceof EmuMessage.Closed closed && monitor && ending != null) {
            filesClosed = true;
            if (closed.digest() != null && repeatable(ending.status())) {
                ending = ending.withDigest(closed.digest());
            }
        } else if (message instanceof EmuMessage.Bye && ending != null) {
            remote.gone = true;
        } else if (message instanceof EmuMessage.Failure failure) {
            // Naming all the nodes of the only host would point at none.
            boolean onlyHost =
                    !monitor && registry.hosts().size() == 1 && remote.nodes.size() != 1 && phase != RunPhase.GATHERING;
            lost(remote.name, (onlyHost ? "" : registry.describe(remote) + " failed: ") + failure.cause());
        } else {
            junk++;
        }
    }

    private void becomeReady(RemoteProcess remote, List<String> filters) {
        if (!remote.ready && phase == RunPhase.GATHERING) {
            remote.ready = true;
            remote.filters = filters;
            remote.answered();
        }
    }

    /** Takes whichever step has become possible. */
    private void proceed() {
        if (phase == RunPhase.RUNNING && realTime != null) {
            boolean waiting = !realTime.started();
            realTime.gather(requireNonNull(rounds), nowMs);
            if (waiting && realTime.started()) {
                plan.bridge().begin(realTime.zeroNanos());
            }
        }
        if (phase == RunPhase.GATHERING && registry.allReady() && apps.awaited().isEmpty()) {
            enter(RunPhase.RUNNING);
            loopStartNanos = System.nanoTime();
            listener.started();
            if (!plan.pace().realtime()) {
                plan.bridge().begin(WallClock.nanos());
            }
            if (plan.pace().realtime()) {
                realTime = new RealTimeRounds(
                        transport, plan.scenario(), timing, plan.pace().speed(), registry.hosts());
            }
            rounds = new LockStepBarrier(
                    registry,
                    world,
                    requireNonNull(frameSender),
                    plan.scenario(),
                    apps,
                    new HostSubscriptions(registry, new AddressCheck(plan.scenario()), realTime == null),
                    relay,
                    realTime == null ? RemoteProcess::ask : realTime::send);
            rounds.begin(control.takeEvents(), nowMs);
        } else if (phase == RunPhase.RUNNING && requireNonNull(rounds).allReported()) {
            if (rounds.border() == timing.rounds()) {
                close(Status.FINISHED, null);
            } else if (!requireNonNull(frameSender).full()) {
                watchdog.moved(nowMs); // waiting for the pacer is no standstill
                if (pacer.admits(timing.seconds(timing.roundTicks()), nowMs)) {
                    listener.reached(timing.seconds(timing.borderTick(rounds.border())));
                    rounds.next(control.takeEvents(), nowMs);
                }
            }
        }
        RemoteProcess monitor = registry.named(EmuMessage.MONITOR);
        if (phase == RunPhase.CLOSING && (filesClosed || monitor == null || monitor.gone || !monitor.ready)) {
            enter(RunPhase.SHUTDOWN);
            registry.all().forEach(RemoteProcess::answered);
            sendEnd();
            endRetry.reset(nowMs);
        }
        if (phase == RunPhase.SHUTDOWN
                && (nowMs - phaseAtMs > SHUTDOWN_MS || registry.all().stream().allMatch(remote -> remote.gone))) {
            enter(RunPhase.OVER);
        }
    }

    @Override
    public void onTime(long atMs) {
        nowMs = atMs;
        if (nowMs - beatAtMs >= ConductorClient.HEARTBEAT_MS) {
            beatAtMs = nowMs;
            transport.send(EmuMessage.TO_ALL, new EmuMessage.Heartbeat(junk));
        }
        registry.all().forEach(remote -> remote.askAgainIfDue(nowMs));
        if (phase == RunPhase.SHUTDOWN) {
            if (endRetry.due(nowMs)) {
                sendEnd();
            }
        } else if (phase == RunPhase.GATHERING) {
            if (nowMs - phaseAtMs > plan.startTimeout().toMillis()) {
                listener.blame(registry.all().stream()
                        .filter(remote -> !remote.ready)
                        .map(remote -> remote.name)
                        .toList());
                stop(
                        Status.FAILED,
                        transport.outage().orElse("still waiting for " + missing()) + " after "
                                + ConfigEncoder.format(plan.startTimeout())
                                + (registry.allReady()
                                        ? ". Connect a client to each endpoint"
                                        : ". Check that all use this broker and run name")
                                + ", or raise --start-timeout.");
            } else if (nowMs - toldAtMs >= PROGRESS_MS) {
                toldAtMs = nowMs;
                listener.waitingFor(missing());
            }
        } else if (frameSender != null) {
            frameSender.repeatIfDue(nowMs);
            countStrays();
            if (realTime != null && phase == RunPhase.RUNNING) {
                realTime.repeatIfDue(nowMs);
                plan.bridge().takeFixes(registry::locate);
                watchdog.deadHosts(nowMs).forEach(host -> lost(host.name, watchdog.silenceCause(host)));
            }
            watchForSilence();
        }
        proceed();
    }

    @Override
    public boolean onlyWaits() {
        return phase == RunPhase.RUNNING
                && realTime == null
                && !requireNonNull(rounds).allReported();
    }

    private String missing() {
        return registry.allReady() ? "an application at " + ProcessRegistry.some(apps.awaited()) : registry.missing();
    }

    /** What to show every message under the run, on a broker that others can publish to. Call it once, before the start. */
    public StrayMessages watchStrays() {
        strays = new StrayMessages(plan.scenario(), plan.taps());
        return strays;
    }

    private void countStrays() {
        if (strays != null) {
            junk += strays.take(this::anyProcessListensTo);
        }
    }

    private boolean anyProcessListensTo(String topic) {
        String[] levels = topic.split("/", -1);
        return (levels.length == 4 && topic.startsWith("emu/to/") && registry.named(levels[2]) != null)
                || (rounds != null && rounds.anyHostListensTo(topic))
                || TopicFilters.anyOverlaps(plan.bridge().filters(), topic);
    }

    private void watchForSilence() {
        if (phase == RunPhase.CLOSING) {
            watchdog.whileClosing(ending().status() == Status.FINISHED, nowMs)
                    .ifPresent(cause -> lost(EmuMessage.MONITOR, cause));
        } else if (phase == RunPhase.RUNNING) {
            Watchdog.Alarm alarm = watchdog.whileRunning(requireNonNull(rounds), nowMs);
            if (alarm != null) {
                listener.blame(alarm.blamed());
                stop(Status.FAILED, alarm.cause());
            }
        }
    }

    /** A process has ended before its time. In real time, the run goes on for as long as any host is left. */
    public void lost(String process, String cause) {
        RemoteProcess remote = registry.named(process);
        boolean newlyLost = remote != null && !remote.gone;
        if (remote != null) {
            remote.gone = true;
        }
        if (phase == RunPhase.RUNNING
                && realTime != null
                && realTime.started()
                && remote != null
                && !remote.isMonitor()
                && registry.hosts().stream().anyMatch(host -> !host.gone)) {
            if (newlyLost) {
                double timeS = realTime.recordDeaths(remote, cause);
                listener.warn("at " + timeS + " s, " + cause + " The run goes on without it.");
            }
        } else if (phase.compareTo(RunPhase.CLOSING) < 0) {
            listener.blame(List.of(process));
            close(Status.FAILED, cause);
        } else if (phase == RunPhase.CLOSING
                && process.equals(EmuMessage.MONITOR)
                && requireNonNull(ending).status() == Status.FINISHED) {
            listener.blame(List.of(process));
            ending = ending.failed(cause);
        }
        proceed();
    }

    @Override
    public void stop(Status status, String cause) {
        if (phase.compareTo(RunPhase.CLOSING) < 0) {
            close(status, cause);
            proceed();
        }
    }

    private void close(Status status, @Nullable String cause) {
        long nanos = System.nanoTime();
        countStrays();
        plan.bridge().close();
        ending = new Ending(
                status,
                cause,
                repeatable(status) && relay == null ? world.digest() : null,
                (double) (nanos - plan.startedAtNanos()) / 1e9,
                rounds == null ? 0 : (double) (nanos - loopStartNanos) / 1e9,
                junk + registry.all().stream().mapToLong(remote -> remote.junk).sum(),
                registry.processes(),
                realTime == null ? null : realTime.figures(),
                plan.bridge().counts(),
                apps.close());
        enter(RunPhase.CLOSING);
        registry.all().forEach(RemoteProcess::answered);
        RemoteProcess monitor = registry.named(EmuMessage.MONITOR);
        if (monitor != null && !monitor.gone) {
            monitor.ask(
                    new EmuMessage.Close(
                            requireNonNull(frameSender).frames(), ending, repeatable(status) && relay != null),
                    nowMs);
        }
    }

    /** A watched run that is stopped repeats too, since its monitor saves a scenario that ends at the last frame. */
    private boolean repeatable(Status status) {
        boolean stopped =
                status == Status.INTERRUPTED && control.watched() && frameSender != null && frameSender.frames() > 1;
        return realTime == null && (status == Status.FINISHED || stopped);
    }

    private void sendEnd() {
        transport.send(
                EmuMessage.TO_ALL, new EmuMessage.End(requireNonNull(ending).status(), ending.cause()));
    }

    private void enter(RunPhase next) {
        phase = next;
        phaseAtMs = nowMs;
        watchdog.moved(nowMs);
    }

    @Override
    public EmuMessage.@Nullable End end() {
        return phase == RunPhase.OVER ? new EmuMessage.End(ending().status(), ending().cause()) : null;
    }

    /** How the run ended, once it has. */
    public Ending ending() {
        return requireNonNull(ending);
    }

    /** Whether the monitor has confirmed that its files say so. */
    public boolean filesClosed() {
        return filesClosed;
    }
}
