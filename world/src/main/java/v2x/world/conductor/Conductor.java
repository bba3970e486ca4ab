package v2x.world.conductor;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Encoder;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.node.Briefing;
import v2x.core.scenario.Parcel;
import v2x.core.scenario.Timing;
import v2x.network.protocol.Attendant;
import v2x.network.protocol.Emu;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Retry;
import v2x.network.protocol.Status;
import v2x.network.transport.Envelope;
import v2x.network.transport.Participant;
import v2x.network.transport.Transport;
import v2x.network.transport.WallClock;
import v2x.world.World;

/** Takes a run through its phases. */
public final class Conductor implements Participant {
    private static final long NEWS_MS = 10_000;
    private static final long PARTING_MS = 2000;

    private enum Phase {
        GATHERING,
        RUNNING,
        CLOSING,
        PARTING,
        OVER
    }

    private final Transport transport;
    private final Plan plan;
    private final Audience audience;
    private final World world;
    private final Timing timing;
    private final Crew crew;
    private final Watchdog watchdog;
    private final Pacer pacer;
    private final Helm helm;
    private final Set<String> refused = new HashSet<>();
    private final Retry farewell = new Retry();
    private Phase phase = Phase.GATHERING;
    private @Nullable Feed feed;
    private @Nullable LockStep rounds;
    private @Nullable RealTime realTime;
    private @Nullable Ending ending;
    private boolean filesClosed;
    private long nowMs;
    private long phaseAtMs;
    private long beatAtMs;
    private long toldAtMs;
    private long loopStartNanos;
    private long junk;

    public Conductor(Transport transport, Plan plan, Audience audience) {
        this.transport = transport;
        this.plan = plan;
        this.audience = audience;
        world = new World(plan.scenario());
        timing = world.briefing().timing();
        crew = new Crew(transport, plan.scenario());
        watchdog = new Watchdog(transport, crew, plan.nodeTimeout());
        pacer = new Pacer(plan.pace().realtime() ? Pacer.UNPACED : plan.pace().speed());
        helm = new Helm(pacer, timing, plan.pace().realtime());
    }

    @Override
    public void start(long atMs) {
        nowMs = atMs;
        enter(Phase.GATHERING);
        transport.subscribe(List.of(Emu.from("+") + "+"));
        transport.subscribe(plan.bridge().filters());
    }

    @Override
    public void onMessage(Envelope envelope, long atMs) {
        nowMs = atMs;
        if (envelope.body() instanceof Packet packet) {
            if (phase == Phase.RUNNING) {
                plan.bridge().hear(envelope.topic(), packet);
            }
            return;
        }
        if (!(envelope.body() instanceof Emu message) || !envelope.topic().startsWith("emu/from/")) {
            junk++;
            return;
        }
        String name = Emu.senderOf(envelope.topic());
        Peer peer = crew.named(name);
        if (message instanceof Emu.Hello hello) {
            greet(name, peer, hello);
        } else if (peer == null) {
            junk++;
        } else if (peer.gone && phase == Phase.RUNNING) {
            peer.tell(new Emu.Refuse(peer.hello.instance(), "the conductor took it for dead, and went on without it."));
        } else {
            peer.heardAtMs = nowMs;
            hear(peer, message);
            proceed();
        }
    }

    private void greet(String name, @Nullable Peer known, Emu.Hello hello) {
        if (phase.compareTo(Phase.RUNNING) > 0
                || (known != null && known.hello.instance().equals(hello.instance()))) {
            return;
        }
        String objection = crew.objection(name, hello).orElse(null);
        if (objection != null) {
            transport.send(Emu.to(name), new Emu.Refuse(hello.instance(), objection));
            if (refused.add(objection)) {
                audience.warn("refused a process: " + objection);
            }
            return;
        }
        Peer peer = crew.admit(name, hello);
        peer.heardAtMs = nowMs;
        long timeoutMs = plan.nodeTimeout().toMillis();
        if (peer.isMonitor()) {
            feed = new Feed(peer, plan.pace().realtime());
            peer.ask(
                    new Emu.Open(hello.instance(), Parcel.of(plan.scenario()), plan.mode(), plan.messages(), timeoutMs),
                    nowMs);
            return;
        }
        Briefing briefing = world.briefing();
        Parcel own = Parcel.of(plan.scenario().only(Set.copyOf(crew.idsOn(peer))));
        List<Order> starts = peer.nodes.stream().map(world::start).toList();
        peer.ask(
                new Emu.Assign(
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

    private void hear(Peer peer, Emu message) {
        boolean monitor = peer.isMonitor();
        if (message instanceof Emu.Report report && !monitor && (rounds == null || rounds.fits(peer, report))) {
            if (phase == Phase.RUNNING) {
                requireNonNull(rounds).take(peer, report, nowMs);
            }
        } else if (message instanceof Emu.TimedReport timed && !monitor && realTime != null) {
            realTime.take(peer, timed, nowMs);
        } else if (message instanceof Emu.Ping ping) {
            peer.tell(new Emu.Pong(ping.askedNanos(), transport.clockNanos()));
        } else if (message instanceof Emu.Confirm confirm && monitor) {
            becomeReady(peer, List.of());
            if (requireNonNull(feed).confirm(confirm.frames(), nowMs)) {
                watchdog.moved(nowMs);
            }
        } else if (message instanceof Emu.Steer steer && monitor) {
            becomeReady(peer, List.of());
            peer.tell(helm.take(steer, rounds == null ? 0 : rounds.border(), ending != null));
        } else if (message instanceof Emu.Ready ready && !monitor) {
            becomeReady(peer, ready.filters());
        } else if (message instanceof Emu.Lack lack && rounds != null) {
            rounds.forward(peer, lack);
        } else if (message instanceof Emu.Heartbeat beat) {
            peer.junk = Math.max(peer.junk, beat.junk());
        } else if (message instanceof Emu.Waiting) {
            watchdog.moved(nowMs); // the controller has a timeout of its own
        } else if (message instanceof Emu.Closed && monitor && ending != null) {
            filesClosed = true;
        } else if (message instanceof Emu.Bye && ending != null) {
            peer.gone = true;
        } else if (message instanceof Emu.Failure failure) {
            // Naming all the nodes of the only host would point at none.
            boolean onlyHost =
                    !monitor && crew.hosts().size() == 1 && peer.nodes.size() != 1 && phase != Phase.GATHERING;
            lost(peer.name, (onlyHost ? "" : crew.describe(peer) + " failed: ") + failure.cause());
        } else {
            junk++;
        }
    }

    private void becomeReady(Peer peer, List<String> filters) {
        if (!peer.ready && phase == Phase.GATHERING) {
            peer.ready = true;
            peer.filters = filters;
            peer.answered();
        }
    }

    /** Takes whichever step has become possible. */
    private void proceed() {
        if (phase == Phase.RUNNING && realTime != null) {
            boolean waiting = !realTime.started();
            realTime.gather(requireNonNull(rounds), nowMs);
            if (waiting && realTime.started()) {
                plan.bridge().begin(realTime.zeroNanos());
            }
        }
        if (phase == Phase.GATHERING && crew.allReady()) {
            enter(Phase.RUNNING);
            loopStartNanos = System.nanoTime();
            audience.started();
            if (!plan.pace().realtime()) {
                plan.bridge().begin(WallClock.nanos());
            }
            if (plan.pace().realtime()) {
                realTime = new RealTime(
                        transport, plan.scenario(), timing, plan.pace().speed(), crew.hosts());
            }
            rounds = new LockStep(
                    crew,
                    world,
                    requireNonNull(feed),
                    plan.scenario().nodes().size(),
                    realTime == null ? Peer::ask : realTime::send);
            rounds.begin(helm.handOver(), nowMs);
        } else if (phase == Phase.RUNNING && requireNonNull(rounds).allReported()) {
            if (rounds.border() == timing.rounds()) {
                close(Status.FINISHED, null);
            } else if (!requireNonNull(feed).full()) {
                watchdog.moved(nowMs); // waiting for the pacer is no standstill
                if (pacer.admits(timing.seconds(timing.roundTicks()), nowMs)) {
                    audience.reached(timing.seconds(timing.borderTick(rounds.border())));
                    rounds.next(helm.handOver(), nowMs);
                }
            }
        }
        Peer monitor = crew.named(Emu.MONITOR);
        if (phase == Phase.CLOSING && (filesClosed || monitor == null || monitor.gone || !monitor.ready)) {
            enter(Phase.PARTING);
            crew.all().forEach(Peer::answered);
            sayFarewell();
            farewell.reset(nowMs);
        }
        if (phase == Phase.PARTING
                && (nowMs - phaseAtMs > PARTING_MS || crew.all().stream().allMatch(peer -> peer.gone))) {
            enter(Phase.OVER);
        }
    }

    @Override
    public void onTime(long atMs) {
        nowMs = atMs;
        if (nowMs - beatAtMs >= Attendant.HEARTBEAT_MS) {
            beatAtMs = nowMs;
            transport.send(Emu.TO_ALL, new Emu.Heartbeat(junk));
        }
        crew.all().forEach(peer -> peer.askAgainIfDue(nowMs));
        if (phase == Phase.PARTING) {
            if (farewell.due(nowMs)) {
                sayFarewell();
            }
        } else if (phase == Phase.GATHERING) {
            if (nowMs - phaseAtMs > plan.startTimeout().toMillis()) {
                audience.blame(crew.all().stream()
                        .filter(peer -> !peer.ready)
                        .map(peer -> peer.name)
                        .toList());
                stop(
                        Status.FAILED,
                        transport.outage().orElse("still waiting for " + crew.missing()) + " after "
                                + Encoder.format(plan.startTimeout())
                                + ". Check that all use this broker and run name, or raise --start-timeout.");
            } else if (nowMs - toldAtMs >= NEWS_MS) {
                toldAtMs = nowMs;
                audience.waitingFor(crew.missing());
            }
        } else if (feed != null) {
            feed.repeatIfDue(nowMs);
            if (realTime != null && phase == Phase.RUNNING) {
                realTime.repeatIfDue(nowMs);
                plan.bridge().takeFixes(crew::locate);
                watchdog.deadHosts(nowMs).forEach(host -> lost(host.name, watchdog.obituary(host)));
            }
            watchForSilence();
        }
        proceed();
    }

    private void watchForSilence() {
        if (phase == Phase.CLOSING) {
            watchdog.whileClosing(ending().status() == Status.FINISHED, nowMs)
                    .ifPresent(cause -> lost(Emu.MONITOR, cause));
        } else if (phase == Phase.RUNNING) {
            Watchdog.Alarm alarm = watchdog.whileRunning(requireNonNull(rounds), nowMs);
            if (alarm != null) {
                audience.blame(alarm.blamed());
                stop(Status.FAILED, alarm.cause());
            }
        }
    }

    /** A process has ended before its time. In real time, the run goes on for as long as any host is left. */
    public void lost(String process, String cause) {
        Peer peer = crew.named(process);
        boolean news = peer != null && !peer.gone;
        if (peer != null) {
            peer.gone = true;
        }
        if (phase == Phase.RUNNING
                && realTime != null
                && realTime.started()
                && peer != null
                && !peer.isMonitor()
                && crew.hosts().stream().anyMatch(host -> !host.gone)) {
            if (news) {
                double timeS = realTime.bury(crew.idsOn(peer), cause);
                audience.warn("at " + timeS + " s, " + cause + " The run goes on without it.");
            }
        } else if (phase.compareTo(Phase.CLOSING) < 0) {
            audience.blame(List.of(process));
            close(Status.FAILED, cause);
        } else if (phase == Phase.CLOSING
                && process.equals(Emu.MONITOR)
                && requireNonNull(ending).status() == Status.FINISHED) {
            audience.blame(List.of(process));
            ending = ending.failed(cause);
        }
        proceed();
    }

    @Override
    public void stop(Status status, String cause) {
        if (phase.compareTo(Phase.CLOSING) < 0) {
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
                junk + crew.all().stream().mapToLong(peer -> peer.junk).sum(),
                crew.processes(),
                realTime == null ? null : realTime.figures(),
                plan.bridge().counts());
        enter(Phase.CLOSING);
        crew.all().forEach(Peer::answered);
        Peer monitor = crew.named(Emu.MONITOR);
        if (monitor != null && !monitor.gone) {
            monitor.ask(new Emu.Close(requireNonNull(feed).frames(), ending), nowMs);
        }
    }

    private void sayFarewell() {
        transport.send(Emu.TO_ALL, new Emu.End(requireNonNull(ending).status(), ending.cause()));
    }

    private void enter(Phase next) {
        phase = next;
        phaseAtMs = nowMs;
        watchdog.moved(nowMs);
    }

    @Override
    public Emu.@Nullable End end() {
        return phase == Phase.OVER ? new Emu.End(ending().status(), ending().cause()) : null;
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
