package v2x.rsu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Sighting;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.road.Merge;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VirtualOrder;
import v2x.core.topology.Topology;

/** Keeps the virtual order as vehicles come and go, and repeats each one's row, and the road, every period. */
class SequencerNode extends OrderingNode {
    private static final List<String> ALL_STATES = List.of(Topics.ofVehicle("+", Topics.STATE));

    /** Where vehicles keep arriving, one that has been silent for this long is forgotten. */
    static final double FORGET_AFTER_S = 60;

    private final boolean reorder;
    private final boolean onSumo;
    private final @Nullable Merge merge;

    /** Whether vehicles keep arriving, by demand or from SUMO. */
    private final boolean arrivals;

    /** Those that have left the lanes of a SUMO network's merge. They are told that they follow nobody. */
    private final Set<String> dismissed = new LinkedHashSet<>();

    final Set<String> newcomers = new LinkedHashSet<>();
    final List<Topology.Member> order = new ArrayList<>();

    SequencerNode(RsuSpec rsu, Briefing briefing, List<Sighting> roster, boolean reorder) {
        super(rsu, briefing, roster);
        this.reorder = reorder;
        SumoRoad sumo = SumoRoad.of(scenario.road());
        SumoRoad.MergeEdges edges = sumo == null ? null : sumo.merge();
        merge = edges == null ? Merge.of(scenario.road()) : edges::atM;
        onSumo = sumo != null;
        arrivals = scenario.demand() != null || (sumo != null && !sumo.nodes().isEmpty());
        order.addAll(VirtualOrder.of(roster));
    }

    @Override
    public List<String> subscriptions() {
        return ALL_STATES;
    }

    @Override
    public void receive(Packet packet) {
        String sender = packet.sender();
        boolean wasKnown = newest.containsKey(sender) && !isOutsideMerge(sender);
        super.receive(packet);
        if (packet.payload() instanceof VehicleState && !wasKnown && !isOutsideMerge(sender)) {
            newcomers.add(sender);
        }
    }

    private boolean isOutsideMerge(String vehicle) {
        return onSumo && sighting(vehicle).state().lane().equals(SumoRoad.OTHER_LANE);
    }

    @Override
    public void send(long tick, BiConsumer<String, Payload> radio) {
        if (startsPeriod(tick)) {
            updateOrder(tick);
            sendOrder(order, tick, radio);
            dismissed.removeIf(id -> !newest.containsKey(id) || !isOutsideMerge(id));
            dismissed.forEach(id -> radio.accept(Topics.order(spec.id(), id), Order.NONE));
        }
    }

    /** A newcomer goes behind the last vehicle that is ahead of it, so that no granted places are swapped. */
    void insert(String newcomer, int leastIndex, int mostIndex, long tick) {
        Sighting own = advanced(newcomer, tick);
        int index = mostIndex;
        while (index > leastIndex
                && VirtualOrder.FRONT_FIRST.compare(
                                own, advanced(order.get(index - 1).id(), tick))
                        < 0) {
            index--;
        }
        order.add(index, new Topology.Member(newcomer, own.state().originLane()));
    }

    void updateOrder(long tick) {
        admitAndRemove(tick);
        changePlaces(tick);
    }

    void admitAndRemove(long tick) {
        // One that has changed lane out and back within a period takes a new place.
        order.removeIf(member -> onSumo && newcomers.contains(member.id()));
        newcomers.forEach(newcomer -> insert(newcomer, 0, order.size(), tick));
        newcomers.clear();
        order.removeIf(member -> hasLeftTheRoad(member.id()));
        order.stream().map(Topology.Member::id).filter(this::isOutsideMerge).forEach(dismissed::add);
        order.removeIf(member -> isOutsideMerge(member.id()));
        if (arrivals) {
            newest.values().removeIf(last -> timing.seconds(tick - last.tick()) > FORGET_AFTER_S);
            order.removeIf(member -> !newest.containsKey(member.id()));
        }
    }

    /** Whether it took all vehicles over in their true order. */
    boolean knowsTheStart() {
        return !arrivals && !scenario.network().startsCold();
    }

    void changePlaces(long tick) {
        if (scenario.road().lanes().size() > 1 || !knowsTheStart()) {
            followTheRoad();
        }
        if (reorder) {
            order.sort(Comparator.comparing(member -> advanced(member.id(), tick), VirtualOrder.FRONT_FIRST));
        }
    }

    /** Moves each vehicle, with those ahead of it in its lane, before any that can no longer pass it. */
    private void followTheRoad() {
        for (int index = 1; index < order.size(); index++) {
            Topology.Member own = order.get(index);
            int first = 0;
            while (first < index
                    && !blocks(sighting(own.id()), sighting(order.get(first).id()))) {
                first++;
            }
            if (first < index) {
                Topology.Member passed = order.get(first);
                order.subList(first, index + 1)
                        .sort(Comparator.comparing(member -> !member.equals(own)
                                && (!member.originLane().equals(own.originLane())
                                        || passed.originLane().equals(own.originLane()))));
            }
        }
    }

    /** Whether one vehicle is surely ahead of another, on the way that the other must take. No state is extrapolated. */
    private boolean blocks(Sighting front, Sighting back) {
        VehicleState ahead = front.state();
        VehicleState behind = back.state();
        if (back.tick() < front.tick() || behind.positionM() >= ahead.positionM()) {
            return false;
        }
        boolean merged = merge != null && ahead.positionM() >= merge.mergeAtM();
        if (!knowsTheStart()) {
            return merged || ahead.lane().equals(behind.lane());
        }
        // Listed vehicles start in their true order, so two in one lane can swap places only in a collision.
        return !ahead.originLane().equals(behind.originLane())
                && (merge == null
                        ? ahead.lane().equals(behind.lane())
                        : merged && behind.positionM() < merge.mergeAtM());
    }
}
