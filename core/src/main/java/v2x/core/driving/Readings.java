package v2x.core.driving;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.config.AddedField;

/**
 * One sample of a vehicle's sensors.
 *
 * @param ahead the vehicle physically ahead, if one is in range
 * @param beside the vehicles in range in the other lane, or null where that lane is out of sight
 * @param around for a controller that looks around on a road with a merge, which gets {@code beside} only if guarded
 * @param light on a SUMO network, the next one on its route, if that is in range
 * @param speedLimitMps on a SUMO network, the speed that SUMO allows this vehicle in its lane
 */
public record Readings(
        @Nullable Reading ahead,
        @Nullable List<Reading> beside,
        @Nullable Surroundings around,
        @AddedField @Nullable TrafficLight light,
        @AddedField @Nullable Double speedLimitMps) {
    /** A sample with no vehicle in sight. */
    public static final Readings NOTHING = new Readings(null, null);

    public Readings(@Nullable Reading ahead, @Nullable List<Reading> beside) {
        this(ahead, beside, null);
    }

    /** With no light or speed limit. */
    public Readings(@Nullable Reading ahead, @Nullable List<Reading> beside, @Nullable Surroundings around) {
        this(ahead, beside, around, null, null);
    }
}
