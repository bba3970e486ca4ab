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

    /** A neighbour whose state at time zero is known without any message. */
    public static KnownNeighbour atStart(RoadState state, VehicleSize size, double maxBrakeMps2) {
        return new KnownNeighbour(
                true,
                new PlanMessage(
                        0, state.positionM(), state.speedMps(), state.offsetM(), size, maxBrakeMps2, null, false));
    }

    /** This neighbour after a delivery. A late message never replaces a newer one, or revives a departed sender. */
    public KnownNeighbour hearing(PlanMessage message) {
        if (!exists || message.departed()) {
            return NONE;
        }
        // A tie goes to the delivery, so that the first plan replaces the bare state known at the start.
        return newest == null || message.sentS() >= newest.sentS() ? new KnownNeighbour(true, message) : this;
    }
}
