package v2x.control.planning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.control.spatial.PlannerRoad;
import v2x.core.road.PathRoad;
import v2x.core.road.Road;
import v2x.core.scenario.VehicleSpec;

/** A road as a planner needs it: obstacles become bounds on the vehicle's centre. */
final class PlannerRoadAdapter implements PlannerRoad {
    private final Road road;
    private final PathRoad path;
    private final String originLane;
    private final double freePaceSPerM;
    private final List<PlannerRoad.BlockedArea> obstacles;
    private final @Nullable LaneEnd laneEnd;

    /** {@code freeSpeedMps} stands in where the road has no limit. */
    PlannerRoadAdapter(Road road, VehicleSpec vehicle, double freeSpeedMps) {
        this.road = road;
        path = road instanceof PathRoad own
                ? own
                : new PathRoad(List.of(), 3.6, List.of(), List.of(), List.of(), null, null, null);
        originLane = vehicle.lane();
        freePaceSPerM = 1 / freeSpeedMps;
        PathRoad.SecondLane second = path.secondLane();
        laneEnd = second == null ? null : new LaneEnd(second.changeFromM(), second.taperFromM(), second.endsAtM());
        obstacles = path.obstacles().stream()
                .map(obstacle -> passage(obstacle, vehicle.widthM() / 2))
                .toList();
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
        return Math.max(freePaceSPerM, path.limitPaceSPerM(positionM));
    }

    @Override
    public double halfLaneM() {
        return path.laneWidthM() / 2;
    }

    @Override
    public double entryM() {
        return path.entryM() == null ? Double.NEGATIVE_INFINITY : path.entryM();
    }

    @Override
    public @Nullable LaneEnd laneEnd() {
        return laneEnd;
    }

    @Override
    public List<PlannerRoad.BlockedArea> obstacles() {
        return obstacles;
    }

    @Override
    public double nextStopLineM(double positionM, double timeS) {
        double nextM = Double.POSITIVE_INFINITY;
        for (PathRoad.StopLine line : path.stopLines()) {
            if (line.atM() >= positionM && (line.untilS() == null || timeS < line.untilS())) {
                nextM = Math.min(nextM, line.atM());
            }
        }
        return nextM;
    }
}
