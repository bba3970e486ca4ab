package v2x.protocol.conductor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.network.protocol.Timekeeping;
import v2x.protocol.EmuMessage;
import v2x.protocol.ReorderBuffer;
import v2x.protocol.RetransmitQueue;
import v2x.protocol.transport.Transport;

/**
 * The conductor's side of the real-time clock. It stands between the hosts and {@link LockStepBarrier}, which gets a report
 * for every host at every border: the real one, or an estimate once waiting longer would hold up the sensors.
 */
final class RealTimeRounds {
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
    private final Map<RemoteProcess, HostState> states = new LinkedHashMap<>();
    private final Histogram transportMicros = new Histogram(3);
    private final Histogram injectedMicros = new Histogram(3);
    private final List<Timekeeping.Death> deaths = new ArrayList<>();
    private long zeroNanos;
    private long giveUpNanos = NEVER;
    private long border;
    private long maxLateNanos;
    private long estimatedStates;

    /** One host that follows the clock. */
    private final class HostState {
        final RetransmitQueue<EmuMessage.Step> steps;
        final ReorderBuffer<EmuMessage.TimedReport> reports = new ReorderBuffer<>();
        final HostEstimators estimators;
        Timekeeping.Round latest = new Timekeeping.Round(0, 0, 0, 0, List.of());
        long overruns;

        HostState(RemoteProcess host, HostEstimators estimators) {
            this.estimators = estimators;
            steps = new RetransmitQueue<>(
                    step -> host.tell(new EmuMessage.TimedStep(step, speed, zeroNanos, reports.held())));
        }
    }

    RealTimeRounds(Transport transport, Scenario scenario, Timing timing, double speed, List<RemoteProcess> hosts) {
        this.transport = transport;
        this.timing = timing;
        this.speed = speed;
        roundNanos = (double) (timing.roundTicks() * timing.tickNanos()) / speed;
        List<NodeSpec> nodes = scenario.nodes();
        for (RemoteProcess host : hosts) {
            List<NodeSpec> listed = host.nodes.stream().map(nodes::get).toList();
            states.put(host, new HostState(host, new HostEstimators(scenario, timing, listed)));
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

    void send(RemoteProcess host, EmuMessage.Step step, long nowMs) {
        stateOf(host).estimators.follow(step);
        if (!host.gone) {
            stateOf(host).steps.send(step, nowMs);
        }
    }

    void take(RemoteProcess host, EmuMessage.TimedReport timed, long nowMs) {
        HostState state = stateOf(host);
        state.steps.confirm(timed.stepsHeld(), nowMs);
        state.reports.put(timed.report().border(), timed);
    }

    private HostState stateOf(RemoteProcess host) {
        return requireNonNull(states.get(host));
    }

    void repeatIfDue(long nowMs) {
        states.forEach((host, state) -> {
            if (!host.gone) {
                state.steps.repeatIfDue(nowMs);
            }
        });
    }

    /** Completes the border that {@code rounds} is waiting for, if its reports are in or their time is up. */
    void gather(LockStepBarrier rounds, long nowMs) {
        if (rounds.allReported() || !(allHaveReported() || timeIsUp())) {
            return;
        }
        states.forEach((host, state) -> rounds.accept(host, reportOf(host, state), nowMs));
        giveUpNanos = NEVER;
        if (border++ == 0) {
            zeroNanos = transport.clockNanos() + LEAD_NANOS;
        }
    }

    private boolean allHaveReported() {
        return states.keySet().stream()
                .allMatch(host -> host.gone || stateOf(host).reports.held() > border);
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

    private EmuMessage.Report reportOf(RemoteProcess host, HostState state) {
        List<String> filters = null;
        for (EmuMessage.TimedReport timed = state.reports.takeUpTo(border);
                timed != null;
                timed = state.reports.takeUpTo(border)) {
            EmuMessage.Report report = timed.report();
            filters = report.filters() == null ? filters : report.filters();
            state.estimators.take(report, timed.lastStep());
            count(state, timed);
        }
        long tick = timing.borderTick(border);
        var nodes = new ArrayList<NodeReport>();
        for (HostEstimators.EstimatedNode node : state.estimators.current()) {
            LateReportEstimator estimator = node.estimator();
            estimatedStates += !host.gone && estimator.lacks(tick) ? 1 : 0;
            nodes.add(estimator.at(tick, host.gone));
        }
        return new EmuMessage.Report(border, nodes, filters);
    }

    private void count(HostState state, EmuMessage.TimedReport timed) {
        state.latest = timed.timing();
        state.overruns += (double) timed.timing().lateNanos() > roundNanos ? 1 : 0;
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

    /** Notes that a host's nodes have died, and returns the simulated time of that. */
    double recordDeaths(RemoteProcess host, String cause) {
        double timeS = timing.seconds(timing.borderTick(border - 1));
        stateOf(host)
                .estimators
                .current()
                .forEach(node -> deaths.add(new Timekeeping.Death(node.spec().id(), timeS, cause)));
        return timeS;
    }

    Timekeeping figures() {
        var hosts = new ArrayList<Timekeeping.HostClock>();
        states.forEach((host, state) -> hosts.add(new Timekeeping.HostClock(
                host.name, millis(state.latest.offsetNanos()), millis(state.latest.roundTripNanos()), state.overruns)));
        return new Timekeeping(
                speed,
                hosts.stream().mapToLong(Timekeeping.HostClock::overruns).sum(),
                millis(maxLateNanos),
                estimatedStates,
                states.values().stream().mapToLong(state -> state.latest.lost()).sum(),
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
