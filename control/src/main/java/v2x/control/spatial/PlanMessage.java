package v2x.control.spatial;

import org.jspecify.annotations.Nullable;

/**
 * What a driver tells both its neighbours after each plan.
 *
 * @param maxBrakeMps2 the hardest that the sender will ever brake, which its follower's guard relies on
 * @param trajectory recent history and then the plan, or null unless the sender is in spatial mode
 */
public record PlanMessage(
        double sentS,
        double positionM,
        double speedMps,
        double offsetM,
        VehicleSize size,
        double maxBrakeMps2,
        @Nullable SampledTrajectory trajectory) {
    public PlanMessage {
        RangeChecks.finite("sentS", sentS);
        RangeChecks.finite("positionM", positionM);
        RangeChecks.nonNegative("speedMps", speedMps);
        RangeChecks.finite("offsetM", offsetM);
        RangeChecks.positive("maxBrakeMps2", maxBrakeMps2);
    }

    /** Where the sender is by now, if it has kept its speed. */
    double positionAtM(double timeS) {
        return positionM + speedMps * (timeS - sentS);
    }
}
