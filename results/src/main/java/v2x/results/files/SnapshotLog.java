package v2x.results.files;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import v2x.core.frame.OtherTraffic;
import v2x.core.frame.OtherTraffic.SumoVehicle;
import v2x.core.frame.Reception;
import v2x.core.metric.NodeView;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.VehicleSpec;

/** Writes snapshots.csv, whose rows {@link SnapshotRow} describes. */
final class SnapshotLog implements AutoCloseable {
    private final CsvFile file;
    private final Road road;
    private final Map<String, Set<String>> heardById = new HashMap<>();

    SnapshotLog(CsvFile file, Road road) {
        this.file = file;
        this.road = road;
    }

    /** Takes each node of every frame. */
    void add(NodeView node, boolean due) {
        for (Reception reception : node.receptions()) {
            if (reception.outcome() == Reception.Outcome.DELIVERED) {
                heardById.computeIfAbsent(node.id(), unused -> new HashSet<>()).add(reception.sender());
            }
        }
        if (!due) {
            return;
        }
        String hears = String.join(" ", new TreeSet<>(heardById.getOrDefault(node.id(), Set.of())));
        double timeS = node.frame().timeS();
        if (node.spec() instanceof RsuSpec rsu) {
            start(timeS, rsu.id(), SnapshotRow.RSU, rsu.place(road));
            end(0, 0, 0, hears);
        } else if (node.spec() instanceof VehicleSpec vehicle && node.truthIfOnRoad() != null) {
            start(timeS, vehicle.id(), SnapshotRow.NODE, road.poseOf(node.state()));
            end(node.state().speedMps(), node.state().lengthM(), vehicle.widthM(), hears);
        }
    }

    /** Ends a snapshot, after its nodes. */
    void add(double timeS, OtherTraffic traffic) {
        heardById.clear();
        for (SumoVehicle other : traffic.vehicles()) {
            var pose = new Pose(other.xM(), other.yM(), other.headingRad());
            start(timeS, SumoIdCell.encode(other.id()), SnapshotRow.OTHER, pose);
            end(other.speedMps(), other.lengthM(), other.widthM(), "");
        }
    }

    private void start(double timeS, String id, String kind, Pose pose) {
        file.cell(timeS).cell(id).cell(kind);
        file.cell(rounded(pose.xM())).cell(rounded(pose.yM())).cell(rounded(pose.headingRad()));
    }

    private void end(double speedMps, double lengthM, double widthM, String hears) {
        file.cell(rounded(speedMps)).cell(lengthM).cell(widthM).cell(hears).endRow();
    }

    /** Enough for a picture. */
    private static double rounded(double value) {
        return Math.rint(value * 100) / 100;
    }

    @Override
    public void close() {
        file.close();
    }
}
