package v2x.bench;

import java.util.Objects;
import v2x.control.spatial.MpcSettings;
import v2x.control.spatial.MpcWeights;
import v2x.control.spatial.PlanRequest;
import v2x.control.spatial.PlannerRoad.BlockedArea;
import v2x.core.message.PlannedPath.Waypoint;

/** The two QPs of a point vehicle that follows one at constant speed, written out apart from the planner. */
record OjAlgoPlan(OjAlgoAxis along, OjAlgoAxis across) {
    static OjAlgoPlan of(MpcSettings settings, PlanRequest request) {
        return new OjAlgoPlan(along(settings, request), across(settings, request));
    }

    double leastCost() {
        return along.leastCost() + across.leastCost();
    }

    private static OjAlgoAxis along(MpcSettings settings, PlanRequest request) {
        MpcSettings.SpacingPolicy spacing = settings.spacing();
        MpcSettings.Limits limits = settings.limits();
        Waypoint ahead = Objects.requireNonNull(request.ahead())
                .trajectory()
                .at(request.state().positionM() + spacing.standstillGapM());
        double pace = request.state().paceSPerM();
        double paceCubed = pace * pace * pace;
        var axis = new OjAlgoAxis(
                settings.horizon(), request.timeS() - ahead.timeS() - spacing.headwayS(), pace - ahead.paceSPerM());
        for (int node = 0; node <= settings.horizon().steps(); node++) {
            axis.chargeSquare(axis.value(node), weightsAt(settings, node).headway());
            axis.chargeSquare(axis.slope(node), weightsAt(settings, node).pace());
            if (node > 0) {
                axis.chargeSquare(axis.input(node - 1), settings.following().paceSlope());
                axis.bound(axis.input(node - 1), -limits.maxAccelMps2() * paceCubed, limits.maxBrakeMps2() * paceCubed);
                axis.bound(axis.value(node), spacing.minHeadwayS() - spacing.headwayS(), Double.POSITIVE_INFINITY);
                axis.bound(
                        axis.slope(node),
                        1 / settings.followerLimitMps() - ahead.paceSPerM(),
                        Double.POSITIVE_INFINITY);
            }
        }
        return axis;
    }

    private static OjAlgoAxis across(MpcSettings settings, PlanRequest request) {
        MpcSettings.Limits limits = settings.limits();
        double stepM = settings.horizon().stepM();
        var axis = new OjAlgoAxis(
                settings.horizon(), request.state().offsetM(), request.state().headingErrorRad());
        for (int node = 0; node <= settings.horizon().steps(); node++) {
            double s = request.state().positionM() + node * stepM;
            if (settings.flexible().stream().noneMatch(stretch -> stretch.contains(s))) {
                axis.chargeSquare(axis.value(node), weightsAt(settings, node).offset());
                axis.chargeSquare(axis.slope(node), weightsAt(settings, node).heading());
            }
            if (node > 0) {
                double kappa = request.road().curvaturePerM(s - stepM);
                axis.chargeSquare(axis.input(node - 1), settings.following().curvature());
                axis.bound(axis.input(node - 1), -limits.maxCurvaturePerM() - kappa, limits.maxCurvaturePerM() - kappa);
                axis.bound(
                        axis.value(node),
                        leastOffsetM(request, s),
                        request.road().halfLaneM());
                axis.bound(axis.slope(node), -limits.maxHeadingRad(), limits.maxHeadingRad());
            }
        }
        return axis;
    }

    private static double leastOffsetM(PlanRequest request, double positionM) {
        return request.road().obstacles().stream()
                .filter(obstacle -> obstacle.startM() <= positionM && positionM <= obstacle.endM())
                .mapToDouble(BlockedArea::minOffsetM)
                .reduce(-request.road().halfLaneM(), Math::max);
    }

    private static MpcWeights.NodeWeights weightsAt(MpcSettings settings, int node) {
        MpcWeights weights = settings.following();
        return node < settings.horizon().steps() ? weights.stage() : weights.terminal();
    }
}
