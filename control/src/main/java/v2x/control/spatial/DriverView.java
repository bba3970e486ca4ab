package v2x.control.spatial;

/** All that a driver knows at one instant: its own state, and what its radio has delivered. */
public record DriverView(double timeS, RoadState state, Course course, KnownNeighbour ahead, KnownNeighbour behind) {
    public DriverView {
        Require.finite("timeS", timeS);
    }
}
