package v2x.core.message;

import v2x.core.config.TypeName;

/**
 * A vehicle at one instant. The position is its front bumper, the accelerations are those of the tick just ended, and
 * offset and heading are measured from the road's centre line.
 */
@TypeName(value = Topics.STATE, doc = "a vehicle's position, speed and acceleration")
public record VehicleState(
        String lane,
        String originLane,
        double positionM,
        double speedMps,
        double accelMps2,
        double commandMps2,
        double offsetM,
        double headingRad,
        double lengthM)
        implements Payload {
    /** The lane of a vehicle that has left the road, and says so. */
    public static final String OFF_ROAD = "none";

    @Override
    public String kind() {
        return Topics.STATE;
    }

    public VehicleState movedTo(double newPositionM) {
        return new VehicleState(
                lane, originLane, newPositionM, speedMps, accelMps2, commandMps2, offsetM, headingRad, lengthM);
    }
}
