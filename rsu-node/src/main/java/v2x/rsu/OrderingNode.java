package v2x.rsu;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import v2x.core.topology.Row;
import v2x.core.topology.Topology;

/** A roadside unit that keeps each vehicle's newest state, and can tell the vehicles their order. */
abstract class OrderingNode implements Node {
    final RsuSpec spec;
    final Scenario scenario;
    final Timing timing;
    final Map<String, Sighting> newest = new HashMap<>();

    OrderingNode(RsuSpec spec, Briefing briefing, List<Sighting> roster) {
        this.spec = spec;
        scenario = briefing.scenario();
        timing = briefing.timing();
        roster.forEach(sighting -> newest.put(sighting.id(), sighting));
    }

    @Override
    public void receive(Packet packet) {
        Sighting known = newest.get(packet.sender());
        if (packet.payload() instanceof VehicleState state && (known == null || packet.tick() > known.tick())) {
            newest.put(packet.sender(), new Sighting(packet.sender(), packet.tick(), state));
        }
    }

    boolean startsPeriod(long tick) {
        return tick % timing.ticks(spec.period()) == 0;
    }

    Sighting sighting(String vehicle) {
        return requireNonNull(newest.get(vehicle));
    }

    /** Sends each vehicle its row, and broadcasts the road if it has a map. */
    void sendOrder(List<Topology.Member> order, BiConsumer<String, Payload> radio) {
        for (int index = 0; index < order.size(); index++) {
            Row row = scenario.topology().row(index, order);
            List<Sighting> roster = row.listens().stream()
                    .map(neighbour -> sighting(neighbour.id()))
                    .toList();
            radio.accept(Topics.order(spec.id(), order.get(index).id()), new Order(index + 1, row, roster));
        }
        RoadMap map = RoadMap.of(scenario.road());
        if (map != null) {
            radio.accept(Topics.road(spec.id()), map);
        }
    }
}
