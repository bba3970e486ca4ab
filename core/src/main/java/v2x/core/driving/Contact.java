package v2x.core.driving;

import org.jspecify.annotations.Nullable;
import v2x.core.message.PlannedPath;
import v2x.core.message.VehicleState;

/**
 * A neighbour, as its messages describe it. Position, speed and acceleration are estimates for the present tick, made
 * by the vehicle's {@link v2x.core.scenario.Stale.Policy}.
 */
public interface Contact {
    String id();

    /** 1 for the predecessor, -1 for the follower, and 0 for one of {@link Situation#others}. */
    int placesAhead();

    /** The lane that it started in, which a lane change does not alter. */
    String originLane();

    /** Whether its state is known yet. Until it is, do not ask for its state, age or motion. */
    boolean heard();

    /** Its newest state. On a ring or a SUMO network, its position is counted as the listener counts its own. */
    VehicleState last();

    /** The time since its newest state was sent. */
    double ageS();

    /** Whether the age exceeds the vehicle's stale timeout. */
    boolean timedOut();

    /** Its newest trajectory, or null if none has come. */
    @Nullable
    PlannedPath path();

    /** The time since its newest trajectory was sent. */
    double pathAgeS();

    /** Its front bumper, along the road. */
    double positionM();

    double speedMps();

    double accelMps2();
}
