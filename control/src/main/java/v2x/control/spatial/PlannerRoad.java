package v2x.control.spatial;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import v2x.core.road.LaneDrop;
import v2x.core.road.LaneLayout;
import v2x.core.road.PathRoad;
import v2x.core.road.Road;

/** What one vehicle knows of the road, as a planner needs it: obstacles become bounds on the vehicle's centre. */
public final class PlannerRoad {
    /** Stands in for the layout of a road that has none. */
    private static final LaneLayout EMPTY_LANE =
            new PathRoad(List.of(), 3.6, List.of(), List.of(), List.of(), null, null, null);

    /** A stretch that a vehicle's centre can pass only between two offsets. Either offset may be infinite. */
    public record BlockedArea(double startM, double endM, double minOffsetM, double maxOffsetM) {
        public BlockedArea {
            RangeChecks.finite("startM", startM);
            RangeChecks.nonNegative("endM - startM", endM - startM);
            if (Double.isNaN(minOffsetM) || Double.isNaN(maxOffsetM)) {
                throw new IllegalArgumentException("an obstacle's offsets must be numbers");
            }
        }
    }

    private final Road road;
    private final LaneLayout layout;
    private final String originLane;
    private final double freePaceSPerM;
    private final List<BlockedArea> obstacles;
    private final @Nullable LaneDrop laneEnd;

    /** {@code freeSpeedMps} stands in where the road has no limit. */
    public PlannerRoad(Road road, String originLane, double vehicleWidthM, double freeSpeedMps) {
        this.road = road;
        layout = Objects.requireNonNullElse(LaneLayout.of(road), EMPTY_LANE);
        this.originLane = originLane;
        freePaceSPerM = 1 / freeSpeedMps;
        String endingLane = endingLane(layout);
        laneEnd = endingLane == null ? null : layout.laneDrop(endingLane);
        obstacles = layout.obstacles().stream()
                .map(obstacle -> passage(obstacle, vehicleWidthM / 2))
                .toList();
    }

    /** The lane on the left of the main lane if it ends, or null. The planner uses no other beside the main lane. */
    static @Nullable String endingLane(Road road) {
        LaneLayout layout = LaneLayout.of(road);
        List<String> lanes = road.lanes();
        int left = lanes.indexOf(Road.MAIN) + 1;
        return layout != null && left < lanes.size() && layout.laneDrop(lanes.get(left)) != null
                ? lanes.get(left)
                : null;
    }

    /** The side that needs the smaller swerve from the through lane's centre; the left on a tie. */
    private static BlockedArea passage(PathRoad.Obstacle obstacle, double halfWidthM) {
        return obstacle.leftM() <= -obstacle.rightM()
                ? new BlockedArea(
                        obstacle.fromM(), obstacle.toM(), obstacle.leftM() + halfWidthM, Double.POSITIVE_INFINITY)
                : new BlockedArea(
                        obstacle.fromM(), obstacle.toM(), Double.NEGATIVE_INFINITY, obstacle.rightM() - halfWidthM);
    }

    @SuppressWarnings("ReferenceEquality") // a vehicle keeps one object for as long as it learns nothing new
    boolean isOf(Road other) {
        return road == other;
    }

    /** Positive where the road bends towards positive offsets. */
    public double curvaturePerM(double positionM) {
        return road.curvaturePerM(originLane, positionM);
    }

    /** The inverse of the speed limit. A jump cannot be followed exactly, so roads ramp it over a buffer zone. */
    double limitPaceSPerM(double positionM) {
        return Math.max(freePaceSPerM, layout.limitPaceSPerM(positionM));
    }

    /** The through lane spans this far to each side of the centre line. */
    public double halfLaneM() {
        return layout.laneWidthM() / 2;
    }

    /** Where control begins. A vehicle placed upstream cruises to this point, and so arrives at a chosen time. */
    double entryM() {
        return Objects.requireNonNullElse(layout.entryM(), Double.NEGATIVE_INFINITY);
    }

    /** Where a second lane ends, if there is one. It is as wide as the through lane, and on its positive side. */
    @Nullable
    LaneDrop laneEnd() {
        return laneEnd;
    }

    public List<BlockedArea> obstacles() {
        return obstacles;
    }

    /** The first stop line at or after a position that is in force at this time, or infinity. */
    double nextStopLineM(double positionM, double timeS) {
        double nextM = Double.POSITIVE_INFINITY;
        for (PathRoad.StopLine line : layout.stopLines()) {
            if (line.atM() >= positionM && (line.untilS() == null || timeS < line.untilS())) {
                nextM = Math.min(nextM, line.atM());
            }
        }
        return nextM;
    }
}
