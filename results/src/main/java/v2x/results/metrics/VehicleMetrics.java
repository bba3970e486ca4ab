package v2x.results.metrics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.Gap;
import v2x.core.frame.NodeChanges;
import v2x.core.metric.FrameView;
import v2x.core.metric.Metric;
import v2x.core.metric.NodeView;
import v2x.core.metric.VehicleView;
import v2x.core.road.Road;
import v2x.core.scenario.Scenario;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Collision;

/** What every run measures of its vehicles: motion, gaps, modes and collisions. */
final class VehicleMetrics implements Metric {
    private static final int MOST_COLLISIONS_LISTED = 1000;

    private final Road road;
    private final int listed;
    private final List<@Nullable VehicleStats> bySlot = new ArrayList<>();
    /** The sums over the vehicles of the demand that have left. */
    private final VehicleStats departed;

    final List<Collision> firstCollisions = new ArrayList<>();
    long collisions;
    double minGapM = Double.POSITIVE_INFINITY;
    Summary.@Nullable Moment minGapAt;

    VehicleMetrics(Scenario scenario) {
        road = scenario.road();
        listed = scenario.vehicles().size();
        departed = VehicleStats.pool(road);
        scenario.vehicles().forEach(vehicle -> bySlot.add(new VehicleStats(road)));
    }

    @Override
    public void beforeFrame(FrameView frame) {
        for (NodeChanges.Removal gone : frame.nodeChanges().removed()) {
            departed.absorb(requireNonNull(bySlot.set(gone.slot(), null)));
        }
        for (NodeChanges.Admission arrival : frame.nodeChanges().admitted()) {
            while (bySlot.size() <= arrival.slot()) {
                bySlot.add(null);
            }
            bySlot.set(arrival.slot(), new VehicleStats(road));
        }
        collisions += frame.collisions().size();
        int room = MOST_COLLISIONS_LISTED - firstCollisions.size();
        firstCollisions.addAll(
                frame.collisions().subList(0, Math.min(frame.collisions().size(), room)));
    }

    @Override
    public void onVehicle(VehicleView vehicle) {
        FrameView frame = vehicle.frame();
        VehicleStats stats = at(vehicle.slot());
        stats.add(vehicle.truth(), vehicle.previous(), frame.timeS(), frame.roundS());
        Gap gap = vehicle.gap();
        if (gap != null) {
            stats.addGap(gap.gapM(), gap.closingMps(), frame.roundS());
            if (gap.gapM() < minGapM) {
                minGapM = gap.gapM();
                minGapAt = new Summary.Moment(frame.timeS(), vehicle.id());
            }
        }
    }

    @Override
    public void onExit(NodeView vehicle) {
        at(vehicle.slot()).exitedAt(vehicle.frame().timeS());
    }

    VehicleStats at(int slot) {
        return requireNonNull(bySlot.get(slot));
    }

    /** The listed vehicles by slot, then those of the demand that have driven. */
    List<VehicleStats> all() {
        var all = new ArrayList<VehicleStats>();
        for (VehicleStats vehicle : bySlot) {
            if (vehicle != null && (all.size() < listed || vehicle.hasDriven())) {
                all.add(vehicle);
            }
        }
        all.add(departed);
        return all;
    }
}
