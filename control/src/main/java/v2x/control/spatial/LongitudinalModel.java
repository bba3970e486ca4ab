package v2x.control.spatial;

import org.jspecify.annotations.Nullable;
import v2x.control.spatial.MpcSettings.Horizon;
import v2x.control.spatial.MpcSettings.Limits;
import v2x.core.message.PlannedPath.Waypoint;

/** The reference along the road for one plan, and the problem of tracking it. */
final class LongitudinalModel {
    private final double[] referenceTimesS;
    private final double[] referencePacesSPerM;
    /** Which nodes have the predecessor in the through lane. */
    private final boolean[] aheadIsInner;

    private final MpcSettings settings;
    private final AxisSolver solver;
    private final double startM;
    private final boolean following;
    private final AxisProblem problem;

    /** With {@code holdsPace} another law sets the speed, so the plan is the present pace, with no cost and no bound. */
    LongitudinalModel(
            MpcSettings settings, MpcWeights weights, PlanRequest request, AxisSolver solver, boolean holdsPace) {
        this.settings = settings;
        this.solver = solver;
        startM = request.state().positionM();
        int steps = settings.horizon().steps();
        referenceTimesS = new double[steps + 1];
        referencePacesSPerM = new double[steps + 1];
        aheadIsInner = new boolean[steps + 1];
        OtherVehicle ahead = request.ahead();
        following = ahead != null && !holdsPace;
        if (holdsPace) {
            holdPace(request);
        } else if (ahead != null) {
            followTrajectory(ahead, request);
        } else {
            keepToLimit(request);
        }
        problem = holdsPace ? new AxisProblem(steps, 0, 0, weights.paceSlope()) : trackingProblem(weights, request);
    }

    Waypoint sample(AxisPath path, int node, double offsetM) {
        return new Waypoint(
                settings.horizon().nodeM(startM, node),
                referenceTimesS[node] + path.values[node],
                referencePacesSPerM[node] + path.slopes[node],
                offsetM,
                following ? path.values[node] : 0);
    }

    double paceSlopeSPerM2(AxisPath path, int step) {
        return referenceSlopeSPerM2(step) + path.inputs[step];
    }

    private double referenceSlopeSPerM2(int step) {
        return (referencePacesSPerM[step + 1] - referencePacesSPerM[step])
                / settings.horizon().stepM();
    }

    /** The least headway error at a node: the full margin in the predecessor's lane, and no overtaking in the other. */
    double leastErrorS(int node, boolean inner) {
        if (!following) {
            return Double.NEGATIVE_INFINITY;
        }
        return inner == aheadIsInner[node]
                ? settings.spacing().leastErrorS()
                : -settings.spacing().headwayS();
    }

    /** The optimum for a vehicle that is outer before one node and inner from another on, or null if there is none. */
    @Nullable
    AxisPath solve(int firstCrossing, int lastCrossing) {
        AxisProblem branch = problem.branch();
        for (int node = 1; node < aheadIsInner.length; node++) {
            // An undecided node gets the looser bound, which is that of the lane without the predecessor.
            boolean inner = node >= lastCrossing || (node >= firstCrossing && !aheadIsInner[node]);
            branch.values.min[node] = leastErrorS(node, inner);
        }
        return solver.solve(branch);
    }

    /** For when there is no optimum. Every bound means "too close" or "too fast", so the best is to brake. */
    AxisPath fallback() {
        return solver.saturated(problem);
    }

    /** Newell's rule. The paper prints {@code s - l_s}, with which the gap would vanish at low speed. */
    private void followTrajectory(OtherVehicle ahead, PlanRequest request) {
        double shiftedM = startM + settings.spacing().shiftM(ahead.size());
        PlannerRoad road = request.road();
        boolean oneLane = road.laneEnd() == null;
        for (int node = 0; node < aheadIsInner.length; node++) {
            Waypoint sample = ahead.trajectory().at(settings.horizon().nodeM(shiftedM, node));
            referenceTimesS[node] = sample.timeS() + settings.spacing().headwayS();
            referencePacesSPerM[node] = sample.paceSPerM();
            aheadIsInner[node] = oneLane || ahead.size().isInner(road, sample.offsetM());
        }
    }

    private void holdPace(PlanRequest request) {
        double paceSPerM = request.state().paceSPerM();
        for (int node = 0; node < referenceTimesS.length; node++) {
            referencePacesSPerM[node] = paceSPerM;
            referenceTimesS[node] =
                    request.timeS() + paceSPerM * (settings.horizon().nodeM(startM, node) - startM);
        }
    }

    private void keepToLimit(PlanRequest request) {
        Horizon horizon = settings.horizon();
        for (int node = 0; node <= horizon.steps(); node++) {
            referencePacesSPerM[node] = request.road().limitPaceSPerM(horizon.nodeM(startM, node));
        }
        referenceTimesS[0] = request.timeS();
        for (int step = 0; step < horizon.steps(); step++) {
            double meanPaceSPerM = (referencePacesSPerM[step] + referencePacesSPerM[step + 1]) / 2;
            referenceTimesS[step + 1] = referenceTimesS[step] + meanPaceSPerM * horizon.stepM();
        }
    }

    private AxisProblem trackingProblem(MpcWeights weights, PlanRequest request) {
        int steps = settings.horizon().steps();
        double pace = request.state().paceSPerM();
        var tracking = new AxisProblem(
                steps, request.timeS() - referenceTimesS[0], pace - referencePacesSPerM[0], weights.paceSlope());
        for (int node = 0; node <= steps; node++) {
            MpcWeights.NodeWeights w = node < steps ? weights.stage() : weights.terminal();
            tracking.valueWeights[node] = following ? w.headway() : 0;
            tracking.slopeWeights[node] = w.pace();
            tracking.slopes.min[node] = following ? 1 / settings.followerLimitMps() - referencePacesSPerM[node] : 0;
        }
        // The true bound uses each node's own pace and is not convex, so it is frozen at the present one.
        double paceCubed = pace * pace * pace;
        Limits limits = settings.limits();
        for (int step = 0; step < steps; step++) {
            tracking.inputs.min[step] = -limits.maxAccelMps2() * paceCubed - referenceSlopeSPerM2(step);
            tracking.inputs.max[step] = limits.maxBrakeMps2() * paceCubed - referenceSlopeSPerM2(step);
        }
        return tracking;
    }
}
