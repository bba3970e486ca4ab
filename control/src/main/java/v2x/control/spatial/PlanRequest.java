package v2x.control.spatial;

import org.jspecify.annotations.Nullable;

/**
 * The inputs of one plan.
 *
 * @param ahead the predecessor in the virtual platoon, whichever lane it is in; null for a leader
 */
public record PlanRequest(
        Course course,
        double timeS,
        RoadState state,
        Lane lane,
        @Nullable Peer ahead,
        Gate gate) {
    public PlanRequest {
        Require.finite("timeS", timeS);
    }

    /** A request on a road with one lane. */
    public PlanRequest(Course course, double timeS, RoadState state, @Nullable Peer ahead) {
        this(course, timeS, state, Lane.INNER, ahead, Gate.OPEN);
    }
}
