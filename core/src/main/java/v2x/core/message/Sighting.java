package v2x.core.message;

/** A vehicle's state, and the tick at which it held. */
public record Sighting(String id, long tick, VehicleState state) {}
