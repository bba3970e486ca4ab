package v2x.network.host;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.BiConsumer;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.node.NodeKind;
import v2x.core.scenario.Event;
import v2x.core.scenario.NodeSpec;
import v2x.network.channel.Positions;
import v2x.network.transport.FilterIndex;
import v2x.network.transport.RunFailure;
import v2x.network.transport.Transport;

/** A host's nodes and who among them listens to what. It knows nothing of the conductor. */
final class Stage {
    private final Transport transport;
    private final List<Seat> seats = new ArrayList<>();
    private final FilterIndex<Seat> listeners = new FilterIndex<>();

    /** For each seat, the filters in force and those that its node last asked for. */
    private final List<List<String>> inForce = new ArrayList<>();

    private final List<List<String>> wanted = new ArrayList<>();
    private final Set<String> onBroker = new LinkedHashSet<>();
    private boolean changeWaiting;

    Stage(Transport transport, Briefing briefing, List<Order> starts, List<String> taps) {
        this.transport = transport;
        List<Event> events = briefing.scenario().timeline();
        var kinds = ServiceLoader.load(NodeKind.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
        for (NodeSpec spec : briefing.scenario().nodes()) {
            Order start = starts.get(seats.size());
            Node node = kinds.stream()
                    .flatMap(kind -> kind.create(spec, briefing, start).stream())
                    .findFirst()
                    .orElseThrow(() -> new RunFailure("this process has no code for the node " + spec.id() + "."));
            BiConsumer<String, Packet> tap =
                    (topic, packet) -> transport.publish("heard/" + spec.id() + "/" + topic, packet);
            seats.add(new Seat(spec.id(), node, briefing, events, taps.contains(spec.id()) ? tap : null));
            inForce.add(List.of());
            wanted.add(List.of());
        }
        subscribeAsWanted();
        putChangesInForce();
    }

    List<Seat> seats() {
        return seats;
    }

    /** Hands a message once to each node whose own filter matches. */
    void offer(String topic, Packet packet, Positions positions) {
        for (Seat seat : listeners.matching(topic)) {
            seat.offer(topic, packet, positions);
        }
    }

    /** The union of the filters that the nodes ask for. */
    List<String> filters() {
        return wanted.stream().flatMap(List::stream).distinct().toList();
    }

    /** Subscribes to what the nodes newly ask for, and says whether anything changed. The old filters stay in force. */
    @SuppressWarnings("ReferenceEquality") // a node returns the same list while nothing changes
    boolean subscribeAsWanted() {
        boolean changed = false;
        for (int i = 0; i < seats.size(); i++) {
            List<String> asked = seats.get(i).node().subscriptions();
            if (asked != wanted.get(i)) {
                changed |= !asked.equals(wanted.set(i, asked));
            }
        }
        if (changed) {
            transport.subscribe(filters().stream().filter(onBroker::add).toList());
            changeWaiting = true;
        }
        return changed;
    }

    /** Call after the messages of the border at which the change was made, so that it applies to later ones only. */
    void putChangesInForce() {
        if (!changeWaiting) {
            return;
        }
        changeWaiting = false;
        for (int i = 0; i < seats.size(); i++) {
            if (!wanted.get(i).equals(inForce.get(i))) {
                listeners.replace(inForce.set(i, wanted.get(i)), wanted.get(i), seats.get(i));
            }
        }
        Set<String> kept = Set.copyOf(filters());
        transport.unsubscribe(
                onBroker.stream().filter(filter -> !kept.contains(filter)).toList());
        onBroker.retainAll(kept);
    }
}
