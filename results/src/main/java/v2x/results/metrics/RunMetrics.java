package v2x.results.metrics;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.Gap;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.SlotTable;
import v2x.core.message.Sighting;
import v2x.core.message.Topics;
import v2x.core.node.Truth;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VirtualOrder;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Collision;
import v2x.network.protocol.Ending;
import v2x.protocol.EmuMessage;
import v2x.protocol.Version;
import v2x.results.traffic.TrafficMetrics;
import v2x.results.traffic.Trip;

/** Consumes a run's frames in order, and can sum them up at any time. */
public final class RunMetrics {
    private static final Duration AMPLITUDE_WINDOW = Duration.ofSeconds(25);
    private static final int MOST_COLLISIONS_LISTED = 1000;
    /** Below this the leader is steady, and a ratio to its swing would be noise. */
    private static final double LEAST_AMPLITUDE_MPS = 0.01;

    private final Scenario scenario;
    private final Timing timing;
    private final SlotTable slots;
    private final LinkTable linkTable;
    private final TrafficMetrics traffic;
    /** By slot. Only listed vehicles keep figures of their own: those of the demand end up in {@link #departed}. */
    private final List<@Nullable VehicleStats> bySlot = new ArrayList<>();

    private final VehicleStats departed;
    private final List<VehicleStats> vehicles = new ArrayList<>();

    private final List<Collision> firstCollisions = new ArrayList<>();
    private final VehicleStats leader;
    private final VehicleStats tail;
    private long collisions;
    private long sent;
    private long tick;
    private double minGapM = Double.POSITIVE_INFINITY;
    private Summary.@Nullable Moment minGapAt;
    private double settledAtS;
    private double tailTravelM;
    private double nowS;

    /** The share of this round after which the last vehicle so far settled, if one did. */
    private double settledShare = Double.NaN;

    public RunMetrics(Scenario scenario) {
        this(scenario, trip -> {});
    }

    /** {@code onTripEnd} gets each vehicle's trip as it leaves the road. */
    public RunMetrics(Scenario scenario, Consumer<Trip> onTripEnd) {
        this.scenario = scenario;
        timing = Timing.of(scenario);
        slots = new SlotTable(scenario);
        linkTable = new LinkTable(slots, timing);
        traffic = new TrafficMetrics(scenario, onTripEnd);
        departed = VehicleStats.pool(scenario.road());
        scenario.vehicles().forEach(vehicle -> vehicles.add(new VehicleStats(scenario.road())));
        bySlot.addAll(vehicles);
        scenario.rsus().forEach(rsu -> bySlot.add(null));
        List<Sighting> roster = scenario.roster();
        leader = statsOf(roster.stream().min(VirtualOrder.FRONT_FIRST));
        tail = statsOf(roster.stream().max(VirtualOrder.FRONT_FIRST));
    }

    private VehicleStats statsOf(Optional<Sighting> vehicle) {
        return vehicle.map(one -> vehicles.get(slots.slotOf(one.id()))).orElse(new VehicleStats(scenario.road()));
    }

    private void turnOver(NodeChanges changes) {
        slots.apply(changes);
        for (NodeChanges.Removal gone : changes.removed()) {
            departed.absorb(requireNonNull(bySlot.set(gone.slot(), null)));
        }
        if (!changes.removed().isEmpty()) {
            linkTable.dropDeparted();
        }
        for (NodeChanges.Admission arrival : changes.admitted()) {
            while (bySlot.size() <= arrival.slot()) {
                bySlot.add(null);
            }
            bySlot.set(arrival.slot(), new VehicleStats(scenario.road()));
        }
    }

    /** Who is in which slot of the last frame. */
    public SlotTable cast() {
        return slots;
    }

    public List<Trip> tripsUnderWay() {
        return traffic.underWay();
    }

    public void add(EmuMessage.Frame frame) {
        add(frame, slot -> {});
    }

    /** A large frame fits no cache, so it is read only once, and {@code alongside} gets each slot in that pass. */
    public void add(EmuMessage.Frame frame, IntConsumer alongside) {
        boolean late = tick >= timing.endTick() - timing.ticks(AMPLITUDE_WINDOW);
        double roundS = timing.seconds(timing.borderTick(frame.border()) - tick);
        tick = timing.borderTick(frame.border());
        nowS = timing.seconds(tick);
        turnOver(frame.turnover());
        traffic.begin(frame);
        for (int node = 0; node < slots.size(); node++) {
            addNode(node, frame, roundS, late);
            alongside.accept(node);
        }
        traffic.end(frame);
        if (!Double.isNaN(settledShare)) {
            tailTravelM = tail.travelM(settledShare);
            settledShare = Double.NaN;
        }
        collisions += frame.collisions().size();
        firstCollisions.addAll(frame.collisions()
                .subList(0, Math.min(frame.collisions().size(), MOST_COLLISIONS_LISTED - firstCollisions.size())));
    }

    private void addNode(int slot, EmuMessage.Frame frame, double roundS, boolean late) {
        NodeReport report = frame.nodes().get(slot);
        Truth truth = report.truth();
        traffic.add(slot, truth);
        sent += report.sent().size();
        for (int i = 0; i < report.receptions().size(); i++) {
            linkTable.add(slot, report.receptions().get(i));
        }
        VehicleStats vehicle = bySlot.get(slot);
        if (vehicle != null && truth != null) {
            vehicle.add(truth, nowS, roundS, late);
            vehicle.conduct.add(truth, report.solveNanos(), roundS);
            addGap(slot, vehicle, frame.gaps().get(slot), roundS);
            if (slot < vehicles.size()) {
                addSpacing(vehicle, truth, frame, roundS);
            }
        } else if (vehicle != null) {
            vehicle.absentAt(nowS);
        }
    }

    private void addGap(int slot, VehicleStats vehicle, @Nullable Gap gap, double roundS) {
        if (gap != null) {
            vehicle.addGap(gap.gapM(), gap.closingMps(), roundS);
            if (gap.gapM() < minGapM) {
                minGapM = gap.gapM();
                minGapAt = new Summary.Moment(nowS, slots.id(slot));
            }
        }
    }

    private void addSpacing(VehicleStats vehicle, Truth truth, EmuMessage.Frame frame, double roundS) {
        Truth.Spacing aim = truth.spacing();
        int slot = aim == null ? -1 : slots.slotOf(aim.predecessor());
        Truth ahead = slot < 0 ? null : frame.nodes().get(slot).truth();
        if (aim == null || ahead == null) {
            return;
        }
        double share = vehicle.settling.entry(scenario.road()
                        .withinLapM(ahead.state().positionM() - truth.state().positionM())
                - aim.desiredM());
        if (!Double.isNaN(share)) {
            double timeS = nowS - (1 - share) * roundS;
            vehicle.settledAt(timeS, share);
            if (timeS > settledAtS) {
                settledAtS = timeS;
                settledShare = share;
            }
        }
    }

    /** In the scenario's order of senders, then of receivers. */
    public List<LinkStats> links() {
        return linkTable.all();
    }

    public Summary summary(String mode, Ending ending) {
        var figures = new LinkedHashMap<String, Summary.Vehicle>();
        vehicles.forEach(vehicle -> figures.put(slots.id(figures.size()), vehicle.figures()));
        List<SettlingTime> judged = vehicles.stream()
                .map(vehicle -> vehicle.settling)
                .filter(SettlingTime::judged)
                .toList();
        boolean settled = !judged.isEmpty() && judged.stream().allMatch(SettlingTime::settled);
        var all = new ArrayList<>(vehicles);
        bySlot.stream()
                .skip(slots.listed())
                .filter(Objects::nonNull)
                .filter(VehicleStats::hasDriven)
                .forEach(all::add);
        all.add(departed);
        // The first vehicle's motion is the experiment's input, so the means leave it out.
        List<VehicleStats> followers =
                all.stream().filter(vehicle -> !vehicle.equals(leader)).toList();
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
                MinMax.finite(minGapM),
                minGapAt,
                settled ? settledAtS : null,
                settled ? tailTravelM : null,
                VehicleStats.rms(followers, false),
                VehicleStats.rms(followers, true),
                VehicleStats.meanEnergyJpkg(followers),
                MinMax.finite(
                        all.stream().mapToDouble(VehicleStats::minTtcS).min().orElseThrow()),
                VehicleStats.meanGapM(all),
                leader.amplitudeMps() < LEAST_AMPLITUDE_MPS
                        ? null
                        : MinMax.finite(tail.amplitudeMps() / leader.amplitudeMps()),
                all.stream().mapToDouble(VehicleStats::fallbackS).sum(),
                traffic.entered(),
                traffic.figures(),
                messages(),
                ending.junk(),
                ending.realtime(),
                ending.cam(),
                ending.nodes(),
                figures);
    }

    private Summary.Messages messages() {
        List<LinkStats> links = links();
        long offered = links.stream().mapToLong(LinkStats::offered).sum();
        long delivered = links.stream().mapToLong(LinkStats::delivered).sum();
        long lost = links.stream().mapToLong(LinkStats::lost).sum();
        List<LinkStats> states =
                links.stream().filter(link -> link.kind().equals(Topics.STATE)).toList();
        return new Summary.Messages(
                sent,
                offered,
                delivered,
                lost,
                offered - delivered - lost,
                MinMax.finite(states.stream()
                        .mapToDouble(LinkStats::meanAgeMs)
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN)),
                states.stream().mapToDouble(LinkStats::maxAgeMs).max().orElse(0),
                states.stream().mapToLong(LinkStats::maxBurst).max().orElse(0));
    }
}
