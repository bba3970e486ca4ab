package v2x.network.host;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import v2x.core.config.Catalogue;
import v2x.core.external.Remote;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.node.NodeKind;
import v2x.core.scenario.Event;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Timing;
import v2x.core.speed.Shifts;
import v2x.network.channel.Positions;
import v2x.network.program.Switchboard;
import v2x.network.protocol.Emu;
import v2x.network.protocol.NodeReport;
import v2x.network.protocol.Sent;
import v2x.network.protocol.Turnover;
import v2x.network.transport.FilterIndex;
import v2x.network.transport.RunFailure;
import v2x.network.transport.Transport;

/** A host's nodes and who among them listens to what. It knows nothing of the conductor. */
final class Stage {
    private final Transport transport;
    private final Timing timing;
    private final List<Seat> seats = new ArrayList<>();
    private final FilterIndex<Seat> listeners = new FilterIndex<>();

    /** The seats whose wanted filters are not in force yet. */
    private final List<Seat> changing = new ArrayList<>();

    /** Filters that some seat has given up, and that the broker may still hold. */
    private final Set<String> dropped = new LinkedHashSet<>();

    private final int threads;
    private final Briefing briefing;
    private final List<Event> events;
    private final List<String> taps;
    private final List<NodeKind> kinds;
    private final Switchboard switchboard;

    /** The nodes that programs control, by id. */
    private final Map<String, Remote> remotes = new LinkedHashMap<>();

    private boolean filtersDropped;

    private boolean watched;

    Stage(
            Transport transport,
            Briefing briefing,
            List<Order> starts,
            List<String> taps,
            Switchboard switchboard,
            int cores) {
        threads = taps.isEmpty() ? cores : 1; // a tap publishes in the midst of a round
        this.transport = transport;
        this.switchboard = switchboard;
        timing = briefing.timing();
        this.briefing = briefing;
        this.taps = taps;
        events = new ArrayList<>(briefing.scenario().timeline());
        kinds = ServiceLoader.load(NodeKind.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
        for (NodeSpec spec : briefing.scenario().nodes()) {
            seat(spec, starts.get(seats.size()));
        }
        switchboard.connect(remotes);
        seats.forEach(this::noteWishes);
        subscribeAsWanted();
        putChangesInForce();
    }

    /** Starts and ends the nodes of the demand.  */
    private void turnOver(Turnover turnover, long tick) {
        for (Turnover.Removal gone : turnover.removed()) {
            remotes.remove(gone.id());
            for (int i = seats.size() - 1; i >= 0; i--) {
                if (seats.get(i).id().equals(gone.id())) {
                    unseat(seats.remove(i));
                } else {
                    seats.get(i).forget(gone.id(), tick);
                }
            }
        }
        turnover.admitted().forEach(arrival -> seat(arrival.spec(briefing.scenario()), Order.NONE));
    }

    private void seat(NodeSpec spec, Order start) {
        Node node = kinds.stream()
                .flatMap(kind -> kind.create(spec, briefing, start).stream())
                .findFirst()
                .orElseThrow(() -> new RunFailure("this process has no code for the node " + spec.id() + "."));
        BiConsumer<String, Packet> tap =
                (topic, packet) -> transport.publish("heard/" + spec.id() + "/" + topic, packet);
        seats.add(new Seat(spec.id(), node, briefing, events, taps.contains(spec.id()) ? tap : null));
        remotes.computeIfAbsent(spec.id(), unused -> seats.get(seats.size() - 1).remote());
    }

    private void unseat(Seat seat) {
        listeners.replace(seat.inForce, List.of(), seat);
        changing.remove(seat);
        dropped.addAll(seat.inForce);
        dropped.addAll(seat.wanted);
        filtersDropped |= !seat.wanted.isEmpty();
    }

    /** Gives the nodes what a step says of the border before it. In real time, they may be further on by now. */
    void brief(Emu.Step step) {
        long tick = timing.borderTick(Math.max(0, step.border() - 1));
        turnOver(step.turnover(), tick);
        for (int i = 0; i < step.cues().size(); i++) {
            seats.get(i).cue(tick, step.cues().get(i));
        }
    }

    /** Takes the events that a step adds. They hold for the messages of the border before it, so call this first. */
    void learn(Emu.Step step) {
        if (step.added() != null) {
            watched = true;
            step.added().forEach(event -> events.add(event.open(Catalogue.installed())));
        }
    }

    /** Gets the programs' commands for the round that ends at a border. Call it just before {@link #run}. */
    void consult(long border, long patienceNanos, Runnable pulse) {
        if (border > 0 && !remotes.isEmpty()) {
            switchboard.consult(remotes, timing.borderTick(border - 1), patienceNanos, pulse);
        }
    }

    /** Runs the round that ends at a border, once the messages of the border before have been offered. */
    Emu.Report run(long border, BiFunction<String, Packet, Sent> publisher) {
        long fromTick = timing.borderTick(Math.max(0, border - 1));
        long toTick = timing.borderTick(border);
        putChangesInForce();
        var reports = new ArrayList<NodeReport>(seats.size());
        Shifts.run(seats, threads, seat -> seat.run(fromTick, toTick), seat -> {
            NodeReport report = seat.report(publisher);
            reports.add(watched ? report.with(seat.node().outlook()) : report);
            noteWishes(seat);
        });
        return new Emu.Report(border, reports, subscribeAsWanted() ? filters() : null);
    }

    void locate(Emu.Locate news) {
        seats.stream()
                .filter(seat -> seat.id().equals(news.vehicle()))
                .forEach(seat -> seat.node().locate(news.fix()));
    }

    /** Hands a message once to each node whose own filter matches. */
    void offer(String topic, Packet packet, Positions positions, long transportNanos) {
        List<Seat> hearers = listeners.matching(topic);
        for (int i = 0; i < hearers.size(); i++) {
            hearers.get(i).offer(topic, packet, positions, transportNanos);
        }
    }

    /** The union of the filters that the nodes ask for. */
    List<String> filters() {
        return seats.stream().flatMap(seat -> seat.wanted.stream()).distinct().toList();
    }

    @SuppressWarnings("ReferenceEquality") // a node returns the same list while nothing changes
    private void noteWishes(Seat seat) {
        if (seat.asked() != seat.wanted && !seat.asked().equals(seat.wanted)) {
            changing.add(seat);
        }
        seat.wanted = seat.asked();
    }

    /** Subscribes to what the nodes newly ask for, and says whether anything changed. The old filters stay in force. */
    private boolean subscribeAsWanted() {
        boolean changed = filtersDropped || !changing.isEmpty();
        filtersDropped = false;
        if (!changing.isEmpty()) {
            transport.subscribe(changing.stream()
                    .flatMap(seat -> seat.wanted.stream())
                    .filter(filter -> !listeners.holds(filter))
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
        for (Seat seat : changing) {
            listeners.replace(seat.inForce, seat.wanted, seat);
            dropped.addAll(seat.inForce);
            seat.inForce = seat.wanted;
        }
        changing.clear();
        transport.unsubscribe(
                dropped.stream().filter(filter -> !listeners.holds(filter)).toList());
        dropped.clear();
    }
}
