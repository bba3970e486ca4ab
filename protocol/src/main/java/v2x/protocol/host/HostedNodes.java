package v2x.protocol.host;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import v2x.core.external.Remote;
import v2x.core.frame.AppTransfer;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.SentMessage;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.node.NodeFactory;
import v2x.core.scenario.AppSpec;
import v2x.core.scenario.Coverage;
import v2x.core.scenario.Event;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.LiveEvent;
import v2x.network.transport.RunFailure;
import v2x.protocol.EmuMessage;
import v2x.protocol.RadioRound;
import v2x.protocol.parallel.NodeThreads;
import v2x.protocol.transport.SubscriptionIndex;
import v2x.protocol.transport.Transport;
import v2x.radio.NodePositions;
import v2x.radio.RadioVerdict;

/** The nodes that a host runs, and their subscriptions. It knows nothing of the conductor. */
final class HostedNodes {
    private static final Optional<NodeFactory> VEHICLES =
            ServiceLoader.load(NodeFactory.class).findFirst();

    private final Transport transport;
    private final Timing timing;
    private final List<HostedNode> nodes = new ArrayList<>();

    /** By slot, if this host has all the run's nodes. */
    private final List<@Nullable HostedNode> bySlot = new ArrayList<>();

    private final SubscriptionIndex<HostedNode> subscribers = new SubscriptionIndex<>();

    /** The nodes whose wanted filters are not in force yet. */
    private final List<HostedNode> changing = new ArrayList<>();

    /** Filters that some node has given up, and that the broker may still hold. */
    private final Set<String> dropped = new LinkedHashSet<>();

    private final NodeThreads threads;
    private final Briefing briefing;
    private final Coverage coverage;
    private final List<Event> events;
    private final List<String> taps;

    private final ExternalPrograms programs;
    private final TypeCatalogue catalogue;
    private final Map<String, ? extends Class<?>> messageKinds;

    /** The nodes that programs control, by id. */
    private final Map<String, Remote> remotes = new LinkedHashMap<>();

    private final Map<String, List<AppSpec>> appsByNode;

    /** Of the nodes that have an endpoint, by id. */
    private final Map<String, HostedApp> apps = new LinkedHashMap<>();

    private boolean filtersDropped;

    private boolean watched;
    private boolean motionOnly;

    HostedNodes(
            Transport transport,
            Briefing briefing,
            Coverage coverage,
            List<Order> starts,
            List<String> taps,
            ExternalPrograms programs,
            TypeCatalogue catalogue,
            int cores) {
        threads = new NodeThreads(taps.isEmpty() ? cores : 1); // a tap publishes in the midst of a round
        this.transport = transport;
        this.programs = programs;
        this.catalogue = catalogue;
        messageKinds = catalogue.messageKinds();
        timing = briefing.timing();
        this.briefing = briefing;
        this.coverage = coverage;
        this.taps = taps;
        appsByNode = briefing.scenario().appsByNode();
        events = new ArrayList<>(briefing.scenario().timeline());
        for (NodeSpec spec : briefing.scenario().nodes()) {
            bySlot.add(add(spec, starts.get(nodes.size())));
        }
        programs.connect(remotes);
        nodes.forEach(this::noteSubscriptions);
        subscribeAsWanted();
        putChangesInForce();
    }

    /** See {@link Host#reportMotionOnly}. */
    void reportMotionOnly() {
        motionOnly = true;
        nodes.forEach(HostedNode::reportMotionOnly);
    }

    /** Starts and ends the nodes of the demand.  */
    private void applyNodeChanges(NodeChanges changes, long tick) {
        for (NodeChanges.Removal gone : changes.removed()) {
            remotes.remove(gone.id());
            for (int i = nodes.size() - 1; i >= 0; i--) {
                if (nodes.get(i).id().equals(gone.id())) {
                    release(nodes.remove(i));
                } else {
                    nodes.get(i).forget(gone.id(), tick);
                }
            }
        }
        for (var arrival : changes.admitted()) {
            HostedNode hosted = add(arrival.spec(briefing.scenario()), Order.NONE);
            if (motionOnly) {
                hosted.reportMotionOnly();
            }
            while (bySlot.size() <= arrival.slot()) {
                bySlot.add(null);
            }
            bySlot.set(arrival.slot(), hosted);
        }
    }

    private HostedNode add(NodeSpec spec, Order start) {
        Node node = spec instanceof RsuSpec rsu
                ? rsu.strategy().start(rsu, briefing.forNode(rsu), start.roster())
                : VEHICLES.orElseThrow(() -> new RunFailure("this process has no code for the node " + spec.id() + "."))
                        .create((VehicleSpec) spec, briefing, start);
        BiConsumer<String, Packet> tap =
                (topic, packet) -> transport.publish("heard/" + spec.id() + "/" + topic, packet);
        if (appsByNode.containsKey(spec.id())) {
            apps.put(spec.id(), new HostedApp(spec, appsByNode));
        }
        var hosted = new HostedNode(
                spec,
                node,
                briefing,
                coverage,
                events,
                messageKinds,
                apps.get(spec.id()),
                taps.contains(spec.id()) ? tap : null);
        nodes.add(hosted);
        remotes.computeIfAbsent(spec.id(), unused -> hosted.remote());
        return hosted;
    }

    private void release(HostedNode hosted) {
        subscribers.replace(hosted.inForce, List.of(), hosted);
        changing.remove(hosted);
        Collections.replaceAll(bySlot, hosted, null);
        dropped.addAll(hosted.inForce);
        dropped.addAll(hosted.wanted);
        filtersDropped |= !hosted.wanted.isEmpty();
    }

    /** Gives the nodes what a step says of the border before it. In real time, they may be {@code lateS} further on. */
    void applyStep(EmuMessage.Step step, double lateS) {
        long tick = timing.borderTick(Math.max(0, step.border() - 1));
        applyNodeChanges(step.nodeChanges(), tick);
        for (int i = 0; i < step.inputs().size(); i++) {
            nodes.get(i).input(tick, step.inputs().get(i), lateS);
        }
        step.apps().forEach(each -> requireNonNull(apps.get(each.node())).queue(each.message()));
        if (step.radio() != null) {
            applyRadio(step.radio());
        }
    }

    private void applyRadio(RadioRound radio) {
        Map<String, List<RadioVerdict>> verdicts =
                radio.verdicts().stream().collect(Collectors.groupingBy(RadioVerdict::receiver));
        for (HostedNode hosted : nodes) {
            hosted.settle(verdicts.getOrDefault(hosted.id(), List.of()));
            Double busyRatio = radio.busyRatios().get(hosted.id());
            if (busyRatio != null) {
                hosted.node().senseBusyRatio(busyRatio);
            }
        }
    }

    /** Takes the events that a step adds. They hold for the messages of the border before it, so call this first. */
    void addEvents(EmuMessage.Step step) {
        if (step.added() != null) {
            if (!watched) {
                LiveEvent.preloadTypes(catalogue);
            }
            watched = true;
            step.added().forEach(event -> events.add(event.open(catalogue)));
        }
    }

    /** Gets the programs' commands for the round that ends at a border. Call it just before {@link #run}. */
    void askPrograms(long border, long patienceNanos, Runnable heartbeat) {
        if (border > 0 && !remotes.isEmpty()) {
            programs.askPrograms(remotes, timing.borderTick(border - 1), patienceNanos, heartbeat);
        }
    }

    /** Runs the round that ends at a border, once the messages of the border before have been offered. */
    EmuMessage.Report run(long border, BiFunction<String, Packet, SentMessage> publisher) {
        long fromTick = timing.borderTick(Math.max(0, border - 1));
        long toTick = timing.borderTick(border);
        boolean control = timing.isControlBorder(toTick);
        putChangesInForce();
        var reports = new ArrayList<NodeReport>(nodes.size());
        threads.run(nodes, hosted -> hosted.run(fromTick, toTick), hosted -> {
            NodeReport report = hosted.report(publisher);
            reports.add(watched ? report.with(hosted.node().outlook()) : report);
            if (control) {
                noteSubscriptions(hosted);
            }
        });
        var delivered = new ArrayList<AppTransfer>();
        apps.values().forEach(app -> app.report(delivered::add));
        return new EmuMessage.Report(border, reports, subscribeAsWanted() ? filters() : null, delivered);
    }

    void locate(EmuMessage.Locate news) {
        nodes.stream()
                .filter(hosted -> hosted.id().equals(news.vehicle()))
                .forEach(hosted -> hosted.node().locate(news.fix()));
    }

    /** Hands a message once to each node whose own filter matches. */
    void offer(String topic, Packet packet, NodePositions positions, long transportNanos) {
        List<HostedNode> receivers = subscribers.matching(topic);
        for (int i = 0; i < receivers.size(); i++) {
            if (!positions.lacks(receivers.get(i).id())) {
                receivers.get(i).offer(topic, packet, positions, transportNanos);
            }
        }
    }

    /** Offers what its nodes sent at the last border, in the order in which a step would name it. */
    void offerOwnMessages(NodePositions positions) {
        for (HostedNode sender : bySlot) {
            HostedNode.OutgoingPacket message = sender == null ? null : sender.firstSent();
            for (; message != null; message = message.next) {
                offer(message.topic, message.packet, positions, 0);
            }
        }
    }

    /** The id of the node at a place in its reports. */
    String idAt(int index) {
        return nodes.get(index).id();
    }

    /** Whether any node's filters in force match a topic. */
    boolean listensTo(String topic) {
        return !subscribers.matching(topic).isEmpty();
    }

    /** The union of the filters that the nodes ask for. */
    List<String> filters() {
        return nodes.stream()
                .flatMap(hosted -> hosted.wanted.stream())
                .distinct()
                .toList();
    }

    @SuppressWarnings("ReferenceEquality") // a node returns the same list while nothing changes
    private void noteSubscriptions(HostedNode hosted) {
        if (hosted.asked() != hosted.wanted && !hosted.asked().equals(hosted.wanted)) {
            changing.add(hosted);
        }
        hosted.wanted = hosted.asked();
    }

    /** Subscribes to what the nodes newly ask for, and says whether anything changed. The old filters stay in force. */
    private boolean subscribeAsWanted() {
        boolean changed = filtersDropped || !changing.isEmpty();
        filtersDropped = false;
        if (!changing.isEmpty()) {
            transport.subscribe(changing.stream()
                    .flatMap(hosted -> hosted.wanted.stream())
                    .filter(filter -> !subscribers.holds(filter))
                    .distinct()
                    .toList());
        }
        return changed;
    }

    /** Call after the messages of the border at which the change was made, so that it applies to later ones only. */
    private void putChangesInForce() {
        if (changing.isEmpty() && dropped.isEmpty()) {
            return;
        }
        for (HostedNode hosted : changing) {
            subscribers.replace(hosted.inForce, hosted.wanted, hosted);
            dropped.addAll(hosted.inForce);
            hosted.inForce = hosted.wanted;
            hosted.newlyInForce = true;
        }
        changing.clear();
        transport.unsubscribe(
                dropped.stream().filter(filter -> !subscribers.holds(filter)).toList());
        dropped.clear();
    }
}
