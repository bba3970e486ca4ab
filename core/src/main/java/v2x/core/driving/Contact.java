package v2x.core.driving;

import org.jspecify.annotations.Nullable;
import v2x.core.message.PlannedPath;
import v2x.core.message.VehicleState;

/** A vehicle as the radio knows it. Position, speed and acceleration are estimates for now, by the stale policy. */
public interface Contact {
    String id();

    /** 1 for the predecessor, -1 for the follower. */
    int placesAhead();

    String originLane();

    /** Whether anything is known of it yet. The methods below need that. */
    boolean heard();

    /** Its newest state, as sent. */
    VehicleState last();

    double ageS();

    /** Whether the age exceeds the vehicle's stale timeout. */
    boolean timedOut();

    /** Its newest trajectory, or null if none has come. */
    @Nullable
    PlannedPath path();

    double pathAgeS();

    double positionM();

    double speedMps();

    double accelMps2();
}
