package v2x.monitor.live;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import v2x.core.road.Pose;
import v2x.results.files.SnapshotRow;

/** SUMO's other vehicles at any time of a saved run, between the snapshots before and after it. */
final class RecordedSnapshots implements AutoCloseable {
    private final RowsByTime rows;

    RecordedSnapshots(RowsByTime rows) {
        this.rows = rows;
    }

    List<Scene.OtherCar> at(double timeS) {
        Double beforeS = rows.timesS().floor(timeS);
        if (beforeS == null) {
            return List.of();
        }
        double afterS = requireNonNullElse(rows.timesS().ceiling(timeS), beforeS);
        double share = afterS > beforeS ? (timeS - beforeS) / (afterS - beforeS) : 0;
        Map<String, SnapshotRow> later = others(afterS);
        return others(beforeS).values().stream()
                .map(row -> Scene.OtherCar.of(
                        row.id(),
                        between(row.pose(), later.getOrDefault(row.id(), row).pose(), share),
                        row.lengthM(),
                        row.widthM()))
                .toList();
    }

    private Map<String, SnapshotRow> others(double timeS) {
        var byId = new LinkedHashMap<String, SnapshotRow>();
        rows.at(timeS, SnapshotRow::of).stream()
                .filter(row -> row.kind().equals(SnapshotRow.OTHER))
                .forEach(row -> byId.put(row.id(), row));
        return byId;
    }

    private static Pose between(Pose from, Pose to, double share) {
        return new Pose(
                from.xM() + share * (to.xM() - from.xM()),
                from.yM() + share * (to.yM() - from.yM()),
                from.headingRad() + share * Math.IEEEremainder(to.headingRad() - from.headingRad(), 2 * Math.PI));
    }

    @Override
    public void close() {
        rows.close();
    }
}
