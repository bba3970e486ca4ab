package v2x.core.driving;

import java.util.List;
import java.util.OptionalDouble;
import v2x.core.road.Pose;
import v2x.core.road.Road;

/** All that a controller may know. It is a live view: read it during a call, and do not keep it. */
public interface Situation {
    /** The simulated time at the start of this tick. */
    double timeS();

    /** How long a command is held. */
    double tickS();

    /** Its front bumper, along the road, with its GNSS error if it has one. The readings share that error. */
    double positionM();

    double speedMps();

    /** The acceleration of the tick just ended. */
    double accelMps2();

    /** How much speed the commands that it has given will add once their dead time is over. Zero without a dead time. */
    default double pendingSpeedChangeMps() {
        return 0;
    }

    /** From the road's centre line, positive to the left. */
    double offsetM();

    /** Relative to the road. */
    double headingRad();

    /** The road as far as the sensors see, or all of it once a roadside unit's broadcast has arrived. */
    Road road();

    /** The vehicles listened to that are ahead in the order, nearest first. */
    List<Contact> ahead();

    /** The vehicles listened to that are behind in the order, nearest first. */
    List<Contact> behind();

    /**
     * The vehicles listened to that have no place in the order, by id: those of another platoon, or on another road.
     * On a SUMO network their positions count along their own routes, so compare {@link Road#poseOf} their last states
     * with {@link #pose}.
     */
    default List<Contact> others() {
        return List.of();
    }

    /** Where its front bumper is on the map. */
    default Pose pose() {
        return road().centreAt(Road.MAIN, positionM()).beside(offsetM());
    }

    /** The sensors' last sample. */
    Readings readings();

    /** How long ago the sensors took that sample. */
    double readingsAgeS();

    /** The share of the last 100 ms in which its radio found the channel busy. Empty without a shared radio, and until it has measured. */
    default OptionalDouble busyRatio() {
        return OptionalDouble.empty();
    }
}
