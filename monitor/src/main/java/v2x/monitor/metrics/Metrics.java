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
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import v2x.core.node.Truth;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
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

    private final Scenario scenario;
    private final Timing timing;
    private final List<NodeSpec> nodes;
    private final Map<String, Integer> indexById = new HashMap<>();
    private final List<VehicleStats> vehicles = new ArrayList<>();
    /** For each receiver: by kind, then by sender. */
    private final List<Map<String, Map<String, LinkStats>>> linksTo = new ArrayList<>();

    private final List<Collision> firstCollisions = new ArrayList<>();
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
        scenario.vehicles()
                .forEach(
                        vehicle -> vehicles.add(new VehicleStats(scenario.road().mergeAtM())));
        tail = vehicles.get(
                indexOf(Collections.min(scenario.vehicles(), Comparator.comparingDouble(VehicleSpec::positionM))
                        .id()));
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
                followersRmsAccelMps2(),
                messages(),
                ending.junk(),
                ending.nodes(),
                figures);
    }

    /** Leaves out the first vehicle, whose motion is the experiment's input. */
    private @Nullable Double followersRmsAccelMps2() {
        int leader = indexOf(
                Collections.min(scenario.roster(), VirtualOrder.FRONT_FIRST).id());
        double squaredM2ps3 = 0;
        double drivenS = 0;
        for (int vehicle = 0; vehicle < vehicles.size(); vehicle++) {
            if (vehicle != leader) {
                squaredM2ps3 += vehicles.get(vehicle).accelSquaredM2ps3();
                drivenS += vehicles.get(vehicle).drivenS();
            }
        }
        return Summary.finite(Math.sqrt(squaredM2ps3 / drivenS));
    }

    private Summary.Messages messages() {
        long offered = 0;
        long delivered = 0;
        long lost = 0;
        for (LinkStats link : links()) {
            offered += link.offered();
            delivered += link.delivered();
            lost += link.lost();
        }
        return new Summary.Messages(sent, offered, delivered, lost, offered - delivered - lost);
    }
}
