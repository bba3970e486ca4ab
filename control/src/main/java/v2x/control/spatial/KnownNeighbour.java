package v2x.control.spatial;

import org.jspecify.annotations.Nullable;

/**
 * What a driver knows of the vehicle before or after it in the virtual platoon. Silence and absence differ: a driver
 * waits for a silent vehicle, and only its goodbye turns it into {@link #NONE}.
 */
public record KnownNeighbour(boolean exists, @Nullable PlanMessage newest) {
    public static final KnownNeighbour NONE = new KnownNeighbour(false, null);
    public static final KnownNeighbour UNHEARD = new KnownNeighbour(true, null);

    public KnownNeighbour {
        if (!exists && newest != null) {
            throw new IllegalArgumentException("a neighbour that does not exist has no message");
        }
    }
}
