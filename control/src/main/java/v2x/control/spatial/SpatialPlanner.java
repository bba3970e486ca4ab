package v2x.control.spatial;

import java.util.ArrayList;
import java.util.List;
import v2x.control.spatial.CrossingSearch.Crossing;
import v2x.control.spatial.LateralCorridor.Side;
import v2x.core.message.PlannedPath.Waypoint;

/**
 * Plans one vehicle's way along and across the road. With nobody ahead it tracks the speed limit; behind another vehicle
 * it repeats that vehicle's trajectory; in a lane that ends it also chooses where to cross. A request always gets a
 * plan, whose flags say which bounds could not be kept.
 *
 * <p>A plan depends on its request alone. The planner keeps factorisations, so give each vehicle its own.
 */
public final class SpatialPlanner {
    /** A vehicle that rides its headway bound must not block a lane change through round-off. */
    private static final double HEADWAY_MARGIN_S = 1e-6;

    private final MpcSettings settings;
    private final VehicleSize size;
    private final ObstacleMargin margin;
    private final AxisSolver alongSolver;
    private final AxisSolver acrossSolver;

    public SpatialPlanner(MpcSettings settings, VehicleSize size, ObstacleMargin margin) {
        this.settings = settings;
        this.size = size;
        this.margin = margin;
        alongSolver = new AxisSolver(settings.horizon());
        acrossSolver = new AxisSolver(settings.horizon());
    }

    /** Plans both axes. The model cannot stop or start, and is of little use below walking pace. */
    public MpcPlan plan(PlanRequest request) {
        return plan(request, request.ahead() == null, false);
    }

    /** Plans only the steering, at any speed. The result holds the present pace, and ignores the vehicle ahead. */
    public MpcPlan planSteering(PlanRequest request, boolean leading) {
        return plan(request, leading, true);
    }

    /** Eq. 45: the through lane is blocked wherever the vehicle behind plans to be in it and too close. */
    public LaneEntryLimit entryLimitAheadOf(OtherVehicle behind, PlannerRoad road) {
        double shiftM = settings.spacing().shiftM(size);
        double leastErrorS = settings.spacing().leastErrorS() - HEADWAY_MARGIN_S;
        return positionM -> {
            Waypoint sample = behind.trajectory().at(positionM - shiftM);
            return behind.size().isInner(road, sample.offsetM()) && sample.headwayErrorS() < leastErrorS;
        };
    }

    private MpcPlan plan(PlanRequest request, boolean leading, boolean holdsPace) {
        MpcWeights weights = leading ? settings.leading() : settings.following();
        var along = new LongitudinalModel(settings, weights, request, alongSolver, holdsPace);
        var lateral = new LateralModel(settings, weights, request, size, margin);
        if (leading && request.road().laneEnd() == null) {
            lateral.chargeForRoadCurvature();
        }
        if (request.lane() != LaneChangeState.OUTER) {
            return stayInLane(request, along, lateral.within(Side.INNER), 1);
        }
        int stayOut = settings.horizon().steps() + 1;
        if (lateral.hasReachedZone()) {
            Crossing crossing = new CrossingSearch(
                            along, acrossSolver, lateral.within(Side.EITHER), size.laneBoundaryM(request.road()))
                    .bestBetween(firstOpenNode(request), stayOut);
            if (crossing != null) {
                return assemble(request, along, crossing, false, false);
            }
        }
        return stayInLane(request, along, lateral.within(Side.OUTER), stayOut);
    }

    /** The node after the last blocked one: a vehicle that has crossed cannot go back. */
    private int firstOpenNode(PlanRequest request) {
        int node = settings.horizon().steps();
        double startM = request.state().positionM();
        while (node >= 1 && !request.entryLimit().isBlockedAt(settings.horizon().nodeM(startM, node))) {
            node--;
        }
        return node + 1;
    }

    private MpcPlan stayInLane(PlanRequest request, LongitudinalModel along, AxisProblem across, int crossingNode) {
        AxisPath alongPath = along.solve(crossingNode, crossingNode);
        AxisPath acrossPath = acrossSolver.solve(across);
        var paths = new Crossing(
                crossingNode,
                alongPath == null ? along.fallback() : alongPath,
                acrossPath == null ? acrossSolver.solveSoftened(across) : acrossPath);
        return assemble(request, along, paths, alongPath == null, acrossPath == null);
    }

    private MpcPlan assemble(
            PlanRequest request, LongitudinalModel along, Crossing paths, boolean braking, boolean softened) {
        int n = settings.horizon().steps();
        List<Waypoint> samples = new ArrayList<>(n + 1);
        List<MpcPlan.Inputs> steps = new ArrayList<>(n);
        for (int node = 0; node <= n; node++) {
            samples.add(along.sample(paths.along(), node, paths.across().values[node]));
        }
        for (int step = 0; step < n; step++) {
            steps.add(new MpcPlan.Inputs(along.paceSlopeSPerM2(paths.along(), step), paths.across().inputs[step]));
        }
        var trajectory = new SampledTrajectory(samples);
        var finalLane = new LateralCorridor(request.road(), size, margin, paths.node() <= n ? Side.INNER : Side.OUTER);
        return new MpcPlan(
                trajectory, steps, paths.cost(), paths.node(), braking, softened, finalLane.impassableAtM(trajectory));
    }
}
