package v2x.world;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Order;
import v2x.core.message.Sighting;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.node.Truth;
import v2x.core.road.PathRoad;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.core.scenario.Demand;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;
import v2x.core.topology.Topology;
import v2x.network.channel.Positions;
import v2x.network.protocol.Cast;
import v2x.network.protocol.Collision;
import v2x.network.protocol.Cue;
import v2x.network.protocol.Emu;
import v2x.network.protocol.Gap;
import v2x.network.protocol.NodeReport;
import v2x.network.protocol.Turnover;

/** Takes the nodes' reports at each border in turn, and answers with all that follows from their true states. */
public final class World {
    private static final Cue SILENCE = new Cue(null, null, null);

    private final Scenario scenario;
    private final Briefing briefing;
    private final Timing timing;
    private final Traffic traffic;
    private final Sensors sensors;
    private final Collisions collisions;
    private final @Nullable Roadside roadside;
    private final Arrivals arrivals;
    private final boolean needsPositions;
    private final Digest digest = new Digest();
    private final List<Order> starts = new ArrayList<>();
    private final Cast cast;
    private final Entrances entrances;
    private final @Nullable RampMeter meter;
    private Turnover turnover;

    // By slot.
    private @Nullable Row[] rows;
    private Cue[] cues;

    public World(Scenario scenario) {
        this.scenario = scenario;
        briefing = Briefing.of(scenario);
        timing = briefing.timing();
        cast = new Cast(scenario);
        traffic = new Traffic(scenario, cast);
        entrances = new Entrances(scenario, timing, cast, traffic);
        turnover = entrances.turnover(0, List.of());
        Demand demand = scenario.demand();
        meter = demand == null || demand.meter() == null ? null : new RampMeter(demand, demand.meter(), traffic);
        sensors = new Sensors(scenario, traffic, meter);
        collisions = new Collisions(scenario, timing, traffic);
        roadside = scenario.road() instanceof PathRoad road ? new Roadside(road, traffic) : null;
        arrivals = new Arrivals(scenario, timing, traffic);
        needsPositions = scenario.needsPositions();
        cues = new Cue[scenario.nodes().size()];
        List<Sighting> roster = scenario.roster();
        Map<String, Order> orderById = scenario.orders();
        var everybody = new Order(0, new Row(null, List.of()), roster);

        scenario.vehicles().forEach(vehicle -> starts.add(orderById.getOrDefault(vehicle.id(), Order.NONE)));
        rows = Arrays.copyOf(starts.stream().map(Order::row).toArray(Row[]::new), cast.size());
        scenario.rsus().forEach(rsu -> starts.add(everybody));
    }

    public Briefing briefing() {
        return briefing;
    }

    /** What a node knows at time zero. Ask before the first {@link #advance}. */
    public Order start(int node) {
        return starts.get(node);
    }

    /** The nodes to start and to end before the next round. */
    public Turnover turnover() {
        return turnover;
    }

    /** {@code reports} holds one for each slot, after the last {@link #turnover}. */
    public Emu.Frame advance(long border, List<NodeReport> reports) {
        long tick = timing.borderTick(border);
        boolean sample = tick % timing.ticks(scenario.sensors().period()) == 0;
        starts.clear();
        Turnover applied = turnover;
        apply(applied);
        boolean reordered = traffic.advance(reports);
        List<Integer> entered = entrances.enter(tick, sample);
        List<NodeReport> nodes = entered.isEmpty() ? reports : withEntered(reports, entered);
        digest.add(nodes);
        if (meter != null) {
            meter.advance(timing.seconds(tick));
        }
        @Nullable Gap[] gaps = new Gap[rows.length];
        survey(tick, sample, gaps, (reordered || !entered.isEmpty()) && !briefing.ordersByRadio());
        for (int vehicle : entered) {
            VehicleState state = traffic.state(vehicle);
            cues[vehicle] = new Cue(
                    cues[vehicle].readings(), cues[vehicle].row(), new Cue.Entry(state.positionM(), state.speedMps()));
        }
        turnover = entrances.turnover(tick, nodes);
        arrivals.due(tick, (vehicle, entry) -> cues[vehicle] = new Cue(null, null, entry));

        List<Collision> found = collisions.between(timing.borderTick(Math.max(0, border - 1)), tick);
        if (roadside != null) {
            roadside.check(timing.seconds(tick), found);
        }
        traffic.closeBorder();
        return new Emu.Frame(border, nodes, Arrays.<@Nullable Gap>asList(gaps), found, applied, entrances.queued());
    }

    private void apply(Turnover change) {
        if (change.changesNothing()) {
            return;
        }
        cast.apply(change);
        traffic.makeRoom();
        rows = Arrays.copyOf(rows, cast.size());
        cues = Arrays.copyOf(cues, cast.size());
        for (Turnover.Removal gone : change.removed()) {
            rows[gone.slot()] = null;
            traffic.forget(gone.slot());
            sensors.forget(gone.slot());
            collisions.forget(gone.slot());
        }
    }

    /** The world places an entering vehicle itself, so it is seen and recorded at this border already. */
    private List<NodeReport> withEntered(List<NodeReport> reports, List<Integer> entered) {
        var nodes = new ArrayList<>(reports);
        for (int vehicle : entered) {
            NodeReport report = nodes.get(vehicle);
            nodes.set(
                    vehicle,
                    new NodeReport(Truth.atStart(traffic.state(vehicle)), report.receptions(), report.sent(), 0));
        }
        return nodes;
    }

    /** Fills in each vehicle's cue and gap, in one pass. */
    private void survey(long tick, boolean sample, @Nullable Gap[] gaps, boolean newRows) {
        Arrays.fill(cues, SILENCE);
        var order = new ArrayList<Topology.Member>();
        for (int place = 0; newRows && place < traffic.size(); place++) {
            VehicleSpec vehicle = traffic.spec(traffic.at(place));
            order.add(new Topology.Member(vehicle.id(), vehicle.lane()));
        }
        for (int place = 0; place < traffic.size(); place++) {
            int vehicle = traffic.at(place);
            Row row = newRows && traffic.spec(vehicle).followsRow()
                    ? scenario.topology().row(place, order, scenario.road().closed())
                    : null;
            boolean changed = row != null && !row.equals(rows[vehicle]);
            if (changed) {
                rows[vehicle] = row;
            }
            cues[vehicle] = new Cue(sample ? sensors.sample(place, tick) : null, changed ? row : null, null);
            gaps[vehicle] = traffic.gap(vehicle);
        }
    }

    /** What a node is told of the last border. */
    public Cue cue(int node) {
        return node < cues.length ? cues[node] : SILENCE;
    }

    /** Where everybody was at the last border, if the channel depends on it. */
    public List<Positions.Place> places() {
        var places = new ArrayList<Positions.Place>();
        if (needsPositions) {
            for (int vehicle = 0; vehicle < rows.length; vehicle++) {
                if (!cast.holdsVehicle(vehicle)) {
                    continue;
                }
                VehicleState state = traffic.lastKnown(vehicle);
                Pose pose = scenario.road().poseOf(state);
                places.add(new Positions.Place(
                        traffic.spec(vehicle).id(),
                        true,
                        traffic.onRoad(vehicle),
                        scenario.road().withinLapM(state.positionM()),
                        pose.xM(),
                        pose.yM()));
            }
            for (RsuSpec rsu : scenario.rsus()) {
                Pose pose = scenario.road().centreAt(Road.MAIN, rsu.positionM());
                places.add(new Positions.Place(
                        rsu.id(), false, false, scenario.road().withinLapM(rsu.positionM()), pose.xM(), pose.yM()));
            }
        }
        return places;
    }

    /** Call once, at the end. */
    public String digest() {
        return digest.hex();
    }
}
