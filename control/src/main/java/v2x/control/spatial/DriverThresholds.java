package v2x.control.spatial;

/**
 * The thresholds for driving by spatial plans in time. The paper assumes moving vehicles and a perfect channel, so none
 * of them is the paper's.
 *
 * @param tickS how long each command is held
 * @param freshS how long an announcement can be planned against
 * @param historyM how much of its past a vehicle publishes. A follower reads about one headway of it
 * @param leastSpatialMps the speed below which the spatial model is given up
 * @param resumeSpatialMps the speed from which it is used again
 * @param stopBrakeMps2 the deceleration of a planned stop
 */
public record DriverThresholds(
        double tickS,
        double freshS,
        double historyM,
        double leastSpatialMps,
        double resumeSpatialMps,
        double stopBrakeMps2) {
    public DriverThresholds {
        RangeChecks.positive("tickS", tickS);
        RangeChecks.positive("freshS", freshS);
        RangeChecks.positive("historyM", historyM);
        RangeChecks.positive("leastSpatialMps", leastSpatialMps);
        RangeChecks.ordered("leastSpatialMps", leastSpatialMps, "resumeSpatialMps", resumeSpatialMps);
        RangeChecks.positive("stopBrakeMps2", stopBrakeMps2);
    }

    public static DriverThresholds forTick(double tickS) {
        return new DriverThresholds(tickS, 1, 60, 5, 6, 2);
    }

    boolean isFresh(PlanMessage announcement, double timeS) {
        // Ages are whole ticks, and half of one keeps round-off from deciding an age of exactly freshS.
        return timeS - announcement.sentS() < freshS + tickS / 2;
    }
}
