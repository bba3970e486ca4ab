package v2x.world;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.NodePosition;
import v2x.core.driving.Readings;
import v2x.core.frame.Gap;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.SlotTable;
import v2x.core.message.Order;
import v2x.core.message.Sighting;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.road.LaneLayout;
import v2x.core.road.Pose;
import v2x.core.scenario.RangeRenewal;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.TopologyRows;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;
import v2x.core.topology.Topology;
import v2x.network.protocol.Collision;
import v2x.protocol.EmuMessage;
import v2x.protocol.NodeInput;
import v2x.protocol.RunDigest;
import v2x.protocol.conductor.GroundTruth;

/** Turns the nodes' reports at each border into sensor readings, rows, gaps, collisions, arrivals and the digest. */
public final class World implements GroundTruth {
    private static final NodeInput NO_INPUT = new NodeInput(null, null, null);

    private final Scenario scenario;
    private final Briefing briefing;
    private final Timing timing;
    private final TrafficState traffic;
    private final SensorModel sensors;
    private final CollisionDetector collisions;
    private final @Nullable ObstacleCollisions obstacles;
    private final JoinEvents joins;
    private @Nullable RunDigest digest = new RunDigest();
    private final List<Order> starts = new ArrayList<>();
    private final SlotTable slots;
    private final EntryQueues entries;

    private NodeChanges nodeChanges;

    /** Whether the vehicles' order has changed since the last control border. */
    private boolean reordered;

    private final RangeRenewal renewal;

    // By slot.
    private @Nullable Row[] rows;
    private NodeInput[] inputs;

    public World(Scenario scenario) {
        this.scenario = scenario;
        briefing = Briefing.of(scenario);
        timing = briefing.timing();
        renewal = new RangeRenewal(scenario.topology(), timing);
        slots = new SlotTable(scenario);
        traffic = new TrafficState(scenario, slots);
        entries = new EntryQueues(briefing, slots, traffic);
        nodeChanges = entries.nodeChanges(0, List.of());
        collisions = new CollisionDetector(scenario, timing, traffic);
        sensors = new SensorModel(scenario, traffic, collisions);
        LaneLayout layout = LaneLayout.of(scenario.road());
        obstacles = layout == null ? null : new ObstacleCollisions(layout, traffic);
        joins = new JoinEvents(scenario, timing, traffic);
        inputs = new NodeInput[scenario.nodes().size()];
        List<Sighting> roster = scenario.roster();
        Map<String, Order> orderById = scenario.orders();

        scenario.vehicles().forEach(vehicle -> starts.add(orderById.getOrDefault(vehicle.id(), Order.NONE)));
        rows = Arrays.copyOf(starts.stream().map(Order::row).toArray(Row[]::new), slots.size());
        for (RsuSpec rsu : scenario.rsus()) {
            List<Sighting> inRange = roster.stream()
                    .filter(each -> rsu.covers(each.state(), scenario.road()))
                    .toList();
            starts.add(new Order(0, Order.NONE.row(), inRange));
        }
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
    public EmuMessage.Frame advance(long border, List<NodeReport> reports) {
        long tick = timing.borderTick(border);
        boolean sample = tick % timing.ticks(scenario.sensors().period()) == 0;
        starts.clear();
        NodeChanges applied = nodeChanges;
        apply(applied);
        boolean control = timing.isControlBorder(tick);
        reordered |= traffic.advance(reports);
        List<Integer> entered = entries.enter(tick, sample);
        List<NodeReport> nodes = entered.isEmpty() ? reports : withEntered(reports, entered);
        if (digest != null) {
            digest.add(nodes);
        }
        List<Collision> found = collisions.between(timing.borderTick(Math.max(0, border - 1)), tick);
        if (control) {
            sensors.advance(timing.seconds(tick));
        }
        @Nullable Gap[] gaps = new Gap[rows.length];
        fillInputs(
                tick,
                sample,
                gaps,
                control && (renewal.isDue(tick) || reordered || !entered.isEmpty()) && !briefing.ordersByRadio());
        reordered &= !control;
        for (int vehicle : entered) {
            VehicleState state = traffic.state(vehicle);
            inputs[vehicle] = new NodeInput(
                    inputs[vehicle].readings(),
                    inputs[vehicle].row(),
                    new NodeInput.Entry(state.positionM(), state.speedMps()));
        }
        nodeChanges = control ? entries.nodeChanges(tick, nodes) : NodeChanges.NONE;
        if (control) {
            joins.due(tick, (vehicle, entry) -> inputs[vehicle] = new NodeInput(null, null, entry));
        }

        if (obstacles != null) {
            obstacles.check(timing.seconds(tick), found);
        }
        // Where a vehicle left the road decides who hears its goodbyes, so recording must not move that either.
        if (control && timing.controlRoundTicks() != timing.roundTicks()) {
            traffic.keepAsLastKnown();
        }
        traffic.closeBorder();
        return new EmuMessage.Frame(
                border, nodes, Arrays.<@Nullable Gap>asList(gaps), found, applied, entries.queued());
    }

    private void apply(NodeChanges change) {
        if (change.changesNothing()) {
            return;
        }
        slots.apply(change);
        traffic.makeRoom();
        rows = Arrays.copyOf(rows, slots.size());
        inputs = Arrays.copyOf(inputs, slots.size());
        for (NodeChanges.Removal gone : change.removed()) {
            rows[gone.slot()] = null;
            traffic.forget(gone.slot());
            sensors.forget(gone.slot());
            collisions.forget(gone.slot());
        }
    }

    /** The world positions an entering vehicle itself, so it is seen and recorded at this border already. */
    private List<NodeReport> withEntered(List<NodeReport> reports, List<Integer> entered) {
        var nodes = new ArrayList<>(reports);
        for (int vehicle : entered) {
            nodes.set(vehicle, nodes.get(vehicle).entering(traffic.state(vehicle)));
        }
        return nodes;
    }

    /** Fills in each vehicle's input and gap, in one pass. */
    private void fillInputs(long tick, boolean sample, @Nullable Gap[] gaps, boolean newRows) {
        Arrays.fill(inputs, NO_INPUT);
        TopologyRows renewed = newRows ? topologyRows() : null;
        for (int place = 0; place < traffic.size(); place++) {
            int vehicle = traffic.at(place);
            Row row = renewed != null && traffic.spec(vehicle).followsRow() ? renewed.row(place) : null;
            boolean changed = row != null && !row.equals(rows[vehicle]);
            if (changed) {
                rows[vehicle] = row;
            }
            Readings readings = sample && sensors.areUsedBy(vehicle) ? sensors.sample(place, tick) : null;
            if (readings != null || changed) {
                inputs[vehicle] = new NodeInput(readings, changed ? row : null, null);
            }
            gaps[vehicle] = traffic.gap(vehicle);
        }
    }

    private TopologyRows topologyRows() {
        var order = new ArrayList<Topology.Member>();
        for (int place = 0; place < traffic.size(); place++) {
            VehicleSpec vehicle = traffic.spec(traffic.at(place));
            order.add(new Topology.Member(vehicle.id(), vehicle.lane()));
        }
        return new TopologyRows(
                scenario.topology(),
                scenario.road(),
                order,
                place -> traffic.spec(traffic.at(place)).platoon(),
                place -> scenario.road().poseOf(traffic.state(traffic.at(place))));
    }

    @Override
    public NodeInput input(int node) {
        return node < inputs.length ? inputs[node] : NO_INPUT;
    }

    @Override
    public List<NodePosition> positions() {
        var positions = new ArrayList<NodePosition>();
        for (int vehicle = 0; vehicle < rows.length; vehicle++) {
            if (!slots.holdsVehicle(vehicle)) {
                continue;
            }
            VehicleState state = traffic.lastKnown(vehicle);
            Pose pose = scenario.road().poseOf(state);
            positions.add(new NodePosition(
                    traffic.spec(vehicle).id(),
                    true,
                    traffic.onRoad(vehicle),
                    scenario.road().withinLapM(state.positionM()),
                    pose.xM(),
                    pose.yM()));
        }
        for (RsuSpec rsu : scenario.rsus()) {
            Pose pose = rsu.place(scenario.road());
            positions.add(new NodePosition(
                    rsu.id(), false, false, scenario.road().withinLapM(rsu.positionM()), pose.xM(), pose.yM()));
        }
        return positions;
    }

    @Override
    public boolean acceptBriefReports() {
        skipDigest();
        return true;
    }

    @Override
    public void skipUnusedSensors() {
        if (scenario.events().stream().noneMatch(event -> Boolean.TRUE.equals(event.guard()))) {
            sensors.skipUnused();
        }
    }

    @Override
    public void skipDigest() {
        digest = null;
    }

    @Override
    public @Nullable String digest() {
        return digest == null ? null : digest.hex();
    }
}
