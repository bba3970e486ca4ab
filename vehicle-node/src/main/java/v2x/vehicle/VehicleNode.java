package v2x.vehicle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.control.dynamics.TickAccumulator;
import v2x.core.channel.BeaconRule;
import v2x.core.channel.Dice;
import v2x.core.driving.Equipment;
import v2x.core.driving.Readings;
import v2x.core.driving.Situation;
import v2x.core.external.Outgoing;
import v2x.core.external.Remote;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.PlannedPath;
import v2x.core.message.RoadMap;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.node.Outlook;
import v2x.core.node.SumoFeedback;
import v2x.core.node.Truth;
import v2x.core.scenario.Event;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Stale;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;
import v2x.network.transport.RunFailure;

/** A vehicle, as a state machine. */
final class VehicleNode implements Node {
    private enum Presence {
        NOT_YET,
        ON_ROAD,
        GONE
    }

    private final VehicleSpec spec;
    private final Briefing briefing;
    private final long beaconTicks;
    private final long phaseTicks;
    private final BeaconRule.Trigger beacon;
    private final String stateTopic;
    private final double exitAtM;
    private final boolean underDemand;
    private final Equipment equipment;
    private final boolean connected;
    private final boolean beacons;
    private final boolean sendsEachTick;
    private final VehicleDynamics dynamics;
    private final NeighbourTable table;
    private final VehicleSituation situation;
    private final CommandSelector selector;
    private final @Nullable SumoHandover sumo;
    private final @Nullable ExternalDriver external;
    private @Nullable Falsifier falsifier;
    private TickAccumulator accumulator;
    private boolean keepsSums = true;
    private Presence presence;
    private List<String> subscriptions;
    private boolean controllerHears;
    private long orderTick;
    /** When to unsubscribe from neighbours that have left, or 0. Their goodbyes enter the digest, so it hears them out. */
    private long resubscribeTick;

    private int offRoadBeacons;

    VehicleNode(VehicleSpec spec, Briefing briefing, Order start) {
        this.spec = spec;
        this.briefing = briefing;
        Scenario scenario = briefing.scenario();
        Timing timing = briefing.timing();
        beaconTicks = timing.ticks(scenario.network().beacon().period());
        phaseTicks = scenario.network().stagger()
                ? (long) (Dice.of(scenario.seed(), spec.id(), "phase").uniform(0) * (double) beaconTicks)
                : 0;
        beacon = scenario.network().beacon().start(scenario.road());
        stateTopic = stateTopicOf(spec.id());
        exitAtM = scenario.exitAtM();
        underDemand = scenario.demand() != null;
        equipment = spec.equipment();
        connected = spec.connected();
        beacons = spec.beacons();
        sendsEachTick = !scenario.cellularNetworks().isEmpty();
        dynamics = new VehicleDynamics(spec, scenario.road(), timing.seconds(1));
        table = new NeighbourTable(spec.stale(), timing, scenario.road(), dynamics.mass()::positionM);
        situation = new VehicleSituation(spec, dynamics, table, briefing);
        SumoRoad sumoRoad = SumoRoad.of(scenario.road());
        sumo = sumoRoad == null ? null : new SumoHandover(spec, sumoRoad, timing.seconds(timing.roundTicks()));
        selector = new CommandSelector(spec, briefing, sumo);
        external = selector.controller() instanceof ExternalDriver driver ? driver : null;
        accumulator = new TickAccumulator(spec.speedMps());
        presence = start.place() > 0 ? Presence.ON_ROAD : Presence.NOT_YET;
        if (spec.followsRow()) {
            table.follow(start.row());
            table.introduce(start.roster());
        }
        subscriptions = filters();
    }

    @Override
    public List<String> subscriptions() {
        return subscriptions;
    }

    @Override
    public void sense(long tick, Readings readings) {
        situation.sense(tick, readings);
    }

    @Override
    public void senseBusyRatio(double share) {
        situation.senseBusyRatio(share);
    }

    @Override
    public void follow(Row row) {
        if (table.follow(row)) {
            subscriptions = filters();
        }
    }

    @Override
    public Row row() {
        return table.row();
    }

    @Override
    public void enter(double positionM, double speedMps) {
        if (presence == Presence.NOT_YET) {
            presence = Presence.ON_ROAD;
            dynamics.place(positionM, speedMps);
            accumulator = new TickAccumulator(speedMps);
            subscriptions = filters();
        }
    }

    @Override
    public void followSumo(SumoFeedback feedback) {
        if (feedback.map() == null) {
            leave();
        } else if (sumo != null) {
            SumoFeedback.TrueMotion motion = feedback.correction();
            if (motion != null) {
                enter(motion.positionM(), motion.speedMps());
            }
            dynamics.follow(feedback.map(), motion);
            dynamics.setOutsideMerge(feedback.outsideMerge());
            sumo.take(feedback);
        }
    }

    @Override
    public void expect(Event event) {
        if (event.falsify() != null) {
            falsifier = falsifier == null ? new Falsifier(spec.id(), briefing) : falsifier;
            falsifier.add(event);
        }
    }

    @Override
    public void undergo(Event event) {
        selector.undergo(event);
        if (event.policy() != null) {
            table.switchPolicy(event.policy());
            subscriptions = filters();
        }
        if (event.action() == Event.Action.LEAVE) {
            leave();
        }
    }

    @Override
    public @Nullable Remote remote() {
        return external == null
                ? null
                : external.remote(situation, () -> presence == Presence.ON_ROAD ? dynamics.state() : null);
    }

    @Override
    public void receive(Packet packet) {

        if (controllerHears) {
            selector.controller().hear(packet);
        }
        if (equipment == Equipment.ROADSIDE) {
            return;
        }
        if (packet.payload() instanceof RoadMap map) {
            situation.learn(map);
        } else if (!(packet.payload() instanceof Order order)) {
            if (table.hear(packet)) {
                resubscribeTick = Math.max(resubscribeTick, packet.tick() + VehicleSpec.GOODBYES * beaconTicks);
            }
        } else if (packet.tick() >= orderTick) {
            orderTick = packet.tick();
            follow(order.row());
            table.introduce(order.roster());
        }
    }

    @Override
    public void step(long tick) {
        // Under demand it leaves only at a border, so that its last round is reported and counts.
        if (underDemand
                && presence == Presence.ON_ROAD
                && briefing.timing().isControlBorder(tick)
                && situation.positionM() >= exitAtM) {
            leave();
        }
        if (presence == Presence.ON_ROAD) {
            situation.advanceTo(tick);
            selector.drive(tick, situation, table.row(), dynamics);
            if (keepsSums) {
                accumulator.add(situation.speedMps(), situation.accelMps2(), situation.tickS());
            }
            if (!underDemand && situation.positionM() >= exitAtM) {
                leave();
            }
        }
    }

    @Override
    public void step(long fromTick, long toTick) {
        if (presence == Presence.ON_ROAD
                && exitAtM == Double.POSITIVE_INFINITY
                && selector.leavesControllerAlone(fromTick)) {
            selector.driveUnchecked(
                    fromTick, (int) (toTick - fromTick), situation, dynamics, keepsSums ? accumulator : null);
            return;
        }
        for (long tick = fromTick; tick < toTick; tick++) {
            step(tick);
        }
    }

    private void leave() {
        // On a SUMO network the conductor's rows drop a vehicle that has left, unless a roadside unit gives the order.
        boolean missed = beacons && (sumo == null || briefing.ordersByRadio());
        offRoadBeacons = presence == Presence.ON_ROAD && missed ? VehicleSpec.GOODBYES : offRoadBeacons;
        presence = Presence.GONE;
        subscriptions = List.of();
    }

    @Override
    public void send(long tick, BiConsumer<String, Payload> radio) {
        situation.advanceTo(tick);
        if (resubscribeTick > 0 && tick >= resubscribeTick) {
            resubscribeTick = 0;
            subscriptions = filters();
        }
        boolean beaconBorder = tick % beaconTicks == phaseTicks;
        boolean requested = false;
        if (external != null) {
            external.sendMessages(tick, radio);
            requested = external.takeStateRequest(tick, beaconBorder) && presence == Presence.ON_ROAD;
        }
        if ((beaconBorder || sendsEachTick) && presence == Presence.ON_ROAD && connected) {
            List<Outgoing> messages = selector.controller().send(situation.known());
            for (int i = 0; i < messages.size(); i++) {
                radio.accept(topicOf(messages.get(i)), messages.get(i).data());
            }
        }
        if (beaconBorder || requested) {
            sendBeacon(
                    beaconBorder,
                    requested,
                    falsifier == null || presence != Presence.ON_ROAD
                            ? radio
                            : falsifier.before(radio, tick, knownState()));
        }
    }

    private VehicleState knownState() {
        return situation.known(sumo == null ? dynamics.state() : sumo.expected(dynamics.state()));
    }

    private void sendBeacon(boolean beaconBorder, boolean requested, BiConsumer<String, Payload> radio) {
        if (presence == Presence.ON_ROAD && connected) {
            sendControllerMessages(radio);
        }
        if (presence == Presence.ON_ROAD && beacons) {
            PlannedPath path = selector.plan(situation.known());
            if (path != null) {
                radio.accept(Topics.ofVehicle(spec.id(), Topics.TRAJECTORY), path);
            }
            VehicleState state = knownState();
            if ((beaconBorder && selector.controller().sendState(situation.known(), beacon.fires(state)))
                    || requested) {
                radio.accept(stateTopic, state);
            }
        } else if (offRoadBeacons > 0) {
            offRoadBeacons--;
            radio.accept(stateTopic, situation.known(dynamics.stateIn(VehicleState.OFF_ROAD)));
        }
    }

    private String topicOf(Outgoing message) {
        try {
            return message.topic(spec, briefing.scenario());
        } catch (IllegalArgumentException e) {
            throw new RunFailure(
                    "the controller of " + spec.id() + " cannot send its "
                            + message.data().kind() + ": " + e.getMessage() + ".",
                    e);
        }
    }

    private void sendControllerMessages(BiConsumer<String, Payload> radio) {
        Payload report = equipment == Equipment.ROADSIDE ? selector.controller().report(situation.known()) : null;
        if (report != null) {
            radio.accept(Topics.ofVehicle(spec.id(), report.kind()), report);
        }
        List<Payload> messages = selector.controller().messages(situation.known());
        for (int i = 0; i < messages.size(); i++) {
            radio.accept(Topics.ofVehicle(spec.id(), messages.get(i).kind()), messages.get(i));
        }
    }

    @Override
    public void skipSums() {
        keepsSums = sumo != null; // SUMO is told the motion from them
    }

    @Override
    public boolean plans() {
        return spec.controller().plans();
    }

    @Override
    public @Nullable Truth truth() {
        return presence == Presence.ON_ROAD
                ? new Truth(
                        dynamics.state(),
                        accumulator.take(),
                        table.withoutShift(selector.spacing(situation.known(), table.predecessor())),
                        selector.conduct(dynamics.steeringRad()),
                        selector.merging(),
                        selector.guarded())
                : null;
    }

    @Override
    public @Nullable Outlook outlook() {
        if (presence != Presence.ON_ROAD) {
            return null;
        }
        Situation known = situation.known();
        // Seen from its true place, its own error shows as an error about the others.
        return new Outlook(table.beliefs(), selector.planBeyond(known.positionM()), table.policy(), selector.guarded())
                .displaced(situation.positionM() - known.positionM(), situation.offsetM() - known.offsetM());
    }

    /** One copy serves a sender and all its listeners on this host. */
    private static String stateTopicOf(String vehicle) {
        return Topics.ofVehicle(vehicle, Topics.STATE).intern();
    }

    private List<String> filters() {
        boolean listening = presence == Presence.ON_ROAD || (underDemand && presence == Presence.NOT_YET);
        if (!listening || !connected) {
            return List.of();
        }
        List<String> own = selector.controller().subscriptions(table.row());
        own.forEach(this::requireRadioFilter);
        controllerHears |= !own.isEmpty() || equipment == Equipment.ROADSIDE;
        List<String> usual =
                equipment == Equipment.ROADSIDE ? List.of(Topics.addressed("+", spec.id(), "+")) : beaconFilters();
        return own.isEmpty()
                ? usual
                : Stream.concat(usual.stream(), own.stream()).distinct().toList();
    }

    /** A controller may hear any broadcast, but not what is addressed to another vehicle, nor the emulation plane. */
    private void requireRadioFilter(String filter) {
        String level = "(\\+|[^/+#]+)";
        if (!filter.matches("(vehicle|rsu)/" + level + "/" + level)
                && !filter.matches("(vehicle|rsu)/" + level + "/to/" + Pattern.quote(spec.id()) + "/" + level)) {
            throw new RunFailure(
                    "the controller of " + spec.id() + " cannot subscribe to " + filter
                            + ". Use Topics.ofVehicle, Topics.ofRsu, or Topics.addressed or addressedByVehicle with the vehicle's own id.");
        }
    }

    private List<String> beaconFilters() {
        var filters = new ArrayList<String>();
        for (Row.Neighbour neighbour : table.row().listens()) {
            filters.add(stateTopicOf(neighbour.id()));
            if (plans() || table.policy() == Stale.Policy.PLAN) {
                filters.add(Topics.ofVehicle(neighbour.id(), Topics.TRAJECTORY));
            }
        }

        if (briefing.ordersByRadio()) {
            filters.add(Topics.order("+", spec.id()));
            if (RoadMap.of(briefing.scenario().road()) != null) {
                filters.add(Topics.road("+"));
            }
        }
        return List.copyOf(filters);
    }
}
