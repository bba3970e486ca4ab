package v2x.network.host;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import v2x.core.external.Command;
import v2x.core.external.Observation;
import v2x.core.external.Remote;
import v2x.core.message.Packet;
import v2x.core.message.PlannedPath;
import v2x.core.message.Topics;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.scenario.Event;
import v2x.core.scenario.Links;
import v2x.core.scenario.Timing;
import v2x.core.speed.Lists;
import v2x.core.speed.Rota;
import v2x.network.channel.Positions;
import v2x.network.channel.Radio;
import v2x.network.protocol.Cue;
import v2x.network.protocol.NodeReport;
import v2x.network.protocol.Sent;

/** One node on a host, with its radio and its sequence numbers. */
final class Seat {
    /** After this long without a message to one vehicle, that vehicle is taken to have left. */
    private static final Duration IDLE = Duration.ofMinutes(10);

    private static final class Counter {
        long sent;
        long lastTick;
    }

    private final String id;
    private final Node node;
    private final Radio radio;
    private final Timing timing;
    private final BiConsumer<String, Packet> handOver;
    private final Rota<Counter> sentByTopic = new Rota<>();
    private final List<Event> events;
    /** Made with the first, since most nodes have none. */
    private @Nullable PriorityQueue<Integer> ownEvents;

    private int eventsSeen;
    private long solveNanos;
    private @Nullable Map<String, Double> log;

    /** {@code tap} gets a copy of whatever the radio delivers. */
    Seat(String id, Node node, Briefing briefing, List<Event> events, @Nullable BiConsumer<String, Packet> tap) {
        this.id = id;
        this.node = node;
        timing = briefing.timing();
        this.events = events;
        radio = new Radio(id, briefing.scenario(), timing, events);
        BiConsumer<String, Packet> toNode = (topic, packet) -> node.receive(packet);
        handOver = tap == null ? toNode : toNode.andThen(tap);
    }

    String id() {
        return id;
    }

    /** Frees what it holds about a node that has ended. The node itself is not told. */
    void forget(String gone, long tick) {
        radio.forget(gone);
        long idleTick = tick - timing.ticks(IDLE);
        sentByTopic.removeIf((topic, counter) -> counter.lastTick < idleTick && Topics.isAddressed(topic));
    }

    Node node() {
        return node;
    }

    void offer(String topic, Packet packet, Positions positions, long transportNanos) {
        if (!packet.sender().equals(id)) {
            radio.offer(topic, packet, positions, transportNanos);
        }
    }

    void cue(long tick, Cue cue) {
        if (cue.entry() != null) {
            node.enter(cue.entry().positionM(), cue.entry().speedMps());
        }
        if (cue.readings() != null) {
            node.sense(tick, cue.readings());
        }
        if (cue.row() != null) {
            node.follow(cue.row());
        }
    }

    private long startTick(int event) {
        return events.get(event).startTick(timing);
    }

    /** The node's side towards its program, if it has one. A program sees what is delivered at the round's first tick. */
    @Nullable
    Remote remote() {
        Remote own = node.remote();
        return own == null
                ? null
                : new Remote() {
                    @Override
                    public @Nullable String program() {
                        return own.program();
                    }

                    @Override
                    public @Nullable Observation observe(String run, long tick) {
                        noteEvents();
                        prepare(tick);
                        return own.observe(run, tick);
                    }

                    @Override
                    public void obey(Command command) {
                        own.obey(command);
                        log = command.log();
                    }
                };
    }

    private void noteEvents() {
        for (; eventsSeen < events.size(); eventsSeen++) {
            if (Links.matches(events.get(eventsSeen).vehicle(), id)) {
                if (ownEvents == null) {
                    ownEvents = new PriorityQueue<>(
                            Comparator.comparingLong(this::startTick).thenComparing(index -> index));
                }
                ownEvents.add(eventsSeen);
            }
        }
    }

    void run(long fromTick, long toTick) {
        noteEvents();
        for (long tick = fromTick; tick < toTick; tick++) {
            prepare(tick);
            node.step(tick);
        }
    }

    private void prepare(long tick) {
        while (ownEvents != null && !ownEvents.isEmpty() && startTick(ownEvents.element()) <= tick) {
            node.undergo(events.get(ownEvents.remove()));
        }
        radio.deliver(tick, handOver);
    }

    /** Sends what is due at a border, and reports. At the run's end nothing is sent, since nobody could hear it. */
    NodeReport closeRound(long tick, BiFunction<String, Packet, Sent> publisher) {
        var sent = new ArrayList<Sent>(2);
        solveNanos = 0;
        if (tick < timing.endTick()) {
            long startNanos = node.plans() ? System.nanoTime() : 0;
            node.send(tick, (topic, payload) -> {
                if (payload instanceof PlannedPath) {
                    solveNanos = System.nanoTime() - startNanos;
                }
                Counter known = sentByTopic.get(topic);
                Counter counter = known != null ? known : sentByTopic.add(topic, new Counter());
                counter.lastTick = tick;
                long seq = counter.sent++;
                sent.add(publisher.apply(topic, new Packet(id, seq, tick, timing.seconds(tick), payload)));
            });
        }
        var report = new NodeReport(node.truth(), radio.receptions(tick), Lists.frozen(sent), solveNanos, log);
        log = null;
        return report;
    }
}
