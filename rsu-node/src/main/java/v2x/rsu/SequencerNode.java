package v2x.rsu;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.RoadMap;
import v2x.core.message.Sighting;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VirtualOrder;
import v2x.core.topology.Row;
import v2x.core.topology.Topology;

/** Keeps the virtual order as vehicles come and go, and repeats each one's row, and the road, every period. */
final class SequencerNode implements Node {
    private static final List<String> ALL_STATES = List.of(Topics.ofVehicle("+", Topics.STATE));

    /** Under demand, a vehicle that has been silent for this long is forgotten. */
    private static final double FORGET_AFTER_S = 60;

    private final String id;
    private final Scenario scenario;
    private final Timing timing;
    private final long periodTicks;
    private final boolean reorder;
    private final Map<String, Sighting> newest = new HashMap<>();
    private final Set<String> newcomers = new LinkedHashSet<>();
    private final List<Topology.Member> order = new ArrayList<>();

    SequencerNode(RsuSpec rsu, Briefing briefing, List<Sighting> roster, boolean reorder) {
        id = rsu.id();
        scenario = briefing.scenario();
        timing = briefing.timing();
        periodTicks = timing.ticks(rsu.period());
        this.reorder = reorder;
        roster.forEach(sighting -> newest.put(sighting.id(), sighting));
        order.addAll(VirtualOrder.of(roster));
    }

    @Override
    public List<String> subscriptions() {
        return ALL_STATES;
    }

    @Override
    public void receive(Packet packet) {
        Sighting known = newest.get(packet.sender());
        if (packet.payload() instanceof VehicleState state && (known == null || packet.tick() > known.tick())) {
            newest.put(packet.sender(), new Sighting(packet.sender(), packet.tick(), state));
            if (known == null) {
                newcomers.add(packet.sender());
            }
        }
    }

    @Override
    public void send(long tick, BiConsumer<String, Payload> radio) {
        if (tick % periodTicks != 0) {
            return;
        }
        updateOrder(tick);
        for (int index = 0; index < order.size(); index++) {
            Row row = scenario.topology().row(index, order);
            List<Sighting> roster = row.listens().stream()
                    .map(neighbour -> sighting(neighbour.id()))
                    .toList();
            radio.accept(Topics.order(id, order.get(index).id()), new Order(index + 1, row, roster));
        }
        RoadMap map = RoadMap.of(scenario.road());
        if (map != null) {
            radio.accept(Topics.road(id), map);
        }
    }

    private void updateOrder(long tick) {
        // A newcomer goes behind the last vehicle that is ahead of it, so that no granted places are swapped.
        for (String newcomer : newcomers) {
            Sighting own = advanced(newcomer, tick);
            int index = order.size();
            while (index > 0
                    && VirtualOrder.FRONT_FIRST.compare(
                                    own, advanced(order.get(index - 1).id(), tick))
                            < 0) {
                index--;
            }
            order.add(index, new Topology.Member(newcomer, own.state().originLane()));
        }
        newcomers.clear();
        order.removeIf(member -> sighting(member.id()).state().lane().equals(VehicleState.OFF_ROAD));
        if (scenario.demand() != null) {
            newest.values().removeIf(last -> timing.seconds(tick - last.tick()) > FORGET_AFTER_S);
            order.removeIf(member -> !newest.containsKey(member.id()));
        }
        if (reorder) {
            order.sort(Comparator.comparing(member -> advanced(member.id(), tick), VirtualOrder.FRONT_FIRST));
        }
    }

    private Sighting sighting(String vehicle) {
        return requireNonNull(newest.get(vehicle));
    }

    /** Loss leaves states of different ages, which can only be compared at one instant. */
    private Sighting advanced(String vehicle, long tick) {
        Sighting last = sighting(vehicle);
        VehicleState state = last.state();
        return new Sighting(
                vehicle,
                tick,
                state.movedTo(state.positionM() + state.speedMps() * timing.seconds(tick - last.tick())));
    }
}
