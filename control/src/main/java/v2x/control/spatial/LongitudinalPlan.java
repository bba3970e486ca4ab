package v2x.control.spatial;

import org.jspecify.annotations.Nullable;

/** The part of a plan along the road, as far as the choice of lane depends on it. */
interface LongitudinalPlan {
    /** The optimum for a vehicle that is outer before one node and inner from another on, or null if there is none. */
    @Nullable
    AxisPath solve(int firstCrossing, int lastCrossing);

    /** What to do when there is no optimum. */
    AxisPath fallback();

    double leastErrorS(int node, boolean inner);

    SampledTrajectory.Sample sample(AxisPath path, int node, double offsetM);

    double paceSlopeSPerM2(AxisPath path, int step);
}
