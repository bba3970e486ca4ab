package v2x.control.platoon;

import org.jspecify.annotations.Nullable;
import v2x.core.driving.ControlLaw;
import v2x.core.scenario.VehicleSpec;

/** A law that follows the vehicle ahead, up to the speed of its key {@code max_speed}. */
public interface PlatoonLaw extends ControlLaw {
    /** The key {@code max_speed}, or null if it is left out. */
    @Nullable
    Double maxSpeedMps();

    /** The speed that it does not exceed in this vehicle. */
    default double topSpeedMps(VehicleSpec vehicle) {
        return PlatoonFollower.topSpeedMps(vehicle, maxSpeedMps());
    }
}
