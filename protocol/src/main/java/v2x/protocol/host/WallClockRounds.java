package v2x.protocol.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.SentMessage;
import v2x.core.message.Packet;
import v2x.core.scenario.Timing;
import v2x.network.protocol.Timekeeping;
import v2x.protocol.EmuMessage;
import v2x.protocol.ReorderBuffer;
import v2x.protocol.RetransmitQueue;
import v2x.protocol.RoutedMessage;
import v2x.protocol.transport.Transport;
import v2x.radio.NodePositions;

/**
 * A host's rounds in real time. Each is computed when the wall clock reaches its closing border, from whatever has come
 * by then. A message takes effect at the tick that its real arrival and the channel's delay add up to.
 */
final class WallClockRounds {
    /** A host that is far behind must still find time for its messages and heartbeats. */
    private static final int MOST_ROUNDS_AT_ONCE = 10;

    /** How long a message may wait for the conductor to name its topic, and how far ahead its stamp may lie. */
    private static final long PATIENCE_NANOS = 5_000_000_000L;

    /** The share of a round that a program gets to answer in. The report is due after half. */
    private static final double CONTROLLER_SHARE = 0.3;

    private record TimedPacket(String topic, Packet packet, long atNanos) {}

    private record SendOrder(long tick, long seq) {
        boolean isBefore(Packet packet) {
            return tick < packet.tick() || (tick == packet.tick() && seq < packet.seq());
        }
    }

    private record TimedRound(EmuMessage.Report report, long lastStep, Timekeeping.Round timing) {}

    private final Transport transport;
    private final HostedNodes hostedNodes;
    private final Timing timing;
    private final double speed;
    private final Consumer<EmuMessage> toConductor;
    private final LongConsumer countJunk;
    private final ClockOffset clock = new ClockOffset();
    private final MissingMessageCounter missing = new MissingMessageCounter();
    private final ReorderBuffer<EmuMessage.Step> steps = new ReorderBuffer<>();
    private final RetransmitQueue<TimedRound> reports;
    private final List<TimedPacket> arrivals = new ArrayList<>();

    /** The last message heard on each topic that the conductor has named. Other topics have no node behind them. */
    private final Map<String, SendOrder> lastByTopic = new HashMap<>();

    private NodePositions positions = NodePositions.UNKNOWN;
    private long zeroNanos;
    private boolean started;
    private long border = -1;
    private long lastStep;

    WallClockRounds(
            Transport transport,
            HostedNodes hostedNodes,
            Timing timing,
            double speed,
            Consumer<EmuMessage> toConductor,
            LongConsumer countJunk) {
        this.transport = transport;
        this.hostedNodes = hostedNodes;
        this.timing = timing;
        this.speed = speed;
        this.toConductor = toConductor;
        this.countJunk = countJunk;
        reports = new RetransmitQueue<>(round -> toConductor.accept(
                new EmuMessage.TimedReport(round.report(), round.lastStep(), steps.held(), round.timing())));
    }

    void take(EmuMessage.TimedStep timed, long nowMs) {
        steps.put(timed.step().border(), timed.step());
        reports.confirm(timed.reportsHeld(), nowMs);
        if (timed.step().border() > 0) {
            zeroNanos = timed.zeroNanos();
            started = true;
        }
    }

    void take(EmuMessage.Pong answer) {
        clock.add(answer, transport.clockNanos());
    }

    void take(SentMessage name, Packet packet, long nowMs) {
        String topic = name.topic();
        boolean plausible = packet.tick() >= 0
                && packet.tick() < timing.endTick()
                && topic.startsWith(packet.sender() + "/", topic.indexOf('/') + 1)
                && (!started || wallNanosAt(packet.tick()) < nowNanos() + PATIENCE_NANOS);
        if (plausible) {
            missing.came(name, nowMs);
            arrivals.add(new TimedPacket(topic, packet, nowNanos()));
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
            toConductor.accept(new EmuMessage.Ping(transport.clockNanos()));
        }
        reports.repeatIfDue(nowMs);
    }

    private void run(long nowMs) {
        border++;
        for (EmuMessage.Step step = steps.takeUpTo(border); step != null; step = steps.takeUpTo(border)) {
            hostedNodes.addEvents(step);
            lastStep = step.border();
            hostedNodes.applyStep(step, timing.seconds(timing.borderTick(border - lastStep)));
            for (NodeChanges.Removal gone : step.nodeChanges().removed()) {
                String level = "/" + gone.id() + "/";
                lastByTopic.keySet().removeIf(topic -> topic.contains(level));
            }
            for (RoutedMessage routed : step.routing().messages()) {
                SentMessage sent = routed.message();
                lastByTopic.putIfAbsent(sent.topic(), new SendOrder(-1, 0));
                missing.named(sent, nowMs);
            }
            positions = step.positions().isEmpty() ? positions : new NodePositions(step.positions());
        }
        long toTick = timing.borderTick(border);
        var transportMicros = new ArrayList<Long>();
        arrivals.removeIf(arrival -> arrival.packet().tick() < toTick && settle(arrival, transportMicros));
        // A host that is behind has no time to spare.
        double spareNanos = CONTROLLER_SHARE * (double) (timing.roundTicks() * timing.tickNanos()) / speed;
        hostedNodes.askPrograms(
                border,
                wallNanosAt(toTick) + (long) spareNanos - nowNanos(),
                () -> toConductor.accept(new EmuMessage.Waiting()));
        EmuMessage.Report report = hostedNodes.run(
                border, (topic, packet) -> new SentMessage(topic, packet.seq(), transport.publish(topic, packet)));
        long lateNanos = border == 0 ? 0 : nowNanos() - wallNanosAt(toTick);
        reports.send(
                new TimedRound(
                        report,
                        lastStep,
                        new Timekeeping.Round(
                                lateNanos,
                                clock.offsetNanos(),
                                clock.roundTripNanos(),
                                missing.count(),
                                transportMicros)),
                nowMs);
    }

    /** Offers a message to the radios or discards it, unless it has to wait until the conductor names its topic. */
    private boolean settle(TimedPacket arrival, List<Long> transportMicros) {
        long tick = arrival.packet().tick();
        SendOrder last = lastByTopic.get(arrival.topic());
        if (last == null) {
            boolean expired = nowNanos() - arrival.atNanos() > PATIENCE_NANOS;
            countJunk.accept(expired ? 1 : 0);
            return expired;
        }
        if (last.isBefore(arrival.packet())) {
            lastByTopic.put(
                    arrival.topic(), new SendOrder(tick, arrival.packet().seq()));
            long delayNanos = 0;
            if (tick > 0) {
                delayNanos = Math.max(0, arrival.atNanos() - wallNanosAt(tick));
                transportMicros.add(delayNanos / 1000);
            }
            hostedNodes.offer(arrival.topic(), arrival.packet(), positions, (long) ((double) delayNanos * speed));
        }
        return true;
    }
}
