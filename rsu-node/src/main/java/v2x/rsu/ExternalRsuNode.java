package v2x.rsu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.external.Command;
import v2x.core.external.Observation;
import v2x.core.external.Outgoing;
import v2x.core.external.ProgramExchange;
import v2x.core.external.Remote;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Sighting;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.road.Road;
import v2x.core.scenario.Network;
import v2x.core.scenario.RsuSpec;
import v2x.core.topology.Topology;
import v2x.input.config.InputErrors;

/** Once a period, shows a program the vehicles that it has heard, and sends the order and messages that come back. */
final class ExternalRsuNode extends OrderingNode implements Remote {

    private final ExternalRsu settings;
    private final ProgramExchange exchange;
    private final List<String> subscriptions;

    /** Those that have sent a message for the program and no state, as a vehicle with a roadside radio does. */
    private final Set<String> otherSenders = new HashSet<>();

    private List<Topology.Member> unsent = List.of();
    private OptionalDouble busyRatio = OptionalDouble.empty();

    ExternalRsuNode(RsuSpec spec, ExternalRsu settings, Briefing briefing, List<Sighting> roster) {
        super(spec, briefing, roster);
        this.settings = settings;
        exchange = new ProgramExchange(spec, settings, briefing);
        subscriptions = filters();
    }

    private List<String> filters() {
        List<String> further = exchange.furtherKinds();
        var filters = new LinkedHashSet<String>();
        Stream.concat(Stream.of(Topics.STATE, Topics.BROADCAST), further.stream())
                .forEach(kind -> filters.add(Topics.ofVehicle("+", kind)));
        further.forEach(kind -> filters.add(Topics.addressedByVehicle("+", spec.id(), kind)));
        if (spec.rangeM() != null) {
            filters.add(Associations.FILTER);
        }
        if (scenario.backhaul() != null) {
            Stream.concat(Stream.of(Topics.BROADCAST), further.stream())
                    .forEach(kind -> filters.add(Topics.via(Network.BACKHAUL, Topics.ofRsu("+", kind))));
            further.forEach(kind -> filters.add(Topics.via(Network.BACKHAUL, Topics.addressed("+", spec.id(), kind))));
        }
        return List.copyOf(filters);
    }

    @Override
    public List<String> subscriptions() {
        return subscriptions;
    }

    @Override
    public void senseBusyRatio(double share) {
        busyRatio = OptionalDouble.of(share);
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
        if (!newest.containsKey(packet.sender())) {
            otherSenders.add(packet.sender());
        }
    }

    @Override
    public @Nullable Observation observe(String run, long tick) {
        if (!startsPeriod(tick)) {
            return null;
        }
        List<Observation.Neighbour> heard = newest.values().stream()
                .filter(each -> !hasLeftTheRoad(each.id()) && inRange(each.id(), tick))
                .sorted(Comparator.comparingDouble(
                                (Sighting each) -> Math.abs(each.state().positionM() - spec.positionM()))
                        .thenComparing(Sighting::id))
                .map(each ->
                        new Observation.Neighbour(each.id(), 0, each.state(), timing.seconds(tick - each.tick()), null))
                .toList();
        var self = new VehicleState(Road.MAIN, Road.MAIN, spec.positionM(), 0, 0, 0, 0, 0, 0);
        List<String> ids = heard.stream().map(Observation.Neighbour::id).toList();
        return exchange.observe(
                run, tick, self, new Observation.Sensor(0, null, null), ids, heard, scenario.road(), busyRatio);
    }

    @Override
    public void obey(Command command) {
        if (command.accelMps2() != null
                || command.curvaturePerM() != null
                || command.desiredSpacingM() != null
                || command.plan() != null
                || command.laneChange() != null
                || command.sendState() != null) {
            throw new IllegalArgumentException(
                    "a roadside unit cannot drive. Answer with order, broadcast, send, log or {}");
        }
        if (command.order() != null) {
            unsent = members(command.order());
        }
        if (command.send() != null) {
            command.send().forEach(this::requireHeard);
        }
        exchange.post(command);
    }

    /** Only an id that came over the radio is sure to be a vehicle's, and fit for a topic. */
    private void requireHeard(Outgoing message) {
        String to = message.to();
        if (to != null
                && !Network.BACKHAUL.equals(message.via())
                && !newest.containsKey(to)
                && !otherSenders.contains(to)) {
            throw new IllegalArgumentException(
                    "send has a message to " + InputErrors.quote(to) + ", which it has never heard");
        }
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
        if (!unsent.isEmpty() && exchange.replyDue(tick)) {
            sendOrder(unsent, tick, radio);
            unsent = List.of();
        }
        exchange.send(tick, radio);
    }
}
