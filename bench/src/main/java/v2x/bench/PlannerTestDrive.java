package v2x.bench;

import java.util.ArrayList;
import java.util.List;
import v2x.control.spatial.MpcPlan;
import v2x.control.spatial.MpcSettings;
import v2x.control.spatial.ObstacleMargin;
import v2x.control.spatial.OtherVehicle;
import v2x.control.spatial.PlanRequest;
import v2x.control.spatial.PlannerRoad;
import v2x.control.spatial.PlannerRoad.BlockedArea;
import v2x.control.spatial.RoadState;
import v2x.control.spatial.SampledTrajectory;
import v2x.control.spatial.SampledTrajectory.Sample;
import v2x.control.spatial.SpatialPlanner;
import v2x.control.spatial.VehicleSize;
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

    private final double limitMps;
    private final boolean obstructed;

    PlannerTestDrive(double limitMps, boolean obstructed) {
        this.limitMps = limitMps;
        this.obstructed = obstructed;
    }

    private record Bend(List<BlockedArea> obstacles) implements PlannerRoad {
        @Override
        public double curvaturePerM(double positionM) {
            return 1.0 / 300;
        }

        @Override
        public double limitPaceSPerM(double positionM) {
            return 1 / AHEAD_MPS;
        }
    }

    MpcSettings settings() {
        return MpcSettings.platoon(limitMps).withFlexible(obstructed ? List.of(new Stretch(45, 60)) : List.of());
    }

    SpatialPlanner planner() {
        return new SpatialPlanner(settings(), VehicleSize.POINT, ObstacleMargin.NONE);
    }

    /** What the planner is asked in closed loop, one step of distance apart. */
    List<PlanRequest> requests() {
        var course = new Bend(obstructed ? List.of(new BlockedArea(50, 60, 0.5, Double.POSITIVE_INFINITY)) : List.of());
        List<Sample> samples = new ArrayList<>();
        for (int s = 0; s <= 200; s += 2) {
            samples.add(new Sample(s, s / AHEAD_MPS, 1 / AHEAD_MPS, 0, 0));
        }
        var ahead = new OtherVehicle(new SampledTrajectory(samples), VehicleSize.POINT);

        SpatialPlanner planner = planner();
        List<PlanRequest> requests = new ArrayList<>();
        var request = new PlanRequest(course, 2 / AHEAD_MPS + 0.8, new RoadState(0, 15, 1, -Math.PI / 6), ahead);
        while (requests.size() < PLANS) {
            requests.add(request);
            MpcPlan plan = planner.plan(request);
            Sample next = plan.trajectory().samples().get(1);
            double turnRad = plan.steps().get(0).relativeCurvaturePerM()
                    * settings().horizon().stepM();
            var state = new RoadState(
                    next.positionM(),
                    1 / next.paceSPerM(),
                    next.offsetM(),
                    request.state().headingErrorRad() + turnRad);
            request = new PlanRequest(course, next.timeS(), state, ahead);
        }
        return requests;
    }
}
