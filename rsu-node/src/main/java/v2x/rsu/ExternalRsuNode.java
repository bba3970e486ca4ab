package v2x.rsu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import v2x.core.external.Command;
import v2x.core.external.Observation;
import v2x.core.external.ProgramExchange;
import v2x.core.external.Remote;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Sighting;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.road.Road;
import v2x.core.scenario.RsuSpec;
import v2x.core.topology.Topology;
import v2x.input.config.InputErrors;

/** Once a period, shows a program the vehicles that it has heard, and sends the order or broadcast that comes back. */
final class ExternalRsuNode extends OrderingNode implements Remote {
    private static final List<String> ALL_VEHICLES =
            List.of(Topics.ofVehicle("+", Topics.STATE), Topics.ofVehicle("+", Topics.BROADCAST));

    private final ExternalRsu settings;
    private final ProgramExchange exchange;
    private List<Topology.Member> unsent = List.of();

    ExternalRsuNode(RsuSpec spec, ExternalRsu settings, Briefing briefing, List<Sighting> roster) {
        super(spec, briefing, roster);
        this.settings = settings;
        exchange = new ProgramExchange(spec, settings, briefing);
    }

    @Override
    public List<String> subscriptions() {
        return ALL_VEHICLES;
    }

    @Override
    public Remote remote() {
        return this;
    }

    @Override
    public @Nullable String program() {
        return settings.program();
    }

    @Override
    public void receive(Packet packet) {
        exchange.hear(packet);
        super.receive(packet);
    }

    @Override
    public @Nullable Observation observe(String run, long tick) {
        if (!startsPeriod(tick)) {
            return null;
        }
        List<Observation.Neighbour> heard = newest.values().stream()
                .filter(each -> !each.state().lane().equals(VehicleState.OFF_ROAD))
                .sorted(Comparator.comparingDouble(
                                (Sighting each) -> Math.abs(each.state().positionM() - spec.positionM()))
                        .thenComparing(Sighting::id))
                .map(each ->
                        new Observation.Neighbour(each.id(), 0, each.state(), timing.seconds(tick - each.tick()), null))
                .toList();
        var self = new VehicleState(Road.MAIN, Road.MAIN, spec.positionM(), 0, 0, 0, 0, 0, 0);
        List<String> ids = heard.stream().map(Observation.Neighbour::id).toList();
        return exchange.observe(run, tick, self, new Observation.Sensor(0, null, null), ids, heard);
    }

    @Override
    public void obey(Command command) {
        if (command.accelMps2() != null || command.curvaturePerM() != null || command.desiredSpacingM() != null) {
            throw new IllegalArgumentException("a roadside unit cannot drive. Answer with order, broadcast, log or {}");
        }
        if (command.order() != null) {
            unsent = members(command.order());
        }
        exchange.post(command.broadcast());
    }

    private List<Topology.Member> members(List<String> ids) {
        if (!settings.givesOrders()) {
            throw new IllegalArgumentException(
                    "no vehicle listens for an order. Add orders: true to " + spec.id() + " in the scenario");
        }
        var order = new ArrayList<Topology.Member>();
        var seen = new HashSet<String>();
        for (String id : ids) {
            Sighting sighting = newest.get(id);
            if (sighting == null || !seen.add(id)) {
                throw new IllegalArgumentException("the order names " + InputErrors.quote(id)
                        + (sighting == null ? ", which it has never heard" : " twice"));
            }
            order.add(new Topology.Member(id, sighting.state().originLane()));
        }
        return order;
    }

    @Override
    public void send(long tick, BiConsumer<String, Payload> radio) {
        if (!unsent.isEmpty()) {
            sendOrder(unsent, radio);
        }
        unsent = List.of();
        exchange.send(radio);
    }
}
