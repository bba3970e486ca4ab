package v2x.control.guard;

import v2x.core.road.LaneDrop;
import v2x.core.road.LaneLayout;
import v2x.core.road.PathRoad;
import v2x.core.road.Road;
import v2x.core.scenario.VehicleSpec;

/** What a vehicle runs into if it keeps its offset: an obstacle, or the edge where its lane ends. */
public final class RoadHazards {
    private RoadHazards() {}

    public static boolean existOn(Road road) {
        LaneLayout layout = LaneLayout.of(road);
        return layout != null
                && (!layout.obstacles().isEmpty()
                        || layout.lanes().stream().anyMatch(lane -> layout.laneDrop(lane) != null));
    }

    /** The point by which it must be able to stop, or infinity. */
    public static double stopByM(Road road, double positionM, double offsetM, double widthM) {
        LaneLayout layout = LaneLayout.of(road);
        double firstM = Double.POSITIVE_INFINITY;
        if (layout == null) {
            return firstM;
        }
        for (PathRoad.Obstacle obstacle : layout.obstacles()) {
            if (obstacle.fromM() >= positionM
                    && offsetM - widthM / 2 < obstacle.leftM()
                    && offsetM + widthM / 2 > obstacle.rightM()) {
                firstM = Math.min(firstM, obstacle.fromM());
            }
        }
        for (String lane : layout.lanes()) {
            LaneDrop drop = layout.laneDrop(lane);
            double laneM = layout.laneOffsetM(lane);
            double neededShare = (offsetM - laneM) * Math.signum(laneM) / layout.laneWidthM() + 0.5;
            if (drop != null && neededShare > 0) {
                firstM = Math.min(
                        firstM, drop.endsAtM() - Math.min(1, neededShare) * (drop.endsAtM() - drop.taperFromM()));
            }
        }
        return firstM - VehicleSpec.GUARD_MARGIN_M;
    }
}
