package v2x.core.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import v2x.core.road.Pose;

/** Finds the vehicles within a distance of each other, on a grid whose cells are as wide as that distance. */
final class NearbyVehicles {
    private record GridCell(long column, long row) {}

    private final List<Pose> poses;
    private final double withinM;
    private final Map<GridCell, List<Integer>> byCell = new HashMap<>();

    NearbyVehicles(List<Pose> poses, double withinM) {
        this.poses = poses;
        this.withinM = withinM;
        for (int index = 0; index < poses.size(); index++) {
            byCell.computeIfAbsent(cellOf(poses.get(index)), cell -> new ArrayList<>())
                    .add(index);
        }
    }

    private GridCell cellOf(Pose pose) {
        return new GridCell((long) Math.floor(pose.xM() / withinM), (long) Math.floor(pose.yM() / withinM));
    }

    /** The indices of the others that are near one. */
    IntStream of(int index) {
        Pose own = poses.get(index);
        GridCell centre = cellOf(own);
        IntStream.Builder near = IntStream.builder();
        for (int across = -1; across <= 1; across++) {
            for (int up = -1; up <= 1; up++) {
                var cell = new GridCell(centre.column() + across, centre.row() + up);
                for (int other : byCell.getOrDefault(cell, List.of())) {
                    if (other != index && own.distanceM(poses.get(other)) <= withinM) {
                        near.add(other);
                    }
                }
            }
        }
        return near.build();
    }
}
