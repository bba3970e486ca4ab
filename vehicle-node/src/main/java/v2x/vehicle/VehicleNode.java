package v2x.vehicle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import v2x.control.dynamics.PointMass;
import v2x.core.driving.Controller;
import v2x.core.driving.Readings;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.node.Truth;
import v2x.core.road.Road;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;
import v2x.core.topology.Topology;
import v2x.network.transport.RunFailure;

/** A vehicle, as a state machine. */
public final class VehicleNode implements Node {
    private final VehicleSpec spec;
    private final Road road;
    private final boolean ordersByRadio;
    private final long beaconTicks;
    private final String stateTopic;
    private final PointMass body;
    private final NeighbourTable table;
    private final Perception perception;
    private final Controller controller;
    private final @Nullable Guard guard;
    private final Tally tally;
    private List<String> subscriptions;
    private long orderTick;

    public VehicleNode(VehicleSpec spec, Briefing briefing, Order start) {
        this.spec = spec;
        Timing timing = briefing.timing();
        road = briefing.scenario().road();
        ordersByRadio = briefing.ordersByRadio();
        beaconTicks = timing.ticks(briefing.scenario().network().beacon());
        stateTopic = Topics.ofVehicle(spec.id(), Topics.STATE);
        body = new PointMass(spec, timing.seconds(1));
        table = new NeighbourTable(spec.stale(), timing);
        perception = new Perception(body, table, timing);
        controller = spec.controller().start(spec, briefing);
        guard = spec.guard() ? new Guard(spec, briefing) : null;
        tally = new Tally(spec.speedMps());
        table.follow(start.row());
        table.introduce(start.roster());
        subscriptions = filtersForRow();
    }

    @Override
    public List<String> subscriptions() {
        return subscriptions;
    }

    @Override
    public void sense(long tick, Readings readings) {
        perception.sense(tick, readings);
    }

    @Override
    public void follow(Row row) {
        if (table.follow(row)) {
            subscriptions = filtersForRow();
        }
    }

    @Override
    public void receive(Packet packet) {
        if (!(packet.payload() instanceof Order order)) {
            table.hear(packet);
        } else if (packet.tick() >= orderTick) {
            orderTick = packet.tick();
            follow(order.row());
            table.introduce(order.roster());
        }
    }

    @Override
    public void step(long tick) {
        perception.advanceTo(tick);
        double commandMps2 = controller.commandMps2(perception);
        if (Double.isNaN(commandMps2)) {
            throw new RunFailure(
                    "the controller of " + spec.id() + " asked for an acceleration that is not a number, at "
                            + perception.timeS() + " s. Check its gains.");
        }
        if (guard != null) {
            commandMps2 = Math.min(commandMps2, guard.limitMps2(perception, table.row(), perception.sampledAtM()));
        }
        body.step(commandMps2);
        tally.add(body.speedMps(), body.accelMps2(), perception.tickS());
    }

    @Override
    public void send(long tick, BiConsumer<String, Payload> radio) {
        perception.advanceTo(tick);
        if (tick % beaconTicks == 0) {
            radio.accept(stateTopic, state());
        }
    }

    @Override
    public Truth truth() {
        Topology.Member predecessor = table.row().predecessor();
        double desiredM = predecessor == null ? Double.NaN : controller.desiredSpacingM(perception);
        return new Truth(
                state(),
                tally.take(),
                predecessor == null || Double.isNaN(desiredM) ? null : new Truth.Spacing(predecessor.id(), desiredM));
    }

    private VehicleState state() {
        return new VehicleState(
                road.laneAt(spec.lane(), body.positionM(), 0),
                spec.lane(),
                body.positionM(),
                body.speedMps(),
                body.accelMps2(),
                body.commandMps2(),
                0,
                0,
                spec.lengthM());
    }

    private List<String> filtersForRow() {
        var filters = new ArrayList<String>();
        table.row().listens().forEach(neighbour -> filters.add(Topics.ofVehicle(neighbour.id(), Topics.STATE)));
        if (ordersByRadio) {
            filters.add(Topics.order("+", spec.id()));
        }
        return List.copyOf(filters);
    }
}
