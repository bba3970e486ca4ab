package v2x.protocol.host;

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
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.frame.SentMessage;
import v2x.core.message.AppMessage;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.PlannedPath;
import v2x.core.message.TopicFilters;
import v2x.core.message.Topics;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.node.Truth;
import v2x.core.scenario.Coverage;
import v2x.core.scenario.Event;
import v2x.core.scenario.Links;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Timing;
import v2x.core.speed.SequentialMap;
import v2x.input.message.MessageChecks;
import v2x.protocol.NodeInput;
import v2x.radio.NodePositions;
import v2x.radio.RadioReceiver;
import v2x.radio.RadioVerdict;

/** One node on a host, with its radio and its sequence numbers. */
final class HostedNode {
    /** After this long without a message to one vehicle, that vehicle is taken to have left. */
    private static final Duration IDLE = Duration.ofMinutes(10);

    private static final class Counter {
        long sent;
        long lastTick;

        /** The built-in kind that has passed the checks on this topic. */
        @Nullable
        Class<?> checked;
    }

    // Offers and outgoing packets are chained, since a list for each would add 100 bytes to every node.
    private static final class Offer {
        final String topic;
        final Packet packet;
        final NodePositions positions;
        final long transportNanos;

        @Nullable
        Offer next;

        Offer(String topic, Packet packet, NodePositions positions, long transportNanos) {
            this.topic = topic;
            this.packet = packet;
            this.positions = positions;
            this.transportNanos = transportNanos;
        }
    }

    static final class OutgoingPacket {
        final String topic;
        final Packet packet;

        @Nullable
        OutgoingPacket next;

        OutgoingPacket(String topic, Packet packet) {
            this.topic = topic;
            this.packet = packet;
        }
    }

    /** The filters in force, and those that the node last asked for. {@link HostedNodes} keeps both. */
    List<String> inForce = List.of();

    List<String> wanted = List.of();
    /** Whether the filters in force have changed since the last report. */
    boolean newlyInForce;

    private final String id;
    private final Node node;
    private final @Nullable HostedApp app;
    private final RadioReceiver radio;
    private final @Nullable NetworkAttachment attachment;
    private final @Nullable ServingRsu serving;
    private final @Nullable RsuAdvertiser advertiser;
    private final Timing timing;
    private final BiConsumer<String, Packet> handOver;
    private final SequentialMap<Counter> sentByTopic = new SequentialMap<>();
    private final List<Event> events;
    private final Map<String, ? extends Class<?>> messageKinds;
    /** Made with the first, since most nodes have none. */
    private @Nullable PriorityQueue<Integer> ownEvents;

    private int eventsSeen;
    private @Nullable Map<String, Double> log;

    // Input waits until the node's round is run, so that a node's memory is fetched once a round, and by one core.
    private @Nullable Offer firstOffer;
    private @Nullable Offer lastOffer;
    private @Nullable NodeInput input;
    private long inputTick;
    private double inputLateS;

    // What its round gave, until it is reported.
    private @Nullable OutgoingPacket firstSent;
    private @Nullable OutgoingPacket lastSent;
    private @Nullable Truth truth;
    private List<Reception> receptions = List.of();
    private List<String> asked;
    private long solveNanos;

    private final boolean plans;

    /** {@code tap} gets a copy of whatever the radio delivers. */
    HostedNode(
            NodeSpec spec,
            Node node,
            Briefing briefing,
            Coverage coverage,
            List<Event> events,
            Map<String, ? extends Class<?>> messageKinds,
            @Nullable HostedApp app,
            @Nullable BiConsumer<String, Packet> tap) {
        this.app = app;
        id = spec.id();
        this.node = node;
        plans = node.plans();
        this.messageKinds = messageKinds;
        timing = briefing.timing();
        this.events = events;
        radio = new RadioReceiver(id, briefing.scenario(), timing, events, coverage);
        ServingRsu choice = ServingRsu.of(spec, briefing, coverage);
        serving = choice;
        advertiser = RsuAdvertiser.of(spec, briefing);
        BiConsumer<String, Packet> inner = app == null
                ? (topic, packet) -> node.receive(packet)
                : (topic, packet) -> receiveBesideApp(app, topic, packet);
        BiConsumer<String, Packet> toNode = choice == null
                ? inner
                : (topic, packet) -> {
                    if (choice.passesOn(packet)) {
                        inner.accept(topic, packet);
                    }
                };
        handOver = tap == null ? toNode : toNode.andThen(tap);
        attachment = NetworkAttachment.of(id, briefing);
        asked = subscriptions(true);
    }

    /** The node gets an application's message only if it has asked for it too. */
    private void receiveBesideApp(HostedApp beside, String topic, Packet packet) {
        if (packet.payload() instanceof AppMessage message) {
            beside.receive(message);
            if (!TopicFilters.anyOverlaps(nodesFilters(), topic)) {
                return;
            }
        }
        node.receive(packet);
    }

    private List<String> nodesFilters() {
        List<String> own = serving == null ? node.subscriptions() : serving.filters(node.subscriptions());
        return attachment == null ? own : attachment.filters(own);
    }

    private List<String> subscriptions(boolean onRoad) {
        return app == null ? nodesFilters() : app.addFilters(nodesFilters(), onRoad);
    }

    void reportMotionOnly() {
        radio.skipReceptions();
        node.skipSums();
    }

    String id() {
        return id;
    }

    /** Frees what it holds about a node that has ended. The node itself is not told. */
    void forget(String gone, long tick) {
        applyPending();
        radio.forget(gone);
        long idleTick = tick - timing.ticks(IDLE);
        sentByTopic.removeIf((topic, counter) -> counter.lastTick < idleTick && Topics.isAddressed(topic));
    }

    Node node() {
        return node;
    }

    /** The filters that the node asked for at the last border. */
    List<String> asked() {
        return asked;
    }

    void offer(String topic, Packet packet, NodePositions positions, long transportNanos) {
        var offer = new Offer(topic, packet, positions, transportNanos);
        if (lastOffer == null) {
            firstOffer = offer;
        } else {
            lastOffer.next = offer;
        }
        lastOffer = offer;
    }

    /** Takes a shared radio's verdicts, once the border's messages have been offered. */
    void settle(List<RadioVerdict> verdicts) {
        applyPending();
        verdicts.forEach(radio::settle);
    }

    void input(long tick, NodeInput next, double lateS) {
        if (input != null) {
            applyPending();
        }
        input = next;
        inputTick = tick;
        inputLateS = lateS;
    }

    private void applyPending() {
        for (Offer offer = firstOffer; offer != null; offer = offer.next) {
            radio.offer(offer.topic, offer.packet, offer.positions, offer.transportNanos);
        }
        firstOffer = null;
        lastOffer = null;
        NodeInput due = input;
        if (due == null) {
            return;
        }
        input = null;
        if (due.entry() != null) {
            // A vehicle that learns late of its entry starts where its speed has taken it since.
            double speedMps = due.entry().speedMps();
            node.enter(due.entry().positionM() + speedMps * inputLateS, speedMps);
        }
        if (due.sumo() != null) {
            node.followSumo(due.sumo());
        }
        if (due.readings() != null) {
            node.sense(inputTick, due.readings());
        }
        if (due.row() != null) {
            node.follow(due.row());
        }
    }

    private long startTick(int event) {
        return events.get(event).startTick(timing);
    }

    /** The node's interface to its external program, if it has one. A program sees what is delivered at the round's first tick. */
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
                        applyPending();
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
                node.expect(events.get(eventsSeen));
            }
        }
    }

    /** Runs a round. It touches nothing that other nodes do, unless the node is tapped. */
    void run(long fromTick, long toTick) {
        applyPending();
        noteEvents();
        for (long tick = fromTick; tick < toTick; ) {
            prepare(tick);
            long nextInputTick = Math.min(toTick, Math.min(radio.nextDueTick(), nextEventTick()));
            node.step(tick, nextInputTick);
            tick = nextInputTick;
        }
        solveNanos = 0;
        firstSent = null;
        lastSent = null;
        // At the run's end nothing is sent, since nobody could hear it.
        if (toTick < timing.endTick()) {
            send(toTick);
        }
        truth = node.truth();
        if (serving != null && toTick < timing.endTick() && timing.isControlBorder(toTick)) {
            serving.update(toTick, truth == null ? null : truth.state(), node.row(), sender(toTick));
        }
        receptions = radio.receptions(toTick);
        asked = subscriptions(truth != null);
    }

    private long nextEventTick() {
        return ownEvents == null || ownEvents.isEmpty() ? Long.MAX_VALUE : startTick(ownEvents.element());
    }

    private void prepare(long tick) {
        while (ownEvents != null && nextEventTick() <= tick) {
            node.undergo(events.get(ownEvents.remove()));
        }
        radio.deliver(tick, handOver);
    }

    private void send(long tick) {
        BiConsumer<String, Payload> toRadio = sender(tick);
        if (attachment == null) {
            node.send(tick, toRadio);
        } else {
            attachment.send(node, tick, toRadio);
        }
        if (app != null) {
            app.send(toRadio);
        }
        if (advertiser != null) {
            advertiser.send(tick, toRadio);
        }
    }

    private BiConsumer<String, Payload> sender(long tick) {
        long startNanos = plans ? System.nanoTime() : 0;
        return (topic, payload) -> {
            if (plans && payload instanceof PlannedPath) {
                solveNanos = System.nanoTime() - startNanos;
            }
            transmit(tick, topic, payload);
        };
    }

    private void transmit(long tick, String topic, Payload payload) {
        Counter known = sentByTopic.get(topic);
        Counter counter = known != null ? known : sentByTopic.put(topic, new Counter());
        counter.lastTick = tick;
        var packet = new Packet(id, counter.sent++, tick, timing.seconds(tick), payload);
        if (payload.getClass() != counter.checked) {
            MessageChecks.requireSendable(topic, packet, messageKinds);
            counter.checked = MessageChecks.isBuiltIn(payload.getClass()) ? payload.getClass() : null;
        }
        var outgoing = new OutgoingPacket(topic, packet);
        if (lastSent == null) {
            firstSent = outgoing;
        } else {
            lastSent.next = outgoing;
        }
        lastSent = outgoing;
    }

    /** The first of what it sent at the end of its last round. */
    @Nullable
    OutgoingPacket firstSent() {
        return firstSent;
    }

    /** Publishes what the node sent at the end of its round, and reports. */
    NodeReport report(BiFunction<String, Packet, SentMessage> publisher) {
        var report = new NodeReport(
                truth,
                receptions,
                publish(publisher),
                solveNanos,
                log,
                null,
                newlyInForce ? inForce : null,
                serving == null ? List.of() : serving.takeHandovers());
        newlyInForce = false;
        truth = null;
        receptions = List.of();
        log = null;
        return report;
    }

    private List<SentMessage> publish(BiFunction<String, Packet, SentMessage> publisher) {
        if (firstSent != null && firstSent.next == null) {
            return List.of(publisher.apply(firstSent.topic, firstSent.packet));
        }
        var sent = new ArrayList<SentMessage>();
        for (OutgoingPacket each = firstSent; each != null; each = each.next) {
            sent.add(publisher.apply(each.topic, each.packet));
        }
        return List.copyOf(sent);
    }
}
