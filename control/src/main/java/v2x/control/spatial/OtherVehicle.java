package v2x.control.spatial;

/** Another vehicle, as a planner sees it. */
public record OtherVehicle(SampledTrajectory trajectory, VehicleSize size) {}
