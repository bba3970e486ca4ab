package v2x.control.spatial;

import org.jspecify.annotations.Nullable;

/**
 * What a driver tells both its neighbours after each plan.
 *
 * @param maxBrakeMps2 the hardest that the sender will ever brake, which its follower's guard relies on
 * @param trajectory recent history and then the plan, or null unless the sender is in spatial mode
 * @param departed the sender has left the road, and nobody need wait for it
 */
public record Announcement(
        double sentS,
        double positionM,
        double speedMps,
        double offsetM,
        Body body,
        double maxBrakeMps2,
        @Nullable Trajectory trajectory,
        boolean departed) {
    public Announcement {
        Require.finite("sentS", sentS);
        Require.finite("positionM", positionM);
        Require.nonNegative("speedMps", speedMps);
        Require.finite("offsetM", offsetM);
        Require.positive("maxBrakeMps2", maxBrakeMps2);
    }

    /** Where the sender is by now, if it has kept its speed. */
    double positionAtM(double timeS) {
        return positionM + speedMps * (timeS - sentS);
    }
}
