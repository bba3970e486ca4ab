package v2x.monitor.metrics;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Sighting;
import v2x.core.message.Topics;
import v2x.core.node.Truth;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.topology.VirtualOrder;
import v2x.network.channel.Reception;
import v2x.network.protocol.Collision;
import v2x.network.protocol.Emu;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Gap;
import v2x.network.protocol.NodeReport;
import v2x.network.protocol.Version;

/** Consumes a run's frames in order, and can sum them up at any time. */
public final class Metrics {
    private static final Duration AMPLITUDE_WINDOW = Duration.ofSeconds(25);
    private static final int MOST_COLLISIONS_LISTED = 1000;
    /** Below this the leader is steady, and a ratio to its swing would be noise. */
    private static final double LEAST_AMPLITUDE_MPS = 0.01;

    private final Scenario scenario;
    private final Timing timing;
    private final List<NodeSpec> nodes;
    private final Map<String, Integer> indexById = new HashMap<>();
    private final List<VehicleStats> vehicles = new ArrayList<>();
    /** For each receiver: by kind, then by sender. */
    private final List<Map<String, Map<String, LinkStats>>> linksTo = new ArrayList<>();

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

    public Metrics(Scenario scenario) {
        this.scenario = scenario;
        timing = Timing.of(scenario);
        nodes = scenario.nodes();
        for (NodeSpec node : nodes) {
            indexById.put(node.id(), linksTo.size());
            linksTo.add(new TreeMap<>());
        }
        scenario.vehicles().forEach(vehicle -> vehicles.add(new VehicleStats(scenario.road())));
        List<Sighting> roster = scenario.roster();
        leader = vehicles.get(
                indexOf(Collections.min(roster, VirtualOrder.FRONT_FIRST).id()));
        tail = vehicles.get(
                indexOf(Collections.max(roster, VirtualOrder.FRONT_FIRST).id()));
    }

    public void add(Emu.Frame frame) {
        boolean late = tick >= timing.endTick() - timing.ticks(AMPLITUDE_WINDOW);
        double roundS = timing.seconds(timing.borderTick(frame.border()) - tick);
        tick = timing.borderTick(frame.border());
        for (int node = 0; node < nodes.size(); node++) {
            NodeReport report = frame.nodes().get(node);
            sent += report.sent().size();
            for (Reception reception : report.receptions()) {
                link(node, reception).add(reception);
            }
            if (report.truth() != null) {
                vehicles.get(node).add(report.truth(), timing.seconds(tick), roundS, late);
                vehicles.get(node).conduct.add(report.truth(), report.solveNanos(), roundS);
            } else if (node < vehicles.size()) {
                vehicles.get(node).absentAt(timing.seconds(tick));
            }
        }
        for (int vehicle = 0; vehicle < vehicles.size(); vehicle++) {
            Truth truth = frame.nodes().get(vehicle).truth();
            if (truth != null) {
                addGap(vehicle, frame.gaps().get(vehicle), roundS);
                addSpacing(vehicles.get(vehicle), truth, frame, roundS);
            }
        }
        collisions += frame.collisions().size();
        firstCollisions.addAll(frame.collisions()
                .subList(0, Math.min(frame.collisions().size(), MOST_COLLISIONS_LISTED - firstCollisions.size())));
    }

    private LinkStats link(int receiver, Reception reception) {
        return linksTo.get(receiver)
                .computeIfAbsent(reception.kind(), kind -> new HashMap<>())
                .computeIfAbsent(
                        reception.sender(),
                        sender -> new LinkStats(nodes.get(receiver).id(), reception, timing));
    }

    private void addGap(int vehicle, @Nullable Gap gap, double roundS) {
        if (gap != null) {
            vehicles.get(vehicle).addGap(gap.gapM(), gap.closingMps(), roundS);
            if (gap.gapM() < minGapM) {
                minGapM = gap.gapM();
                minGapAt = new Summary.Moment(
                        timing.seconds(tick), nodes.get(vehicle).id());
            }
        }
    }

    private void addSpacing(VehicleStats vehicle, Truth truth, Emu.Frame frame, double roundS) {
        Truth.Spacing aim = truth.spacing();
        Truth ahead = aim == null
                ? null
                : frame.nodes().get(indexOf(aim.predecessor())).truth();
        if (aim == null || ahead == null) {
            return;
        }
        double share =
                vehicle.settling.entry(ahead.state().positionM() - truth.state().positionM() - aim.desiredM());
        if (!Double.isNaN(share)) {
            double timeS = timing.seconds(tick) - (1 - share) * roundS;
            vehicle.settledAt(timeS, share);
            if (timeS > settledAtS) {
                settledAtS = timeS;
                tailTravelM = tail.travelM(share);
            }
        }
    }

    private int indexOf(String id) {
        return requireNonNull(indexById.get(id));
    }

    /** In the scenario's order of senders, then of receivers. */
    public List<LinkStats> links() {
        return linksTo.stream()
                .flatMap(byKind -> byKind.values().stream())
                .flatMap(bySender -> bySender.values().stream())
                .sorted(Comparator.comparingInt(link -> indexOf(link.sender())))
                .toList();
    }

    public Summary summary(String mode, Ending ending) {
        var figures = new LinkedHashMap<String, Summary.Vehicle>();
        vehicles.forEach(vehicle -> figures.put(nodes.get(figures.size()).id(), vehicle.figures()));
        List<Settling> judged = vehicles.stream()
                .map(vehicle -> vehicle.settling)
                .filter(Settling::judged)
                .toList();
        boolean settled = !judged.isEmpty() && judged.stream().allMatch(Settling::settled);
        // The first vehicle's motion is the experiment's input, so the means leave it out.
        List<VehicleStats> followers =
                vehicles.stream().filter(vehicle -> !vehicle.equals(leader)).toList();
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
                Summary.finite(minGapM),
                minGapAt,
                settled ? settledAtS : null,
                settled ? tailTravelM : null,
                VehicleStats.rms(followers, false),
                VehicleStats.rms(followers, true),
                VehicleStats.meanEnergyJpkg(followers),
                figures.values().stream()
                        .map(Summary.Vehicle::minTtcS)
                        .filter(Objects::nonNull)
                        .min(Double::compare)
                        .orElse(null),
                VehicleStats.meanGapM(vehicles),
                leader.amplitudeMps() < LEAST_AMPLITUDE_MPS
                        ? null
                        : Summary.finite(tail.amplitudeMps() / leader.amplitudeMps()),
                figures.values().stream()
                        .mapToDouble(vehicle -> vehicle.timeInModeS().getOrDefault("fallback", 0.0))
                        .sum(),
                messages(),
                ending.junk(),
                ending.realtime(),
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
                Summary.finite(states.stream()
                        .mapToDouble(LinkStats::meanAgeMs)
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN)),
                states.stream().mapToDouble(LinkStats::maxAgeMs).max().orElse(0),
                states.stream().mapToLong(LinkStats::maxBurst).max().orElse(0));
    }
}
