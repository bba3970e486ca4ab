package v2x.results.metrics;

import static java.util.Objects.requireNonNull;
import static v2x.results.metrics.MinMax.finite;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.SlotTable;
import v2x.core.message.Sighting;
import v2x.core.message.VehicleState;
import v2x.core.metric.FrameView;
import v2x.core.metric.Metric;
import v2x.core.metric.NodeView;
import v2x.core.node.Truth;
import v2x.core.scenario.Platoons;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VirtualOrder;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Collision;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.protocol.EmuMessage;
import v2x.protocol.Version;
import v2x.results.traffic.TrafficMetrics;
import v2x.results.traffic.Trip;

/** A run's metrics. It takes the frames in order, and can sum them up at any time. */
public final class RunMetrics {
    private static final int MOST_COLLISIONS_LISTED = 1000;

    private final Scenario scenario;
    private final Timing timing;
    private final RunOutputs outputs;
    private final SlotTable slots;
    private final int leaderSlot;
    private final int tailSlot;
    private final Set<Integer> leaderSlots;
    private final LinkTable links;
    private final LinkTracker linkTracker;
    private final RadioMetrics radio;
    private final LoopTimes loops;
    private final HandoverCounts handovers;
    private final SumoCounts sumo;
    private final TrafficMetrics traffic;
    private final DeclaredMetrics declared;
    private final LogMetrics logs = new LogMetrics();
    private final List<@Nullable VehicleStats> bySlot = new ArrayList<>();
    /** The sums over the vehicles of the demand that have left. */
    private final VehicleStats departed;

    private final List<Collision> firstCollisions = new ArrayList<>();
    private long collisions;
    private double minGapM = Double.POSITIVE_INFINITY;
    private Summary.@Nullable Moment minGapAt;
    private long tick;

    /** Only the general metrics, which every run has. */
    public RunMetrics(Scenario scenario) {
        this(scenario, List.of(), trip -> {});
    }

    /** Those of {@code types} too. {@code onTripEnd} gets each vehicle's trip as it leaves the road. */
    public RunMetrics(Scenario scenario, Collection<Class<? extends Metric>> types, Consumer<Trip> onTripEnd) {
        this(scenario, types, onTripEnd, span -> {});
    }

    /** {@code onSpanEnd} gets each span of a link at some time after its end. */
    public RunMetrics(
            Scenario scenario,
            Collection<Class<? extends Metric>> types,
            Consumer<Trip> onTripEnd,
            Consumer<LinkSpan> onSpanEnd) {
        this(scenario, types, RunOutputs.ALL, onTripEnd, onSpanEnd);
    }

    /** For a run that writes no files, and may need only some of its figures. */
    public RunMetrics(Scenario scenario, Collection<Class<? extends Metric>> types, RunOutputs outputs) {
        this(scenario, types, outputs, trip -> {}, span -> {});
    }

    private RunMetrics(
            Scenario scenario,
            Collection<Class<? extends Metric>> types,
            RunOutputs outputs,
            Consumer<Trip> onTripEnd,
            Consumer<LinkSpan> onSpanEnd) {
        this.scenario = scenario;
        this.outputs = outputs;
        timing = Timing.of(scenario);
        slots = new SlotTable(scenario);
        links = new LinkTable(slots, timing);
        radio = new RadioMetrics(scenario, timing);
        linkTracker = new LinkTracker(scenario, slots, links, radio, onSpanEnd);
        loops = new LoopTimes(scenario, timing);
        traffic = new TrafficMetrics(scenario, onTripEnd);
        handovers = new HandoverCounts(scenario);
        sumo = new SumoCounts(scenario);
        declared = new DeclaredMetrics(types);
        departed = new VehicleStats(scenario.road(), 0);
        scenario.vehicles().forEach(vehicle -> bySlot.add(new VehicleStats(scenario.road(), 1)));
        List<Sighting> roster = scenario.roster();
        leaderSlot = slotOf(roster.stream().min(VirtualOrder.FRONT_FIRST));
        tailSlot = slotOf(roster.stream().max(VirtualOrder.FRONT_FIRST));
        leaderSlots = Platoons.leaders(scenario).stream().map(slots::slotOf).collect(Collectors.toSet());
    }

    private int slotOf(Optional<Sighting> vehicle) {
        return vehicle.map(one -> slots.slotOf(one.id())).orElse(-1);
    }

    /** The summary's figures of messages, up to now. */
    public Summary.Messages messages() {
        return links.messages(tick);
    }

    public List<Trip> tripsUnderWay() {
        return traffic.underWay();
    }

    /** The rows of links.csv, in the scenario's order of senders, then of receivers. */
    public Stream<List<Object>> linkRows() {
        return links.all(tick).stream().map(link -> link.cells(tick));
    }

    /** The spans that {@code onSpanEnd} has not had, up to now. */
    public Stream<LinkSpan> remainingSpans() {
        return links.current().flatMap(link -> link.spanUntil(tick).stream());
    }

    public void add(EmuMessage.Frame frame) {
        add(frame, node -> {});
    }

    /** A large frame fits no cache, so it is read only once, and {@code afterNode} gets each node in that pass. */
    public void add(EmuMessage.Frame frame, Consumer<NodeView> afterNode) {
        long previousTick = tick;
        tick = timing.borderTick(frame.border());
        var view = new FrameView(
                scenario,
                timing,
                tick,
                timing.seconds(tick),
                timing.seconds(tick - previousTick),
                List.copyOf(frame.collisions()),
                frame.nodeChanges(),
                List.copyOf(frame.queued()),
                leaderSlot,
                tailSlot,
                id -> stateOf(id, frame));
        apply(frame.nodeChanges());
        radio.beginFrame(frame);
        traffic.beginFrame(view);
        for (int slot = 0; slot < slots.size(); slot++) {
            addNode(view, slot, frame, afterNode);
        }
        sumo.add(frame.sumo(), view.roundS());
        linkTracker.endFrame(tick);
        traffic.endFrame(view);
        declared.endFrame(view);
        collisions += frame.collisions().size();
        int room = MOST_COLLISIONS_LISTED - firstCollisions.size();
        firstCollisions.addAll(
                frame.collisions().subList(0, Math.min(frame.collisions().size(), room)));
    }

    private @Nullable VehicleState stateOf(String id, EmuMessage.Frame frame) {
        int slot = slots.slotOf(id);
        Truth truth = slot < 0 ? null : frame.nodes().get(slot).truth();
        return truth == null ? null : truth.state();
    }

    private void apply(NodeChanges changes) {
        slots.apply(changes);
        bySlot.addAll(Collections.nCopies(slots.size() - bySlot.size(), null));
        changes.removed().forEach(gone -> departed.absorb(requireNonNull(bySlot.set(gone.slot(), null))));
        changes.removed().forEach(gone -> logs.forget(gone.slot()));
        changes.removed().forEach(gone -> radio.forget(gone.id()));
        changes.removed().forEach(gone -> loops.forget(gone.id()));
        changes.admitted().forEach(arrival -> bySlot.set(arrival.slot(), new VehicleStats(scenario.road(), 1)));
        linkTracker.apply(changes, tick);
    }

    private void addNode(FrameView view, int slot, EmuMessage.Frame frame, Consumer<NodeView> afterNode) {
        VehicleStats vehicle = bySlot.get(slot);
        if (vehicle == null && slot >= slots.listed()) {
            return; // a vacant slot
        }
        NodeReport report = frame.nodes().get(slot);
        var node = new NodeView(
                view,
                slot,
                slots.node(slot),
                slot < slots.listed(),
                report.truth(),
                vehicle == null ? null : vehicle.lastState,
                frame.gaps().get(slot),
                report.sent().size(),
                List.copyOf(report.receptions()),
                report.solveNanos());
        boolean exited = vehicle != null && report.truth() == null && vehicle.leaveRoad(view.timeS());
        if (exited && outputs.traffic()) {
            traffic.endTrip(slot);
        } else if (vehicle != null && report.truth() != null) {
            vehicle.add(node);
            if (outputs.traffic()) {
                traffic.add(node);
            }
            sumo.add(node);
            if (node.gap() != null && node.gap().gapM() < minGapM) {
                minGapM = node.gap().gapM();
                minGapAt = new Summary.Moment(view.timeS(), node.id());
            }
        }
        if (outputs.links()) {
            radio.add(node, report.sent());
            linkTracker.add(node, report.filters());
        }
        loops.add(node);
        declared.add(node, exited);
        if (!report.handovers().isEmpty()) {
            handovers.add(node.id(), report.handovers().size());
        }
        if (report.log() != null) {
            logs.add(slot, report.log());
        }
        afterNode.accept(node);
    }

    public Summary summary(String mode, Ending ending) {
        boolean finished = ending.status() == Status.FINISHED;
        var byId = new LinkedHashMap<String, Summary.Vehicle>();
        var all = new ArrayList<VehicleStats>();
        for (VehicleStats vehicle : bySlot) {
            if (vehicle != null && byId.size() < scenario.vehicles().size()) {
                int slot = byId.size();
                byId.put(slots.id(slot), vehicle.figures(name -> declared.read(name, slot, finished)));
                all.add(vehicle);
            } else if (vehicle != null && vehicle.drivenS > 0) {
                all.add(vehicle);
            }
        }
        all.add(departed);
        // A leader's motion is the experiment's input, so the means leave it out.
        List<VehicleStats> followers = IntStream.range(0, all.size())
                .filter(slot -> !leaderSlots.contains(slot))
                .mapToObj(all::get)
                .toList();
        double drivenS = sum(followers, each -> each.drivenS);
        var metrics = new LinkedHashMap<>(declared.values(scenario.vehicles(), finished));
        metrics.putAll(loops.values());
        metrics.putAll(handovers.values());
        sumo.values().forEach(metrics::putIfAbsent); // a plugin may have had the name first
        metrics.putAll(logs.values(slots));
        return new Summary(
                Summary.FORMAT,
                ending.status(),
                ending.cause(),
                Version.CURRENT,
                scenario.name(),
                scenario.seed(),
                mode,
                ending.digest(),
                timing.seconds(tick),
                ending.wallS(),
                ending.loopWallS(),
                collisions,
                List.copyOf(firstCollisions),
                finite(minGapM),
                minGapAt,
                declared.read("settling_time_s", DeclaredMetrics.RUN, finished),
                declared.read("settling_distance_m", DeclaredMetrics.RUN, finished),
                finite(Math.sqrt(sum(followers, each -> each.accelSquaredM2ps3) / drivenS)),
                finite(Math.sqrt(sum(followers, each -> each.jerkSquaredM2ps5) / drivenS)),
                finite(sum(followers, each -> each.energyJpkg) / sum(followers, each -> each.count)),
                finite(all.stream().mapToDouble(VehicleStats::minTtcS).min().orElseThrow()),
                finite(sum(all, each -> each.gapIntegralMs) / sum(all, each -> each.followingS)),
                declared.read("string_stability_ratio", DeclaredMetrics.RUN, finished),
                sum(all, VehicleStats::fallbackS),
                traffic.entered(),
                traffic.figures(),
                links.messages(tick),
                ending.junk(),
                ending.realtime(),
                ending.cam(),
                ending.nodes(),
                byId,
                radio.figures(tick, links.interReceptionsOfStates()),
                ending.apps(),
                metrics,
                StartStateOnly.of(scenario, links));
    }

    private static double sum(List<VehicleStats> vehicles, ToDoubleFunction<VehicleStats> part) {
        return vehicles.stream().mapToDouble(part).sum();
    }
}
