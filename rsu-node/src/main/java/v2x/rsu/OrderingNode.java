package v2x.rsu;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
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
import v2x.core.scenario.TopologyRows;
import v2x.core.topology.Row;
import v2x.core.topology.Topologies;
import v2x.core.topology.Topology;

/** A roadside unit that keeps each vehicle's newest state, and can tell the vehicles their order. */
abstract class OrderingNode implements Node {
    final RsuSpec spec;
    final Scenario scenario;
    final Timing timing;
    private final Map<String, String> platoons;
    final Map<String, Sighting> newest = new HashMap<>();
    final Associations associations = new Associations();

    // The rows of the last order sent, by index, as far as they were needed. Only those by range change while it stays.
    private List<Topology.Member> lastOrder = List.of();
    private @Nullable AddressedRow[] addressedRows = {};

    private record AddressedRow(String topic, Row row) {}

    OrderingNode(RsuSpec spec, Briefing briefing, List<Sighting> roster) {
        this.spec = spec;
        scenario = briefing.scenario();
        timing = briefing.timing();
        platoons = briefing.platoons();
        roster.forEach(sighting -> newest.put(sighting.id(), sighting));
    }

    @Override
    public void receive(Packet packet) {
        if (packet.payload() instanceof VehicleState state) {
            learn(new Sighting(packet.sender(), packet.tick(), state));
        } else {
            associations.hear(packet);
        }
    }

    void learn(Sighting sighting) {
        Sighting known = newest.get(sighting.id());
        if (known == null || sighting.tick() > known.tick()) {
            newest.put(sighting.id(), sighting);
        }
    }

    boolean startsPeriod(long tick) {
        return tick % timing.ticks(spec.period()) == 0;
    }

    Sighting sighting(String vehicle) {
        return requireNonNull(newest.get(vehicle));
    }

    /** Loss leaves states of different ages, which can only be compared at one instant. */
    Sighting advanced(String vehicle, long tick) {
        Sighting last = sighting(vehicle);
        VehicleState state = last.state();
        return new Sighting(
                vehicle,
                tick,
                state.movedTo(state.positionM() + state.speedMps() * timing.seconds(tick - last.tick())));
    }

    /** As far as the unit can tell from the vehicle's last state. */
    boolean inRange(String vehicle, long tick) {
        return spec.rangeM() == null || spec.covers(advanced(vehicle, tick).state(), scenario.road());
    }

    boolean hasLeftTheRoad(String vehicle) {
        return sighting(vehicle).state().lane().equals(VehicleState.OFF_ROAD);
    }

    /**
     * Whom a unit with a range gives a row: those that it serves, if it knows all that they now listen to. Otherwise it
     * would make a leader of the first that it happens to hear.
     */
    private Predicate<String> addressees(List<Topology.Member> order, long tick) {
        Set<String> ordered = order.stream().map(Topology.Member::id).collect(Collectors.toSet());
        Predicate<String> known =
                id -> ordered.contains(id) || (newest.containsKey(id) && (inRange(id, tick) || hasLeftTheRoad(id)));
        // On a ring every row depends on where the order closes.
        boolean whole = !scenario.road().closed() || ordered.stream().allMatch(id -> associations.knowsRow(id, known));
        return id ->
                whole && associations.serves(spec.id(), id) && inRange(id, tick) && associations.knowsRow(id, known);
    }

    /** Sends each vehicle its row, and broadcasts the road if it has a map. */
    void sendOrder(List<Topology.Member> order, long tick, BiConsumer<String, Payload> radio) {
        Predicate<String> addressees = spec.rangeM() == null ? id -> true : addressees(order, tick);
        if (!order.equals(lastOrder) || scenario.topology() instanceof Topologies.Range) {
            lastOrder = List.copyOf(order);
            addressedRows = new AddressedRow[order.size()];
        }
        TopologyRows rows = null;
        for (int index = 0; index < order.size(); index++) {
            String vehicle = order.get(index).id();
            if (!addressees.test(vehicle)) {
                continue;
            }
            AddressedRow own = addressedRows[index];
            if (own == null) {
                rows = rows == null ? topologyRows(order, tick) : rows;
                own = new AddressedRow(Topics.order(spec.id(), vehicle), rows.row(index));
                addressedRows[index] = own;
            }
            radio.accept(own.topic(), new Order(index + 1, own.row(), roster(own.row())));
        }
        RoadMap map = RoadMap.of(scenario.road());
        if (map != null) {
            radio.accept(Topics.road(spec.id()), map);
        }
    }

    private TopologyRows topologyRows(List<Topology.Member> order, long tick) {
        return new TopologyRows(
                scenario.topology(),
                scenario.road(),
                order,
                index -> platoons.get(order.get(index).id()),
                index -> scenario.road()
                        .poseOf(advanced(order.get(index).id(), tick).state()));
    }

    private List<Sighting> roster(Row row) {
        var roster = new Sighting[row.listens().size()];
        Arrays.setAll(roster, index -> sighting(row.listens().get(index).id()));
        return List.of(roster);
    }
}
