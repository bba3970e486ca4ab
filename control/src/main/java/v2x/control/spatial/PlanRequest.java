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
        LaneEntryLimit entryLimit) {}
