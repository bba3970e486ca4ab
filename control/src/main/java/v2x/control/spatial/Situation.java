package v2x.control.spatial;

/** All that a driver knows at one instant: its own state, and what its radio has delivered. */
public record Situation(double timeS, VehicleState state, Course course, Neighbour ahead, Neighbour behind) {
    public Situation {
        Require.finite("timeS", timeS);
    }
}
