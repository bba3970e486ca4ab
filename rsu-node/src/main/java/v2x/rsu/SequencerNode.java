package v2x.rsu;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Sighting;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Timing;
import v2x.core.topology.Row;
import v2x.core.topology.Topology;
import v2x.core.topology.VirtualOrder;

/** Keeps the virtual order, appends newcomers as it hears them, and repeats each vehicle's row every period. */
final class SequencerNode implements Node {
    private static final List<String> ALL_STATES = List.of(Topics.ofVehicle("+", Topics.STATE));

    private final String id;
    private final Topology topology;
    private final Timing timing;
    private final long periodTicks;
    private final boolean reorder;
    private final Map<String, Sighting> newest = new LinkedHashMap<>();
    private final List<Topology.Member> order = new ArrayList<>();

    SequencerNode(RsuSpec rsu, Briefing briefing, List<Sighting> roster, boolean reorder) {
        id = rsu.id();
        topology = briefing.scenario().topology();
        timing = briefing.timing();
        periodTicks = timing.ticks(rsu.period());
        this.reorder = reorder;
        roster.forEach(sighting -> newest.put(sighting.id(), sighting));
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
        }
    }

    @Override
    public void send(long tick, BiConsumer<String, Payload> radio) {
        if (tick % periodTicks != 0) {
            return;
        }
        if (reorder) {
            order.clear();
        }
        if (order.size() < newest.size()) {
            // The map keeps the order of first hearing, so those without a place are at its end.
            order.addAll(VirtualOrder.of(newest.values().stream()
                    .skip(order.size())
                    .map(sighting -> advanced(sighting, tick))
                    .toList()));
        }
        for (int index = 0; index < order.size(); index++) {
            Row row = topology.row(index, order);
            List<Sighting> roster = row.listens().stream()
                    .map(neighbour -> requireNonNull(newest.get(neighbour.id())))
                    .toList();
            radio.accept(Topics.order(id, order.get(index).id()), new Order(index + 1, row, roster));
        }
    }

    /** Loss leaves states of different ages, which can only be compared at one instant. */
    private Sighting advanced(Sighting sighting, long tick) {
        VehicleState state = sighting.state();
        return new Sighting(
                sighting.id(),
                tick,
                state.movedTo(state.positionM() + state.speedMps() * timing.seconds(tick - sighting.tick())));
    }
}
