package v2x.core.driving;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One sample of a vehicle's sensors.
 *
 * @param ahead the vehicle physically ahead, if one is in range
 * @param beside the vehicles in range in the other lane, or null where that lane is out of sight
 */
public record Readings(@Nullable Reading ahead, @Nullable List<Reading> beside) {
    public static final Readings NOTHING = new Readings(null, null);
}
