package v2x.rsu;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import v2x.core.external.BroadcastBuffer;
import v2x.core.external.Command;
import v2x.core.external.Observation;
import v2x.core.external.Remote;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.RoadMap;
import v2x.core.message.Sighting;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.road.Road;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.topology.Row;
import v2x.core.topology.Topology;
import v2x.input.config.InputErrors;
import v2x.input.config.UntypedValues;

/** Once a period, shows a program the vehicles that it has heard, and sends the order or broadcast that comes back. */
final class ExternalRsuNode implements Node, Remote {
    private static final List<String> ALL_VEHICLES =
            List.of(Topics.ofVehicle("+", Topics.STATE), Topics.ofVehicle("+", Topics.BROADCAST));

    private final RsuSpec spec;
    private final Scenario scenario;
    private final @Nullable String program;
    private final Timing timing;
    private final Map<String, Object> params;
    private final BroadcastBuffer broadcasts;
    private final Map<String, Sighting> newest = new HashMap<>();
    private List<Topology.Member> unsent = List.of();

    ExternalRsuNode(RsuSpec spec, ExternalRsu settings, Briefing briefing, List<Sighting> roster) {
        this.spec = spec;
        program = settings.program();
        scenario = briefing.scenario();
        timing = briefing.timing();
        params = UntypedValues.over(scenario.params(), settings.params());
        broadcasts = new BroadcastBuffer(Topics.broadcastOfRsu(spec.id()), timing);
        roster.forEach(sighting -> newest.put(sighting.id(), sighting));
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
        return program;
    }

    @Override
    public void receive(Packet packet) {
        broadcasts.hear(packet);
        Sighting known = newest.get(packet.sender());
        if (packet.payload() instanceof VehicleState state && (known == null || packet.tick() > known.tick())) {
            newest.put(packet.sender(), new Sighting(packet.sender(), packet.tick(), state));
        }
    }

    @Override
    public @Nullable Observation observe(String run, long tick) {
        if (tick % timing.ticks(spec.period()) != 0) {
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
        return new Observation(
                run,
                spec.id(),
                "rsu",
                tick / timing.roundTicks(),
                timing.seconds(tick),
                timing.seconds(timing.ticks(spec.period())),
                scenario.seed(),
                params,
                new VehicleState(Road.MAIN, Road.MAIN, spec.positionM(), 0, 0, 0, 0, 0, 0),
                new Observation.Sensor(0, null, null),
                heard.stream().map(Observation.Neighbour::id).toList(),
                heard,
                broadcasts.collect(tick));
    }

    @Override
    public void obey(Command command) {
        if (command.accelMps2() != null || command.curvaturePerM() != null || command.desiredSpacingM() != null) {
            throw new IllegalArgumentException("a roadside unit cannot drive. Answer with order, broadcast, log or {}");
        }
        if (command.order() != null) {
            unsent = members(command.order());
        }
        broadcasts.post(command.broadcast());
    }

    private List<Topology.Member> members(List<String> ids) {
        if (!spec.strategy().givesOrders()) {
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
        for (int index = 0; index < unsent.size(); index++) {
            Row row = scenario.topology().row(index, unsent);
            List<Sighting> roster = row.listens().stream()
                    .map(neighbour -> requireNonNull(newest.get(neighbour.id())))
                    .toList();
            radio.accept(Topics.order(spec.id(), unsent.get(index).id()), new Order(index + 1, row, roster));
        }
        RoadMap map = unsent.isEmpty() ? null : RoadMap.of(scenario.road());
        if (map != null) {
            radio.accept(Topics.road(spec.id()), map);
        }
        unsent = List.of();
        broadcasts.send(radio);
    }
}
