package v2x.rsu;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Contact;
import v2x.core.driving.Controller;
import v2x.core.message.AccelerationCommand;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Sighting;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.scenario.RangeRenewal;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.TopologyRows;
import v2x.core.scenario.VirtualOrder;
import v2x.core.topology.Row;
import v2x.core.topology.Topology;
import v2x.rsu.RemoteSituation.HeardVehicle;

/** Runs each vehicle's law in every tick, as the vehicle would, and sends a command when a state that it reads is new. */
final class RemoteControlNode implements Node {
    private static final List<String> ALL_STATES = List.of(Topics.ofVehicle("+", Topics.STATE));

    private static final class ControlledVehicle {
        final Controller controller;
        Sighting newest;
        Row row = new Row(null, List.of());
        /** The tick at which its newest state came, and the last that its latest command could rest on. */
        long heardTick = -1;

        long answeredTick = -1;

        @Nullable
        AccelerationCommand unsent;

        ControlledVehicle(Controller controller, Sighting newest) {
            this.controller = controller;
            this.newest = newest;
        }
    }

    private final RsuSpec spec;
    private final RemoteControl settings;
    private final Briefing briefing;
    private final Timing timing;
    private final Map<String, ControlledVehicle> vehicles = new LinkedHashMap<>();
    /** So that a late state does not bring back a vehicle that has left. */
    private final Set<String> departed = new HashSet<>();

    private final RangeRenewal renewal;
    private List<Topology.Member> order = List.of();
    private boolean ordered;
    private long nowTick;

    RemoteControlNode(RsuSpec spec, RemoteControl settings, Briefing briefing, List<Sighting> roster) {
        this.spec = spec;
        this.settings = settings;
        this.briefing = briefing;
        timing = briefing.timing();
        renewal = new RangeRenewal(briefing.scenario().topology(), timing);
        roster.forEach(this::admit);
    }

    private ControlledVehicle admit(Sighting first) {
        var vehicle = new ControlledVehicle(settings.law().start(settings.assumed(first), briefing), first);
        vehicles.put(first.id(), vehicle);
        ordered = false;
        return vehicle;
    }

    @Override
    public List<String> subscriptions() {
        return ALL_STATES;
    }

    @Override
    public void receive(Packet packet) {
        if (!(packet.payload() instanceof VehicleState state) || departed.contains(packet.sender())) {
            return;
        }
        if (state.lane().equals(VehicleState.OFF_ROAD)) {
            departed.add(packet.sender());
            vehicles.remove(packet.sender());
            ordered = false;
            return;
        }
        var sighting = new Sighting(packet.sender(), packet.tick(), state);
        ControlledVehicle known = vehicles.get(packet.sender());
        ControlledVehicle vehicle = known == null ? admit(sighting) : known;
        if (packet.tick() >= vehicle.newest.tick()) {
            vehicle.newest = sighting;
            vehicle.heardTick = nowTick;
        }
    }

    @Override
    public void step(long tick) {
        boolean renew = renewal.isDue(tick) || !ordered;
        if (!ordered) {
            order();
        }
        if (renew) {
            giveRows();
        }
        vehicles.values().forEach(this::control);
        nowTick = tick + 1;
    }

    /** Only when a vehicle comes or goes, since states of different ages could make two change places. */
    private void order() {
        order = VirtualOrder.of(vehicles.values().stream()
                .map(each -> new Sighting(
                        each.newest.id(),
                        nowTick,
                        each.newest.state().movedTo(heard(each, 0).positionM())))
                .toList());
        ordered = true;
    }

    private void giveRows() {
        Scenario scenario = briefing.scenario();
        var rows = new TopologyRows(
                scenario.topology(),
                scenario.road(),
                order,
                index -> briefing.platoons().get(order.get(index).id()),
                index -> {
                    HeardVehicle heard = heard(vehicle(order.get(index).id()), 0);
                    return scenario.road().poseOf(heard.last().movedTo(heard.positionM()));
                });
        for (int index = 0; index < order.size(); index++) {
            vehicle(order.get(index).id()).row = rows.row(index);
        }
    }

    private void control(ControlledVehicle vehicle) {
        var ahead = new ArrayList<Contact>();
        var behind = new ArrayList<Contact>();
        long heardTick = vehicle.heardTick;
        for (Row.Neighbour place : vehicle.row.listens()) {
            if (place.placesAhead() == Row.NO_PLACE) {
                continue;
            }
            ControlledVehicle other = vehicle(place.id());
            (place.placesAhead() > 0 ? ahead : behind).add(heard(other, place.placesAhead()));
            heardTick = Math.max(heardTick, other.heardTick);
        }
        var now = new RemoteSituation(
                heard(vehicle, 0),
                ahead,
                behind,
                timing.seconds(nowTick),
                timing.seconds(1),
                briefing.scenario().road());
        double accelMps2 = vehicle.controller.commandMps2(now);
        if (nowTick % timing.ticks(spec.period()) == 0 && heardTick > vehicle.answeredTick && isFresh(now)) {
            vehicle.unsent = new AccelerationCommand(accelMps2);
            vehicle.answeredTick = nowTick;
        }
    }

    private boolean isFresh(RemoteSituation now) {
        List<Contact> ahead = now.ahead();
        return !now.self().timedOut()
                && IntStream.range(0, ahead.size())
                        .noneMatch(i -> ahead.get(i).timedOut()
                                && settings.law().needs(ahead.get(i).placesAhead(), i == ahead.size() - 1));
    }

    private HeardVehicle heard(ControlledVehicle vehicle, int placesAhead) {
        long ageTicks = nowTick - vehicle.newest.tick();
        return new HeardVehicle(
                vehicle.newest.id(),
                placesAhead,
                vehicle.newest.state(),
                timing.seconds(ageTicks),
                ageTicks > timing.ticks(settings.timeout()));
    }

    private ControlledVehicle vehicle(String id) {
        return requireNonNull(vehicles.get(id));
    }

    @Override
    public void send(long tick, BiConsumer<String, Payload> radio) {
        vehicles.forEach((id, vehicle) -> {
            if (vehicle.unsent != null) {
                radio.accept(Topics.addressed(spec.id(), id, AccelerationCommand.KIND), vehicle.unsent);
                vehicle.unsent = null;
            }
        });
    }
}
