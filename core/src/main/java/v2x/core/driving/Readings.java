package v2x.core.driving;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One sample of a vehicle's sensors.
 *
 * @param ahead the vehicle physically ahead, if one is in range
 * @param beside the vehicles in range in the other lane, or null where that lane is out of sight
 * @param around for a controller that looks around on a road with a merge, which gets {@code beside} only if guarded
 */
public record Readings(
        @Nullable Reading ahead,
        @Nullable List<Reading> beside,
        @Nullable Surroundings around) {
    /** A sample with no vehicle in sight. */
    public static final Readings NOTHING = new Readings(null, null);

    public Readings(@Nullable Reading ahead, @Nullable List<Reading> beside) {
        this(ahead, beside, null);
    }
}
