package v2x.control.spatial;

import v2x.control.spatial.MpcSettings.Horizon;
import v2x.control.spatial.PlannerRoad.BlockedArea;
import v2x.core.message.PlannedPath.Waypoint;
import v2x.core.road.LaneDrop;

/** The offsets open to a vehicle on one part of the road: between its edges, and beside its obstacles. */
record LateralCorridor(PlannerRoad road, VehicleSize size, ObstacleMargin margin, Side side) {
    /** A plan that enters an obstacle by more than this does not pass it. */
    private static final double INTRUSION_M = 0.1;

    /** The lanes that a plan may use. */
    enum Side {
        INNER,
        OUTER,
        EITHER
    }

    double minOffsetM() {
        return side == Side.OUTER ? size.laneBoundaryM(road) : -road.halfLaneM();
    }

    double maxOffsetM(double positionM) {
        LaneDrop laneEnd = road.laneEnd();
        double edgeM = road.halfLaneM() * (1 + (laneEnd == null ? 0 : 2 * laneEnd.openShare(positionM)));
        return switch (side) {
            case EITHER -> edgeM;
            case INNER -> Math.min(edgeM, size.laneBoundaryM(road));
            // A vehicle that stays out stops before the taper, which must not squeeze its plan across the line.
            case OUTER -> Math.max(edgeM, size.laneBoundaryM(road));
        };
    }

    /**
     * Narrows the bounds at each node. An obstacle that leaves no way past is left out: the vehicle stops before it,
     * and should not swerve off the road first.
     */
    void bound(AxisProblem.Bounds offsetsM, double startM, Horizon horizon) {
        for (int node = 1; node <= horizon.steps(); node++) {
            offsetsM.narrow(node, minOffsetM(), maxOffsetM(horizon.nodeM(startM, node)));
        }
        for (BlockedArea obstacle : road.obstacles()) {
            if (isClosedBy(obstacle)) {
                continue;
            }
            for (int node = 1; node <= horizon.steps(); node++) {
                double nodeM = horizon.nodeM(startM, node);
                double outsideM = Math.max(obstacle.startM() - nodeM, nodeM - clearAtM(obstacle));
                if (outsideM <= margin.alongM()) {
                    double clearanceM = margin.clearanceM(outsideM);
                    offsetsM.narrow(node, obstacle.minOffsetM() + clearanceM, obstacle.maxOffsetM() - clearanceM);
                }
            }
        }
    }

    /**
     * The start of the first obstacle that a path enters or that, however far beyond the path's end, closes this
     * corridor. A horizon can be shorter than the braking distance.
     */
    double impassableAtM(SampledTrajectory path) {
        double firstM = Double.POSITIVE_INFINITY;
        for (BlockedArea obstacle : road.obstacles()) {
            boolean closesLater = clearAtM(obstacle) >= path.last().positionM() && isClosedBy(obstacle);
            if (closesLater || enters(path, obstacle)) {
                firstM = Math.min(firstM, obstacle.startM());
            }
        }
        return firstM;
    }

    /** A way past that is narrower than the margin is none: aiming for it would push the vehicle over the edge. */
    private boolean isClosedBy(BlockedArea obstacle) {
        return Math.max(minOffsetM(), obstacle.minOffsetM() + margin.acrossM())
                > Math.min(maxOffsetM(obstacle.endM()), obstacle.maxOffsetM() - margin.acrossM());
    }

    /** Where the front bumper is when the rear one leaves the obstacle behind. */
    private double clearAtM(BlockedArea obstacle) {
        return obstacle.endM() + size.lengthM();
    }

    private boolean enters(SampledTrajectory path, BlockedArea obstacle) {
        double fromM = Math.max(obstacle.startM(), path.first().positionM());
        double toM = Math.min(clearAtM(obstacle), path.last().positionM());
        if (fromM > toM) {
            return false;
        }
        boolean inside = isInside(path.at(fromM), obstacle) || isInside(path.at(toM), obstacle);
        for (Waypoint sample : path.samples()) {
            inside |= fromM < sample.positionM() && sample.positionM() < toM && isInside(sample, obstacle);
        }
        return inside;
    }

    private static boolean isInside(Waypoint sample, BlockedArea obstacle) {
        return sample.offsetM() < obstacle.minOffsetM() - INTRUSION_M
                || sample.offsetM() > obstacle.maxOffsetM() + INTRUSION_M;
    }
}
