package v2x.protocol.conductor;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.node.Briefing;
import v2x.core.scenario.Timing;
import v2x.input.config.ConfigEncoder;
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
    private static final long NEWS_MS = 10_000;
    private static final long PARTING_MS = 2000;

    private enum RunPhase {
        GATHERING,
        RUNNING,
        CLOSING,
        PARTING,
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
    private final Set<String> refused = new HashSet<>();
    private final RetryTimer endRetry = new RetryTimer();
    private RunPhase phase = RunPhase.GATHERING;
    private @Nullable FrameSender frameSender;
    private @Nullable LockStepBarrier rounds;
    private @Nullable RealTimeRounds realTime;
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
        pacer = new RoundPacer(
                plan.pace().realtime() ? RoundPacer.UNPACED : plan.pace().speed());
        control = new RunControl(pacer, timing, plan.pace().realtime());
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
        RemoteProcess peer = registry.named(name);
        if (message instanceof EmuMessage.Hello hello) {
            greet(name, peer, hello);
        } else if (peer == null) {
            junk++;
        } else if (peer.gone && phase == RunPhase.RUNNING) {
            peer.tell(new EmuMessage.Refuse(
                    peer.hello.instance(), "the conductor took it for dead, and went on without it."));
        } else {
            peer.heardAtMs = nowMs;
            hear(peer, message);
            proceed();
        }
    }

    private void greet(String name, @Nullable RemoteProcess known, EmuMessage.Hello hello) {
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
        RemoteProcess peer = registry.admit(name, hello);
        peer.heardAtMs = nowMs;
        long timeoutMs = plan.nodeTimeout().toMillis();
        if (peer.isMonitor()) {
            frameSender = new FrameSender(peer, plan.pace().realtime());
            peer.ask(
                    new EmuMessage.Open(
                            hello.instance(),
                            SerializedScenario.of(plan.scenario()),
                            plan.mode(),
                            plan.messages(),
                            timeoutMs),
                    nowMs);
            return;
        }
        Briefing briefing = world.briefing();
        SerializedScenario own = SerializedScenario.of(plan.scenario().only(Set.copyOf(registry.idsOn(peer))));
        List<Order> starts = peer.nodes.stream().map(world::start).toList();
        peer.ask(
                new EmuMessage.Assign(
                        hello.instance(),
                        own,
                        timing,
                        briefing.hardestBrakeMps2(),
                        briefing.ordersByRadio(),
                        starts,
                        plan.taps(),
                        timeoutMs),
                nowMs);
    }

    private void hear(RemoteProcess peer, EmuMessage message) {
        boolean monitor = peer.isMonitor();
        if (message instanceof EmuMessage.Report report && !monitor && (rounds == null || rounds.fits(peer, report))) {
            if (phase == RunPhase.RUNNING) {
                requireNonNull(rounds).take(peer, report, nowMs);
            }
        } else if (message instanceof EmuMessage.TimedReport timed && !monitor && realTime != null) {
            realTime.take(peer, timed, nowMs);
        } else if (message instanceof EmuMessage.Ping ping) {
            peer.tell(new EmuMessage.Pong(ping.askedNanos(), transport.clockNanos()));
        } else if (message instanceof EmuMessage.Confirm confirm && monitor) {
            becomeReady(peer, List.of());
            if (requireNonNull(frameSender).confirm(confirm.frames(), nowMs)) {
                watchdog.moved(nowMs);
            }
        } else if (message instanceof EmuMessage.Steer steer && monitor) {
            becomeReady(peer, List.of());
            peer.tell(control.take(steer, rounds == null ? 0 : rounds.border(), ending != null));
        } else if (message instanceof EmuMessage.Ready ready && !monitor) {
            becomeReady(peer, ready.filters());
        } else if (message instanceof EmuMessage.Lack lack && rounds != null) {
            rounds.forward(peer, lack);
        } else if (message instanceof EmuMessage.Heartbeat beat) {
            peer.junk = Math.max(peer.junk, beat.junk());
        } else if (message instanceof EmuMessage.Waiting) {
            watchdog.moved(nowMs); // the controller has a timeout of its own
        } else if (message instanceof EmuMessage.Closed && monitor && ending != null) {
            filesClosed = true;
        } else if (message instanceof EmuMessage.Bye && ending != null) {
            peer.gone = true;
        } else if (message instanceof EmuMessage.Failure failure) {
            // Naming all the nodes of the only host would point at none.
            boolean onlyHost =
                    !monitor && registry.hosts().size() == 1 && peer.nodes.size() != 1 && phase != RunPhase.GATHERING;
            lost(peer.name, (onlyHost ? "" : registry.describe(peer) + " failed: ") + failure.cause());
        } else {
            junk++;
        }
    }

    private void becomeReady(RemoteProcess peer, List<String> filters) {
        if (!peer.ready && phase == RunPhase.GATHERING) {
            peer.ready = true;
            peer.filters = filters;
            peer.answered();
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
        if (phase == RunPhase.GATHERING && registry.allReady()) {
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
                    plan.scenario().nodes().size(),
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
            enter(RunPhase.PARTING);
            registry.all().forEach(RemoteProcess::answered);
            sendEnd();
            endRetry.reset(nowMs);
        }
        if (phase == RunPhase.PARTING
                && (nowMs - phaseAtMs > PARTING_MS || registry.all().stream().allMatch(peer -> peer.gone))) {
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
        registry.all().forEach(peer -> peer.askAgainIfDue(nowMs));
        if (phase == RunPhase.PARTING) {
            if (endRetry.due(nowMs)) {
                sendEnd();
            }
        } else if (phase == RunPhase.GATHERING) {
            if (nowMs - phaseAtMs > plan.startTimeout().toMillis()) {
                listener.blame(registry.all().stream()
                        .filter(peer -> !peer.ready)
                        .map(peer -> peer.name)
                        .toList());
                stop(
                        Status.FAILED,
                        transport.outage().orElse("still waiting for " + registry.missing()) + " after "
                                + ConfigEncoder.format(plan.startTimeout())
                                + ". Check that all use this broker and run name, or raise --start-timeout.");
            } else if (nowMs - toldAtMs >= NEWS_MS) {
                toldAtMs = nowMs;
                listener.waitingFor(registry.missing());
            }
        } else if (frameSender != null) {
            frameSender.repeatIfDue(nowMs);
            if (realTime != null && phase == RunPhase.RUNNING) {
                realTime.repeatIfDue(nowMs);
                plan.bridge().takeFixes(registry::locate);
                watchdog.deadHosts(nowMs).forEach(host -> lost(host.name, watchdog.silenceCause(host)));
            }
            watchForSilence();
        }
        proceed();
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
        RemoteProcess peer = registry.named(process);
        boolean news = peer != null && !peer.gone;
        if (peer != null) {
            peer.gone = true;
        }
        if (phase == RunPhase.RUNNING
                && realTime != null
                && realTime.started()
                && peer != null
                && !peer.isMonitor()
                && registry.hosts().stream().anyMatch(host -> !host.gone)) {
            if (news) {
                double timeS = realTime.recordDeaths(registry.idsOn(peer), cause);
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
        plan.bridge().close();
        ending = new Ending(
                status,
                cause,
                status == Status.FINISHED && realTime == null ? world.digest() : null,
                (double) (nanos - plan.startedAtNanos()) / 1e9,
                rounds == null ? 0 : (double) (nanos - loopStartNanos) / 1e9,
                junk + registry.all().stream().mapToLong(peer -> peer.junk).sum(),
                registry.processes(),
                realTime == null ? null : realTime.figures(),
                plan.bridge().counts());
        enter(RunPhase.CLOSING);
        registry.all().forEach(RemoteProcess::answered);
        RemoteProcess monitor = registry.named(EmuMessage.MONITOR);
        if (monitor != null && !monitor.gone) {
            monitor.ask(new EmuMessage.Close(requireNonNull(frameSender).frames(), ending), nowMs);
        }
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
