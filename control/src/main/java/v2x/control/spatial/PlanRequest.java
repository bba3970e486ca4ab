package v2x.control.spatial;

import org.jspecify.annotations.Nullable;

/**
 * The inputs of one plan.
 *
 * @param ahead the predecessor in the virtual platoon, whichever lane it is in; null for a leader
 */
public record PlanRequest(
        PlannerRoad road,
        double timeS,
        RoadState state,
        LaneChangeState lane,
        @Nullable OtherVehicle ahead,
        LaneEntryLimit entryLimit) {
    public PlanRequest {
        RangeChecks.finite("timeS", timeS);
    }

    /** A request on a road with one lane. */
    public PlanRequest(PlannerRoad road, double timeS, RoadState state, @Nullable OtherVehicle ahead) {
        this(road, timeS, state, LaneChangeState.INNER, ahead, LaneEntryLimit.OPEN);
    }
}
