package v2x.core.message;

import org.jspecify.annotations.Nullable;
import v2x.core.config.AddedField;
import v2x.core.config.TypeName;
import v2x.core.road.MapPlace;
import v2x.core.road.Pose;

/**
 * A vehicle at one instant. The position is its front bumper, the accelerations are those of the tick just ended, and
 * offset and heading are measured from the road's centre line.
 *
 * @param map only on a SUMO network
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
        double lengthM,
        @AddedField @Nullable MapPlace map)
        implements Payload {
    /** The lane of a vehicle that has left the road, and says so. */
    public static final String OFF_ROAD = "none";

    /** On a road whose shape gives its place on the map. */
    public VehicleState(
            String lane,
            String originLane,
            double positionM,
            double speedMps,
            double accelMps2,
            double commandMps2,
            double offsetM,
            double headingRad,
            double lengthM) {
        this(lane, originLane, positionM, speedMps, accelMps2, commandMps2, offsetM, headingRad, lengthM, null);
    }

    @Override
    public String kind() {
        return Topics.STATE;
    }

    public VehicleState movedTo(double newPositionM) {
        return new VehicleState(
                lane, originLane, newPositionM, speedMps, accelMps2, commandMps2, offsetM, headingRad, lengthM, map);
    }

    /** The same, further along the road and to the left. A place on a SUMO map moves with it, in a straight line. */
    public VehicleState displaced(double alongM, double leftM) {
        MapPlace place = null;
        if (map != null) {
            Pose moved = map.pose().along(alongM, 0).beside(leftM);
            place = new MapPlace(moved.xM(), moved.yM(), map.headingRad(), map.edge(), map.laneIndex());
        }
        return new VehicleState(
                lane,
                originLane,
                positionM + alongM,
                speedMps,
                accelMps2,
                commandMps2,
                offsetM + leftM,
                headingRad,
                lengthM,
                place);
    }

    /** The same, at a place of a SUMO network. */
    public VehicleState at(@Nullable MapPlace place) {
        return new VehicleState(
                lane, originLane, positionM, speedMps, accelMps2, commandMps2, offsetM, headingRad, lengthM, place);
    }
}
