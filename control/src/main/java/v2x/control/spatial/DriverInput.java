package v2x.control.spatial;

/** All that a driver knows at one instant: its own state, and what its radio has delivered. */
public record DriverInput(
        double timeS, RoadState state, PlannerRoad road, KnownNeighbour ahead, KnownNeighbour behind) {
    public DriverInput {
        RangeChecks.finite("timeS", timeS);
    }
}
