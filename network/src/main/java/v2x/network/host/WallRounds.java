package v2x.network.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import v2x.core.message.Packet;
import v2x.core.scenario.Timing;
import v2x.network.channel.Positions;
import v2x.network.protocol.Backlog;
import v2x.network.protocol.Emu;
import v2x.network.protocol.InOrder;
import v2x.network.protocol.Sent;
import v2x.network.protocol.Timekeeping;
import v2x.network.transport.Transport;

/**
 * A host's rounds in real time. Each is computed when the wall clock reaches its closing border, from whatever has come
 * by then. A message takes effect at the tick that its real arrival and the channel's delay add up to.
 */
final class WallRounds {
    /** A host that is far behind must still find time for its messages and heartbeats. */
    private static final int MOST_ROUNDS_AT_ONCE = 10;

    /** How long a message may wait for the conductor to name its topic, and how far ahead its stamp may lie. */
    private static final long PATIENCE_NANOS = 5_000_000_000L;

    /** The share of a round that a program gets to answer in. The report is due after half. */
    private static final double CONTROLLER_SHARE = 0.3;

    private record Arrival(String topic, Packet packet, long atNanos) {}

    private record Lap(Emu.Report report, Timekeeping.Round timing) {}

    private final Transport transport;
    private final Stage stage;
    private final Timing timing;
    private final double speed;
    private final Consumer<Emu> toConductor;
    private final LongConsumer countJunk;
    private final ClockOffset clock = new ClockOffset();
    private final Shortfall shortfall = new Shortfall();
    private final InOrder<Emu.Step> steps = new InOrder<>();
    private final Backlog<Lap> reports;
    private final List<Arrival> arrivals = new ArrayList<>();

    /** The last tick heard on each topic that the conductor has named. Other topics have no node behind them. */
    private final Map<String, Long> lastTickByTopic = new HashMap<>();

    private Positions positions = Positions.UNKNOWN;
    private long zeroNanos;
    private boolean started;
    private long border = -1;

    WallRounds(
            Transport transport,
            Stage stage,
            Timing timing,
            double speed,
            Consumer<Emu> toConductor,
            LongConsumer countJunk) {
        this.transport = transport;
        this.stage = stage;
        this.timing = timing;
        this.speed = speed;
        this.toConductor = toConductor;
        this.countJunk = countJunk;
        reports =
                new Backlog<>(lap -> toConductor.accept(new Emu.TimedReport(lap.report(), steps.held(), lap.timing())));
    }

    void take(Emu.TimedStep timed, long nowMs) {
        steps.put(timed.step().border(), timed.step());
        reports.confirm(timed.reportsHeld(), nowMs);
        if (timed.step().border() > 0) {
            zeroNanos = timed.zeroNanos();
            started = true;
        }
    }

    void take(Emu.Pong answer) {
        clock.add(answer, transport.clockNanos());
    }

    void take(Sent name, Packet packet, long nowMs) {
        String topic = name.topic();
        boolean plausible = packet.tick() >= 0
                && packet.tick() < timing.endTick()
                && topic.startsWith(packet.sender() + "/", topic.indexOf('/') + 1)
                && (!started || wallNanosAt(packet.tick()) < nowNanos() + PATIENCE_NANOS);
        if (plausible) {
            shortfall.came(name, nowMs);
            arrivals.add(new Arrival(topic, packet, nowNanos()));
        } else {
            countJunk.accept(1);
        }
    }

    /** The conductor's clock, as well as this host knows it. */
    private long nowNanos() {
        return transport.clockNanos() - clock.offsetNanos();
    }

    private long wallNanosAt(long tick) {
        return zeroNanos + (long) ((double) (tick * timing.tickNanos()) / speed);
    }

    /** The time until the next round is due. The border at time zero comes before the clock starts. */
    long untilDueNanos() {
        if (border < 0) {
            return clock.known() ? 0 : Long.MAX_VALUE;
        }
        return started && border < timing.rounds()
                ? wallNanosAt(timing.borderTick(border + 1)) - nowNanos()
                : Long.MAX_VALUE;
    }

    void onTime(long nowMs) {
        for (int round = 0; round < MOST_ROUNDS_AT_ONCE && untilDueNanos() <= 0; round++) {
            run(nowMs);
        }
        if (clock.due(nowMs)) {
            toConductor.accept(new Emu.Ping(transport.clockNanos()));
        }
        reports.repeatIfDue(nowMs);
    }

    private void run(long nowMs) {
        border++;
        for (Emu.Step step = steps.takeUpTo(border); step != null; step = steps.takeUpTo(border)) {
            stage.learn(step);
            stage.brief(step);
            for (Sent sent : step.expected()) {
                lastTickByTopic.putIfAbsent(sent.topic(), -1L);
                shortfall.named(sent, nowMs);
            }
            positions = step.positions().isEmpty() ? Positions.UNKNOWN : new Positions(step.positions());
        }
        long toTick = timing.borderTick(border);
        var transportMicros = new ArrayList<Long>();
        arrivals.removeIf(arrival -> arrival.packet().tick() < toTick && settle(arrival, transportMicros));
        // A host that is behind has no time to spare.
        double spareNanos = CONTROLLER_SHARE * (double) (timing.roundTicks() * timing.tickNanos()) / speed;
        stage.consult(
                border,
                wallNanosAt(toTick) + (long) spareNanos - nowNanos(),
                () -> toConductor.accept(new Emu.Waiting()));
        Emu.Report report =
                stage.run(border, (topic, packet) -> new Sent(topic, packet.seq(), transport.publish(topic, packet)));
        long lateNanos = border == 0 ? 0 : nowNanos() - wallNanosAt(toTick);
        reports.send(
                new Lap(
                        report,
                        new Timekeeping.Round(
                                lateNanos,
                                clock.offsetNanos(),
                                clock.roundTripNanos(),
                                shortfall.count(),
                                transportMicros)),
                nowMs);
    }

    /** Offers a message to the radios or discards it, unless it has to wait for the conductor's word. */
    private boolean settle(Arrival arrival, List<Long> transportMicros) {
        long tick = arrival.packet().tick();
        Long lastTick = lastTickByTopic.get(arrival.topic());
        if (lastTick == null) {
            boolean expired = nowNanos() - arrival.atNanos() > PATIENCE_NANOS;
            countJunk.accept(expired ? 1 : 0);
            return expired;
        }
        if (tick > lastTick) {
            lastTickByTopic.put(arrival.topic(), tick);
            long delayNanos = 0;
            if (tick > 0) {
                delayNanos = Math.max(0, arrival.atNanos() - wallNanosAt(tick));
                transportMicros.add(delayNanos / 1000);
            }
            stage.offer(arrival.topic(), arrival.packet(), positions, (long) ((double) delayNanos * speed));
        }
        return true;
    }
}
