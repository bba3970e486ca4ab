package example;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.message.Broadcast;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Sighting;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.node.RsuStrategy;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.topology.Row;
import v2x.core.topology.Topology;
import v2x.core.units.Dimension;

/** A roadside unit that hears states and reports, and sends orders and advice. */
@TypeName(value = "advisor", doc = "orders the vehicles that beacon, and advises a speed to those that report")
public record Advisor(
        @Key(value = "margin", unit = Dimension.SPEED, fallback = "1m/s", doc = "how far below the traffic to advise")
        double marginMps)
        implements RsuStrategy {

    @Override
    public boolean givesOrders() {
        return true;
    }

    @Override
    public Optional<String> objection(RsuSpec rsu, Scenario scenario) {
        return scenario.road().closed() ? Optional.of("needs a road with two ends") : Optional.empty();
    }

    @Override
    public Node start(RsuSpec rsu, Briefing briefing, List<Sighting> roster) {
        return new AdvisorNode(rsu, briefing, roster, marginMps);
    }

    private static final class AdvisorNode implements Node {
        private static final List<String> FILTERS =
                List.of(Topics.ofVehicle("+", Topics.STATE), Topics.ofVehicle("+", Topics.BROADCAST));

        private final RsuSpec rsu;
        private final Briefing briefing;
        private final double marginMps;
        private final Map<String, Sighting> newest = new TreeMap<>();
        private final Map<String, Double> reportedMps = new TreeMap<>();

        AdvisorNode(RsuSpec rsu, Briefing briefing, List<Sighting> roster, double marginMps) {
            this.rsu = rsu;
            this.briefing = briefing;
            this.marginMps = marginMps;
            roster.forEach(sighting -> newest.put(sighting.id(), sighting));
        }

        @Override
        public List<String> subscriptions() {
            return FILTERS;
        }

        @Override
        public void receive(Packet packet) {
            if (packet.payload() instanceof VehicleState state) {
                newest.put(packet.sender(), new Sighting(packet.sender(), packet.tick(), state));
            } else if (packet.payload() instanceof Broadcast report) {
                newest.remove(packet.sender());
                reportedMps.put(packet.sender(), report.data().asDouble());
            }
        }

        @Override
        public void send(long tick, BiConsumer<String, Payload> radio) {
            if (tick % briefing.timing().ticks(rsu.period()) == 0) {
                sendOrders(radio);
                sendAdvice(radio);
            }
        }

        private void sendOrders(BiConsumer<String, Payload> radio) {
            List<Topology.Member> order = newest.values().stream()
                    .sorted(Comparator.comparingDouble(seen -> -seen.state().positionM()))
                    .map(seen -> new Topology.Member(seen.id(), seen.state().originLane()))
                    .toList();
            for (int index = 0; index < order.size(); index++) {
                Row row = briefing.scenario().topology().row(index, order);
                List<Sighting> roster = row.listens().stream()
                        .map(neighbour -> newest.get(neighbour.id()))
                        .toList();
                radio.accept(Topics.order(rsu.id(), order.get(index).id()), new Order(index + 1, row, roster));
            }
        }

        private void sendAdvice(BiConsumer<String, Payload> radio) {
            double slowestMps = newest.values().stream()
                    .mapToDouble(seen -> seen.state().speedMps())
                    .min()
                    .orElse(0);
            reportedMps.forEach((vehicle, speedMps) -> radio.accept(
                    Topics.addressed(rsu.id(), vehicle, Topics.BROADCAST),
                    new Broadcast(JsonNodeFactory.instance
                            .objectNode()
                            .put("speed_mps", (speedMps + slowestMps - marginMps) / 2))));
        }
    }
}
