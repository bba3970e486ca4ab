package v2x.control.planning;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import v2x.control.spatial.PlannerRoad;
import v2x.core.road.LaneDrop;
import v2x.core.road.LaneLayout;
import v2x.core.road.PathRoad;
import v2x.core.road.Road;
import v2x.core.scenario.VehicleSpec;

/** A road as a planner needs it: obstacles become bounds on the vehicle's centre. */
final class PlannerRoadAdapter implements PlannerRoad {
    /** Stands in for the layout of a road that has none. */
    private static final LaneLayout EMPTY_LANE =
            new PathRoad(List.of(), 3.6, List.of(), List.of(), List.of(), null, null, null);

    private final Road road;
    private final LaneLayout layout;
    private final String originLane;
    private final double freePaceSPerM;
    private final List<PlannerRoad.BlockedArea> obstacles;
    private final @Nullable LaneDrop laneEnd;

    /** {@code freeSpeedMps} stands in where the road has no limit. */
    PlannerRoadAdapter(Road road, VehicleSpec vehicle, double freeSpeedMps) {
        this.road = road;
        layout = Objects.requireNonNullElse(LaneLayout.of(road), EMPTY_LANE);
        originLane = vehicle.lane();
        freePaceSPerM = 1 / freeSpeedMps;
        String endingLane = endingLane(layout);
        laneEnd = endingLane == null ? null : layout.laneDrop(endingLane);
        obstacles = layout.obstacles().stream()
                .map(obstacle -> passage(obstacle, vehicle.widthM() / 2))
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
    private static PlannerRoad.BlockedArea passage(PathRoad.Obstacle obstacle, double halfWidthM) {
        return obstacle.leftM() <= -obstacle.rightM()
                ? new PlannerRoad.BlockedArea(
                        obstacle.fromM(), obstacle.toM(), obstacle.leftM() + halfWidthM, Double.POSITIVE_INFINITY)
                : new PlannerRoad.BlockedArea(
                        obstacle.fromM(), obstacle.toM(), Double.NEGATIVE_INFINITY, obstacle.rightM() - halfWidthM);
    }

    @SuppressWarnings("ReferenceEquality") // a vehicle keeps one object for as long as it learns nothing new
    boolean isOf(Road other) {
        return road == other;
    }

    @Override
    public double curvaturePerM(double positionM) {
        return road.curvaturePerM(originLane, positionM);
    }

    @Override
    public double limitPaceSPerM(double positionM) {
        return Math.max(freePaceSPerM, layout.limitPaceSPerM(positionM));
    }

    @Override
    public double halfLaneM() {
        return layout.laneWidthM() / 2;
    }

    @Override
    public double entryM() {
        return Objects.requireNonNullElse(layout.entryM(), Double.NEGATIVE_INFINITY);
    }

    @Override
    public @Nullable LaneDrop laneEnd() {
        return laneEnd;
    }

    @Override
    public List<PlannerRoad.BlockedArea> obstacles() {
        return obstacles;
    }

    @Override
    public double nextStopLineM(double positionM, double timeS) {
        double nextM = Double.POSITIVE_INFINITY;
        for (PathRoad.StopLine line : layout.stopLines()) {
            if (line.atM() >= positionM && (line.untilS() == null || timeS < line.untilS())) {
                nextM = Math.min(nextM, line.atM());
            }
        }
        return nextM;
    }
}
