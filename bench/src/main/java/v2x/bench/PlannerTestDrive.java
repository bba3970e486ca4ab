package v2x.bench;

import java.util.ArrayList;
import java.util.List;
import v2x.control.spatial.LaneChangeState;
import v2x.control.spatial.LaneEntryLimit;
import v2x.control.spatial.MpcPlan;
import v2x.control.spatial.MpcSettings;
import v2x.control.spatial.ObstacleMargin;
import v2x.control.spatial.OtherVehicle;
import v2x.control.spatial.PlanRequest;
import v2x.control.spatial.PlannerRoad;
import v2x.control.spatial.RoadState;
import v2x.control.spatial.SampledTrajectory;
import v2x.control.spatial.SpatialMpc;
import v2x.control.spatial.SpatialPlanner;
import v2x.control.spatial.VehicleSize;
import v2x.core.message.PlannedPath.Waypoint;
import v2x.core.road.PathRoad;
import v2x.core.road.Road;
import v2x.core.scenario.Stretch;

/** A follower's first 80 m on a bend, behind a vehicle at 15 m/s. It starts askew and 0.2 s too close. */
public enum PlannerTestDrive {
    /** It may catch up at 20 m/s, so few bounds are active. */
    OPEN_ROAD(20, false),
    /**
     * It rides its speed limit and swerves round an obstacle. The flexible stretch slides through the horizon, so the
     * lateral Hessian has to be factorised again for most plans.
     */
    OBSTACLE(15, true);

    static final int PLANS = 40;
    private static final double AHEAD_MPS = 15;
    private static final VehicleSize POINT = new VehicleSize(0, 0);

    private final double limitMps;
    private final boolean obstructed;

    PlannerTestDrive(double limitMps, boolean obstructed) {
        this.limitMps = limitMps;
        this.obstructed = obstructed;
    }

    MpcSettings settings() {
        List<Stretch> flexible = obstructed ? List.of(new Stretch(45, 60)) : List.of();
        return new SpatialMpc(limitMps, 1, 0.5, 2, null, null, 3, 5, 10, flexible).settings(false, 3, 5);
    }

    SpatialPlanner planner() {
        return new SpatialPlanner(settings(), POINT, ObstacleMargin.NONE);
    }

    /** What the planner is asked in closed loop, one step of distance apart. */
    List<PlanRequest> requests() {
        List<PathRoad.Obstacle> obstacles = obstructed ? List.of(new PathRoad.Obstacle(50, 60, -1.8, 0.5)) : List.of();
        var bend = new PathRoad(
                List.of(new PathRoad.Segment(200, 300.0)), 3.6, List.of(), obstacles, List.of(), null, null, null);
        var course = new PlannerRoad(bend, Road.MAIN, POINT.widthM(), AHEAD_MPS);
        List<Waypoint> samples = new ArrayList<>();
        for (int s = 0; s <= 200; s += 2) {
            samples.add(new Waypoint(s, s / AHEAD_MPS, 1 / AHEAD_MPS, 0, 0));
        }
        var ahead = new OtherVehicle(new SampledTrajectory(samples), POINT);

        SpatialPlanner planner = planner();
        List<PlanRequest> requests = new ArrayList<>();
        double timeS = 2 / AHEAD_MPS + 0.8;
        var state = new RoadState(0, 15, 1, -Math.PI / 6);
        while (requests.size() < PLANS) {
            var request = new PlanRequest(course, timeS, state, LaneChangeState.INNER, ahead, LaneEntryLimit.OPEN);
            requests.add(request);
            MpcPlan plan = planner.plan(request);
            Waypoint next = plan.trajectory().samples().get(1);
            double turnRad = plan.steps().get(0).relativeCurvaturePerM()
                    * settings().horizon().stepM();
            state = new RoadState(
                    next.positionM(), 1 / next.paceSPerM(), next.offsetM(), state.headingErrorRad() + turnRad);
            timeS = next.timeS();
        }
        return requests;
    }
}
