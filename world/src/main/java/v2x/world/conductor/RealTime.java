package v2x.world.conductor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.network.channel.Reception;
import v2x.network.protocol.Backlog;
import v2x.network.protocol.Emu;
import v2x.network.protocol.InOrder;
import v2x.network.protocol.NodeReport;
import v2x.network.protocol.Timekeeping;
import v2x.network.transport.Transport;

/**
 * The conductor's side of the real-time clock. It stands between the hosts and {@link LockStep}, which gets a report
 * for every host at every border: the real one, or an estimate once waiting longer would hold up the sensors.
 */
final class RealTime {
    /** Time for the first step to reach every host. */
    private static final long LEAD_NANOS = 200_000_000;

    /** The share of a round after which a report is overdue. The rest is for the readings' way to the hosts. */
    private static final double WAIT_SHARE = 0.5;

    /** A further wait, counted from when the conductor notices, in case it was the one that was held up. */
    private static final double GRACE_SHARE = 0.1;

    private static final long NEVER = Long.MAX_VALUE;

    private final Transport transport;
    private final Timing timing;
    private final double speed;
    private final double roundNanos;
    private final Map<Peer, Follower> followers = new LinkedHashMap<>();
    private final Histogram transportMicros = new Histogram(3);
    private final Histogram injectedMicros = new Histogram(3);
    private final List<Timekeeping.Death> deaths = new ArrayList<>();
    private long zeroNanos;
    private long giveUpNanos = NEVER;
    private long border;
    private long maxLateNanos;
    private long estimatedStates;

    /** One host that follows the clock. */
    private final class Follower {
        final Backlog<Emu.Step> steps;
        final InOrder<Emu.TimedReport> reports = new InOrder<>();
        final List<StandIn> standIns = new ArrayList<>();
        Timekeeping.Round latest = new Timekeeping.Round(0, 0, 0, 0, List.of());
        long overruns;

        Follower(Peer host) {
            steps = new Backlog<>(step -> host.tell(new Emu.TimedStep(step, speed, zeroNanos, reports.held())));
        }
    }

    RealTime(Transport transport, Scenario scenario, Timing timing, double speed, List<Peer> hosts) {
        this.transport = transport;
        this.timing = timing;
        this.speed = speed;
        roundNanos = (double) (timing.roundTicks() * timing.tickNanos()) / speed;
        List<NodeSpec> nodes = scenario.nodes();
        for (Peer host : hosts) {
            var follower = new Follower(host);
            for (int node : host.nodes) {
                double brakeMps2 = nodes.get(node) instanceof VehicleSpec vehicle ? vehicle.maxBrakeMps2() : 0;
                follower.standIns.add(new StandIn(scenario.road(), timing, brakeMps2));
            }
            followers.put(host, follower);
        }
    }

    /** Whether all hosts have measured their clocks and sent at time zero. */
    boolean started() {
        return border > 0;
    }

    /** The time of day at time zero, once {@link #started}. */
    long zeroNanos() {
        return zeroNanos;
    }

    void send(Peer host, Emu.Step step, long nowMs) {
        if (!host.gone) {
            followerOf(host).steps.send(step, nowMs);
        }
    }

    void take(Peer host, Emu.TimedReport timed, long nowMs) {
        Follower follower = followerOf(host);
        follower.steps.confirm(timed.stepsHeld(), nowMs);
        follower.reports.put(timed.report().border(), timed);
    }

    private Follower followerOf(Peer host) {
        return requireNonNull(followers.get(host));
    }

    void repeatIfDue(long nowMs) {
        followers.forEach((host, follower) -> {
            if (!host.gone) {
                follower.steps.repeatIfDue(nowMs);
            }
        });
    }

    /** Completes the border that {@code rounds} is waiting for, if its reports are in or their time is up. */
    void gather(LockStep rounds, long nowMs) {
        if (rounds.allReported() || !(allHaveReported() || timeIsUp())) {
            return;
        }
        followers.forEach((host, follower) -> rounds.accept(host, reportOf(host, follower), nowMs));
        giveUpNanos = NEVER;
        if (border++ == 0) {
            zeroNanos = transport.clockNanos() + LEAD_NANOS;
        }
    }

    private boolean allHaveReported() {
        return followers.keySet().stream()
                .allMatch(host -> host.gone || followerOf(host).reports.held() > border);
    }

    /** The first border comes before the clock starts, and the last has no readings to hold up. */
    private boolean timeIsUp() {
        if (border == 0 || border == timing.rounds()) {
            return false;
        }
        long nowNanos = transport.clockNanos();
        if (giveUpNanos == NEVER && (double) (nowNanos - zeroNanos) >= ((double) border + WAIT_SHARE) * roundNanos) {
            giveUpNanos = nowNanos + (long) (GRACE_SHARE * roundNanos);
        }
        return nowNanos >= giveUpNanos;
    }

    private Emu.Report reportOf(Peer host, Follower follower) {
        List<String> filters = null;
        for (Emu.TimedReport timed = follower.reports.takeUpTo(border);
                timed != null;
                timed = follower.reports.takeUpTo(border)) {
            Emu.Report report = timed.report();
            filters = report.filters() == null ? filters : report.filters();
            for (int i = 0; i < report.nodes().size(); i++) {
                follower.standIns.get(i).take(report.nodes().get(i), timing.borderTick(report.border()));
            }
            count(follower, timed);
        }
        long tick = timing.borderTick(border);
        var nodes = new ArrayList<NodeReport>();
        for (StandIn standIn : follower.standIns) {
            estimatedStates += !host.gone && standIn.lacks(tick) ? 1 : 0;
            nodes.add(standIn.at(tick, host.gone));
        }
        return new Emu.Report(border, nodes, filters);
    }

    private void count(Follower follower, Emu.TimedReport timed) {
        follower.latest = timed.timing();
        follower.overruns += (double) timed.timing().lateNanos() > roundNanos ? 1 : 0;
        maxLateNanos = Math.max(maxLateNanos, timed.timing().lateNanos());
        timed.timing().transportMicros().forEach(micros -> transportMicros.recordValue(Math.max(0, micros)));
        for (NodeReport node : timed.report().nodes()) {
            for (Reception reception : node.receptions()) {
                if (reception.outcome() == Reception.Outcome.DELIVERED) {
                    injectedMicros.recordValue(reception.delayNanos() / 1000);
                }
            }
        }
    }

    /** Notes that these nodes have died, and returns the simulated time of that. */
    double bury(List<String> ids, String cause) {
        double timeS = timing.seconds(timing.borderTick(border - 1));
        ids.forEach(id -> deaths.add(new Timekeeping.Death(id, timeS, cause)));
        return timeS;
    }

    Timekeeping figures() {
        var hosts = new ArrayList<Timekeeping.HostClock>();
        followers.forEach((host, follower) -> hosts.add(new Timekeeping.HostClock(
                host.name,
                millis(follower.latest.offsetNanos()),
                millis(follower.latest.roundTripNanos()),
                follower.overruns)));
        return new Timekeeping(
                speed,
                hosts.stream().mapToLong(Timekeeping.HostClock::overruns).sum(),
                millis(maxLateNanos),
                estimatedStates,
                followers.values().stream()
                        .mapToLong(follower -> follower.latest.lost())
                        .sum(),
                spread(transportMicros),
                spread(injectedMicros),
                hosts,
                List.copyOf(deaths));
    }

    private static double millis(long nanos) {
        return (double) Math.round((double) nanos / 1e3) / 1e3;
    }

    private static Timekeeping.@Nullable Spread spread(Histogram micros) {
        return micros.getTotalCount() == 0
                ? null
                : new Timekeeping.Spread(
                        millis(Math.round(micros.getMean() * 1e3)),
                        (double) micros.getValueAtPercentile(50) / 1e3,
                        (double) micros.getValueAtPercentile(99) / 1e3,
                        (double) micros.getMaxValue() / 1e3);
    }
}
