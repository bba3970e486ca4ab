package v2x.control.spatial;

import v2x.control.spatial.MpcSettings.Horizon;
import v2x.control.spatial.MpcSettings.Limits;
import v2x.core.road.LaneDrop;
import v2x.core.scenario.Stretch;

/** The problem across the road for one plan. It holds no speed, so it works at rest too. */
final class LateralModel {
    /** Eq. 42: the wish to be in the through lane grows by e with every 10 m towards the middle of the taper. */
    private static final double URGENCY_PER_M = 0.1;

    private static final double TERMINAL_URGENCY = 5;
    /** Along a taper of some hundred metres, an unlimited exponential would swamp the Hessian's other terms. */
    private static final double MAX_URGENCY = 1e3;

    private final Horizon horizon;
    private final PlanRequest request;
    private final VehicleSize size;
    private final ObstacleMargin margin;
    private final AxisProblem problem;

    LateralModel(
            MpcSettings settings, MpcWeights weights, PlanRequest request, VehicleSize size, ObstacleMargin margin) {
        this.horizon = settings.horizon();
        this.request = request;
        this.size = size;
        this.margin = margin;
        RoadState state = request.state();
        problem = new AxisProblem(horizon.steps(), state.offsetM(), state.headingErrorRad(), weights.curvature());
        if (request.lane() == LaneChangeState.OUTER && !hasReachedZone()) {
            problem.targetValue = 2 * request.road().halfLaneM();
        }
        weigh(weights, settings);
        limit(settings.limits());
    }

    boolean hasReachedZone() {
        LaneDrop laneEnd = request.road().laneEnd();
        return laneEnd != null && request.state().positionM() >= laneEnd.changeFromM();
    }

    /** Eq. 11a: charges for the path's whole curvature, {@code (k + kappa)^2}, so that a flexible leader cuts corners. */
    void chargeForRoadCurvature() {
        for (int step = 0; step < horizon.steps(); step++) {
            problem.inputPrices[step] = 2 * problem.inputWeight * request.road().curvaturePerM(nodeM(step));
        }
    }

    AxisProblem within(LateralCorridor.Side side) {
        AxisProblem branch = problem.branch();
        new LateralCorridor(request.road(), size, margin, side).bound(branch.values, nodeM(0), horizon);
        return branch;
    }

    private void weigh(MpcWeights weights, MpcSettings settings) {
        LaneDrop laneEnd = request.road().laneEnd();
        for (int node = 0; node <= horizon.steps(); node++) {
            if (isFlexible(nodeM(node), settings)) {
                continue;
            }
            boolean last = node == horizon.steps();
            MpcWeights.NodeWeights w = last ? weights.terminal() : weights.stage();
            problem.slopeWeights[node] = w.heading();
            problem.valueWeights[node] = w.offset();
            if (laneEnd != null
                    && request.lane() != LaneChangeState.INNER
                    && hasReachedZone()
                    && nodeM(0) < laneEnd.endsAtM()) {
                double middleM = (laneEnd.taperFromM() + laneEnd.endsAtM()) / 2;
                double urgency = Math.min(MAX_URGENCY, StrictMath.exp(URGENCY_PER_M * (nodeM(node) - middleM)));
                problem.valueWeights[node] = last ? TERMINAL_URGENCY * urgency : urgency;
            }
        }
    }

    private static boolean isFlexible(double positionM, MpcSettings settings) {
        for (Stretch stretch : settings.flexible()) {
            if (stretch.contains(positionM)) {
                return true;
            }
        }
        return false;
    }

    private void limit(Limits limits) {
        for (int step = 0; step < horizon.steps(); step++) {
            double kappa = request.road().curvaturePerM(nodeM(step));
            problem.inputs.narrow(step, -limits.maxCurvaturePerM() - kappa, limits.maxCurvaturePerM() - kappa);
            problem.slopes.narrow(step + 1, -limits.maxHeadingRad(), limits.maxHeadingRad());
        }
    }

    private double nodeM(int node) {
        return horizon.nodeM(request.state().positionM(), node);
    }
}
