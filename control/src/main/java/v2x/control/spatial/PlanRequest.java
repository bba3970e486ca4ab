package v2x.control.spatial;

import org.jspecify.annotations.Nullable;

/**
 * The inputs of one plan.
 *
 * @param ahead the predecessor in the virtual platoon, whichever lane it is in; null for a leader
 */
public record PlanRequest(
        PlannerRoad course,
        double timeS,
        RoadState state,
        LaneChangeState lane,
        @Nullable OtherVehicle ahead,
        LaneEntryLimit gate) {
    public PlanRequest {
        RangeChecks.finite("timeS", timeS);
    }

    /** A request on a road with one lane. */
    public PlanRequest(PlannerRoad course, double timeS, RoadState state, @Nullable OtherVehicle ahead) {
        this(course, timeS, state, LaneChangeState.INNER, ahead, LaneEntryLimit.OPEN);
    }
}
