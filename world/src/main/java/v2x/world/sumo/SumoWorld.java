package v2x.world.sumo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.channel.NodePosition;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;
import v2x.core.frame.Gap;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.OtherTraffic;
import v2x.core.frame.SumoEvents;
import v2x.core.message.Order;
import v2x.core.message.Sighting;
import v2x.core.node.Briefing;
import v2x.core.node.SumoFeedback;
import v2x.core.node.Truth;
import v2x.core.road.Pose;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.Timing;
import v2x.core.topology.Row;
import v2x.input.sumo.SumoFiles;
import v2x.input.sumo.SumoNetwork;
import v2x.network.protocol.Collision;
import v2x.protocol.EmuMessage;
import v2x.protocol.NodeInput;
import v2x.protocol.RunDigest;
import v2x.protocol.conductor.GroundTruth;
import v2x.world.SensorErrors;
import v2x.world.sumo.traci.SimulationVariables;
import v2x.world.sumo.traci.SumoProcess;
import v2x.world.sumo.traci.SumoSettings;
import v2x.world.sumo.traci.TraciClient;
import v2x.world.sumo.traci.TraciValues;

/** The ground truth on a SUMO network. Each round is one step of SUMO's, and time zero is the end of its first. */
public final class SumoWorld implements GroundTruth {
    private static final NodeInput NO_INPUT = new NodeInput(null, null, null);
    private static final long NANOS_PER_MS = 1_000_000;

    private final SumoProcess process;
    private final TraciClient sumo;
    private final Scenario scenario;
    private final Briefing briefing;
    private final Timing timing;
    private final SumoNodes nodes;
    private final NodeAdmissions admissions;
    private final ImposedMotion motion;
    private final LeaderSearch leaders;
    private final LightSensor lights;
    private final SensorErrors errors;
    private final NodeOrder order;
    private final RunDigest digest = new RunDigest();
    private final List<Order> starts;
    private final Map<Integer, NodeInput> inputs = new HashMap<>();
    private final OtherTrafficSampler others;
    private NodeChanges nodeChanges;
    private boolean snapshots = true;

    /** Starts SUMO, which runs until {@link #close}. */
    public static SumoWorld start(Scenario scenario, SumoSettings settings) {
        SumoRoad road = requireNonNull(SumoRoad.of(scenario.road()));
        Briefing briefing = Briefing.of(scenario);
        Timing timing = briefing.timing();
        double roundS = timing.seconds(timing.roundTicks());
        if (timing.roundTicks() * timing.tickNanos() % NANOS_PER_MS != 0) {
            throw new InputException("a round is " + roundS * 1000 + " ms, but SUMO steps in whole milliseconds."
                    + " Change tick, or the periods of beacons, sensors and recording.");
        }
        SumoProcess process =
                SumoProcess.start(settings, SumoFiles.of(road)::unpack, roundS, scenario.seed(), List.of());
        try {
            return new SumoWorld(process, briefing, road);
        } catch (RuntimeException e) {
            process.close();
            throw e;
        }
    }

    private SumoWorld(SumoProcess process, Briefing briefing, SumoRoad road) {
        this.process = process;
        this.briefing = briefing;
        sumo = process.client();
        scenario = briefing.scenario();
        timing = briefing.timing();
        double roundS = timing.seconds(timing.roundTicks());
        SumoNetwork network = SumoNetwork.of(road);
        nodes = new SumoNodes(briefing);
        motion = new ImposedMotion(sumo.vehicles(), scenario, road, timing);
        leaders = new LeaderSearch(sumo, nodes, scenario.sensors().rangeM(), roundS);
        lights = new LightSensor(sumo, scenario.sensors().rangeM(), roundS);
        errors = new SensorErrors(scenario);
        order = new NodeOrder(scenario);
        others = new OtherTrafficSampler(sumo);
        var map = new RouteTracker.SumoMap(road, network, new JunctionLanes(network));
        admissions = new NodeAdmissions(sumo, scenario, map, nodes, leaders.variable());

        sumo.subscribeSimulation(
                List.of(SimulationVariables.DEPARTED, SimulationVariables.TELEPORTING, SimulationVariables.COLLISIONS));
        admissions.placeListed();
        sumo.step();
        admissions.admitListed(motion);
        admissions.noteDepartures();
        nodeChanges = new NodeChanges(admissions.admitDeparted(0), List.of());
        sense(new ArrayList<>());
        fillInputs(0, false);
        starts = startingOrders();
    }

    private List<Order> startingOrders() {
        List<Sighting> roster = nodes.onNetwork().stream()
                .limit(scenario.vehicles().size())
                .map(node -> new Sighting(node.spec.id(), 0, node.state))
                .toList();
        Map<String, Sighting> beaconing = new HashMap<>();
        for (int slot = 0; slot < roster.size(); slot++) {
            if (scenario.vehicles().get(slot).beacons()) {
                beaconing.put(roster.get(slot).id(), roster.get(slot));
            }
        }
        List<SumoNode> present = nodes.onNetwork();
        List<Row> rows = order.rows(0, present.stream().map(this::placed).toList());
        // Those that SUMO has started have no order, and get their rows with their first step.
        present.stream().skip(roster.size()).forEach(node -> node.row = null);
        var orders = new ArrayList<Order>();
        for (int slot = 0; slot < roster.size(); slot++) {
            boolean unordered = briefing.ordersByRadio()
                    && order.isOutsideMerge(roster.get(slot).state());
            Row row = unordered ? Order.NONE.row() : rows.get(slot);
            List<Sighting> known = row.listens().stream()
                    .flatMap(neighbour -> Stream.ofNullable(beaconing.get(neighbour.id())))
                    .toList();
            orders.add(new Order(slot + 1, row, known));
        }
        for (RsuSpec rsu : scenario.rsus()) {
            orders.add(new Order(
                    0,
                    Order.NONE.row(),
                    roster.stream()
                            .filter(each -> rsu.covers(each.state(), scenario.road()))
                            .filter(each -> !rsu.strategy().givesOrders() || !order.isOutsideMerge(each.state()))
                            .toList()));
        }
        return orders;
    }

    @Override
    public Briefing briefing() {
        return briefing;
    }

    @Override
    public Order start(int node) {
        return starts.get(node);
    }

    @Override
    public NodeChanges nodeChanges() {
        return nodeChanges;
    }

    @Override
    public boolean hasInputsAtStart() {
        return true;
    }

    @Override
    public EmuMessage.Frame advance(long border, List<NodeReport> reports) {
        long tick = timing.borderTick(border);
        NodeChanges applied = nodeChanges;
        applied.removed().forEach(nodes::remove);
        applied.removed().forEach(gone -> errors.forget(gone.slot()));
        nodeChanges = NodeChanges.NONE;
        int slots = reports.size();
        var truths = new ArrayList<>(reports);
        @Nullable Gap[] gaps = new Gap[slots];
        var events = new SumoEvents(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        List<Collision> collisions = List.of();
        // SUMO cannot take a shorter step, so a run that ends within a round ends with the nodes' own motion.
        if (tick % timing.roundTicks() == 0) {
            boolean sample = tick % timing.ticks(scenario.sensors().period()) == 0;
            if (border > 0) {
                step(tick, truths, events);
                if (timing.isControlBorder(tick)) {
                    // A node starts only with a sample of its sensors, or it would start blind.
                    nodeChanges = new NodeChanges(
                            sample ? admissions.admitDeparted(timing.seconds(tick)) : List.of(),
                            nodes.silent(tick, reports));
                }
                sense(events.passedRed());
            }
            collisions = newCollisions(timing.seconds(tick));
            fillInputs(tick, sample);
            for (SumoNode node : nodes.onNetwork()) {
                if (node.next != null
                        && node.slot < slots
                        && truths.get(node.slot).truth() != null) {
                    gaps[node.slot] = new Gap(node.next.gapM(), node.state.speedMps() - node.next.speedMps());
                }
            }
        }
        digest.add(truths);
        return new EmuMessage.Frame(border, truths, Arrays.<@Nullable Gap>asList(gaps), collisions, applied, List.of())
                .withSumo(events);
    }

    /** Lets SUMO follow the reported round, and puts the truth into the reports. */
    private void step(long tick, List<NodeReport> reports, SumoEvents events) {
        for (SumoNode node : nodes.onNetwork()) {
            Truth reported = reports.get(node.slot).truth();
            if (reported == null) { // an event has taken it off the road
                sumo.vehicles().remove(node.sumoId);
                node.leftTick = tick;
            } else {
                motion.impose(node, reported);
            }
        }
        sumo.step();
        admissions.noteDepartures();
        List<String> teleporting = sumo.simulation().get(SimulationVariables.TELEPORTING);
        for (SumoNode node : nodes.onNetwork()) {
            NodeReport report = reports.get(node.slot);
            TraciValues values = sumo.values(node.sumoId);
            boolean teleported = teleporting.contains(node.sumoId);
            if (teleported) {
                events.teleported().add(node.slot);
            }
            if (values != null && !teleported) {
                node.place.update(sumo, node.sumoId, values);
                reports.set(node.slot, report.withTruth(motion.settle(node, requireNonNull(report.truth()))));
                if (node.overruled) {
                    events.overruled().add(node.slot);
                }
                continue;
            }
            if (values != null) {
                sumo.unsubscribe(node.sumoId);
                motion.release(node);
            }
            node.leftTick = tick;
            reports.set(node.slot, report.withTruth(null));
        }
    }

    /** Renews each node's leader and light, with one message for all. */
    private void sense(List<Integer> passedRed) {
        var answers = new ArrayList<Runnable>();
        for (SumoNode node : nodes.onNetwork()) {
            var next = leaders.ask(node);
            var ranRed = lights.askPassedRed(node);
            var signal = lights.ask(node);
            answers.add(() -> {
                node.next = next.get();
                node.signal = signal.get();
                if (ranRed.getAsBoolean()) {
                    passedRed.add(node.slot);
                }
            });
        }
        answers.forEach(Runnable::run);
    }

    /** Those with a node. SUMO repeats a pair for as long as it overlaps, and again once one has passed through. */
    private List<Collision> newCollisions(double timeS) {
        var found = new ArrayList<Collision>(0);
        for (var pair : sumo.simulation().get(SimulationVariables.COLLISIONS)) {
            SumoNode behind = nodes.withSumoId(pair.collider());
            SumoNode ahead = nodes.withSumoId(pair.victim());
            boolean newToBehind = behind != null && behind.struck.add(pair.victim());
            boolean newToAhead = ahead != null && ahead.struck.add(pair.collider());
            if (newToBehind || newToAhead) {
                double positionM =
                        requireNonNull(behind == null ? ahead : behind).state.positionM();
                double impactMps = Math.abs(pair.colliderSpeedMps() - pair.victimSpeedMps());
                found.add(new Collision(
                        timeS, nodes.idOf(pair.collider()), nodes.idOf(pair.victim()), positionM, impactMps));
            }
        }
        return found;
    }

    private void fillInputs(long tick, boolean sample) {
        inputs.clear();
        List<SumoNode> present = nodes.onNetwork();
        boolean newRows = timing.isControlBorder(tick) && !briefing.ordersByRadio();
        List<Row> rows =
                newRows ? order.rows(tick, present.stream().map(this::placed).toList()) : List.of();
        for (int i = 0; i < present.size(); i++) {
            SumoNode node = present.get(i);
            Row row = newRows && node.spec.followsRow() && !rows.get(i).equals(node.row) ? rows.get(i) : null;
            node.row = row == null ? node.row : row;
            Readings readings = sample ? errors.measure(node.slot, node.spec.id(), readings(node), tick) : null;
            inputs.put(node.slot, new NodeInput(readings, row, null, node.feedback(order.isOutsideMerge(node.state))));
        }
        for (SumoNode node : nodes.all()) {
            if (node.leftTick == tick) {
                inputs.put(node.slot, new NodeInput(null, null, null, SumoFeedback.LEFT));
            }
        }
    }

    private SumoNode.@Nullable NextVehicle inSight(SumoNode node) {
        return node.next != null && node.next.gapM() <= scenario.sensors().rangeM() ? node.next : null;
    }

    private NodeOrder.NodeOnNetwork placed(SumoNode node) {
        SumoNode.NextVehicle next = inSight(node);
        SumoNode leader = next == null ? null : next.node();
        return new NodeOrder.NodeOnNetwork(
                node.slot,
                node.spec,
                node.state,
                leader == null ? -1 : leader.slot,
                next == null ? Double.POSITIVE_INFINITY : next.gapM());
    }

    private Readings readings(SumoNode node) {
        SumoNode.NextVehicle next = inSight(node);
        Reading ahead = next == null
                ? null
                : new Reading(
                        nodes.idOf(next.sumoId()),
                        node.state.lane(),
                        node.state.positionM() + next.gapM() + next.lengthM(),
                        next.speedMps(),
                        next.accelMps2(),
                        next.lengthM());
        return new Readings(ahead, null, null, lights.inRange(node), node.place.allowedMps());
    }

    @Override
    public NodeInput input(int node) {
        return inputs.getOrDefault(node, NO_INPUT);
    }

    @Override
    public List<NodePosition> positions() {
        var positions = new ArrayList<NodePosition>();
        for (SumoNode node : nodes.all()) {
            // No host knows of a node until the next step has started it.
            if (nodeChanges.admitted().stream().noneMatch(arrival -> arrival.slot() == node.slot)) {
                Pose pose = scenario.road().poseOf(node.state);
                positions.add(new NodePosition(
                        node.spec.id(), true, node.onNetwork(), node.state.positionM(), pose.xM(), pose.yM()));
            }
        }
        for (RsuSpec rsu : scenario.rsus()) {
            Pose pose = rsu.place(scenario.road());
            positions.add(new NodePosition(rsu.id(), false, false, rsu.positionM(), pose.xM(), pose.yM()));
        }
        return positions;
    }

    @Override
    public @Nullable OtherTraffic otherTraffic(long border, boolean watched) {
        return watched || (snapshots && OtherTraffic.isSnapshotBorder(timing, border))
                ? others.sample(this::isStartedNode, watched)
                : null;
    }

    /** A newcomer is in no frame until the next step has started it. */
    private boolean isStartedNode(String sumoId) {
        SumoNode node = nodes.withSumoId(sumoId);
        return node != null && nodeChanges.admitted().stream().noneMatch(arrival -> arrival.slot() == node.slot);
    }

    @Override
    public void skipSnapshots() {
        snapshots = false;
    }

    @Override
    public String digest() {
        return digest.hex();
    }

    @Override
    public void close() {
        process.close();
    }
}
