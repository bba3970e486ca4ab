package v2x.control.spatial;

import java.util.List;
import v2x.core.scenario.Stretch;

/**
 * A planner's horizon, weights and limits. Start from {@link #platoon} or {@link #laneChange}.
 *
 * @param leading the weights with nobody ahead
 * @param following the weights behind another vehicle
 * @param followerLimitMps a follower's top speed. It replaces the road's limit, which reaches a follower through its
 *     predecessor's plan; a follower can close a gap only if this is higher
 * @param flexible stretches on which offset and heading cost nothing, so that the vehicle uses the whole lane
 */
public record MpcSettings(
        Horizon horizon,
        MpcWeights leading,
        MpcWeights following,
        SpacingPolicy spacing,
        Limits limits,
        double followerLimitMps,
        List<Stretch> flexible) {

    /** A plan has {@code steps} inputs, each held for {@code stepM}, and one node more. */
    public record Horizon(double stepM, int steps) {
        /** The solver is dense: its work grows with the cube of the steps, and its round-off with their fourth power. */
        public static final int MAX_STEPS = 200;

        public Horizon {
            RangeChecks.positive("stepM", stepM);
            if (steps < 1 || steps > MAX_STEPS) {
                throw new IllegalArgumentException("steps must lie between 1 and " + MAX_STEPS + ", got " + steps);
            }
        }

        double nodeM(double startM, int node) {
            return startM + node * stepM;
        }
    }

    /** Newell's rule: a follower repeats its predecessor's trajectory {@code headwayS} later, a standstill gap back. */
    public record SpacingPolicy(double headwayS, double minHeadwayS, double standstillGapM) {
        public static final SpacingPolicy DEFAULT = new SpacingPolicy(1, 0.5, 2);

        public SpacingPolicy {
            RangeChecks.positive("headwayS", headwayS);
            RangeChecks.nonNegative("minHeadwayS", minHeadwayS);
            RangeChecks.ordered("minHeadwayS", minHeadwayS, "headwayS", headwayS);
            RangeChecks.nonNegative("standstillGapM", standstillGapM);
        }

        /** The least distance between the front bumpers of a vehicle and of the one behind it. */
        double shiftM(VehicleSize ahead) {
            return standstillGapM + ahead.lengthM();
        }

        /** The least headway error allowed behind a vehicle in the same lane. */
        double leastErrorS() {
            return minHeadwayS - headwayS;
        }
    }

    /** What the vehicle can do. All four are magnitudes. */
    public record Limits(double maxAccelMps2, double maxBrakeMps2, double maxCurvaturePerM, double maxHeadingRad) {
        public static final Limits DEFAULT = new Limits(3, 5, 0.1, Math.PI / 6);

        public Limits {
            RangeChecks.positive("maxAccelMps2", maxAccelMps2);
            RangeChecks.positive("maxBrakeMps2", maxBrakeMps2);
            RangeChecks.positive("maxCurvaturePerM", maxCurvaturePerM);
            RangeChecks.positive("maxHeadingRad", maxHeadingRad);
        }

        double clipMps2(double accelMps2) {
            return Math.max(-maxBrakeMps2, Math.min(maxAccelMps2, accelMps2));
        }
    }

    public MpcSettings {
        RangeChecks.positive("followerLimitMps", followerLimitMps);
        flexible = List.copyOf(flexible);
    }

    /** The settings for a single lane: 40 steps of 2 m. */
    public static MpcSettings platoon(double followerLimitMps) {
        return withDefaults(new Horizon(2, 40), MpcWeights.LEADER, MpcWeights.FOLLOWER, followerLimitMps);
    }

    /** The settings for a road with a lane that ends: 20 steps of 1 m. */
    public static MpcSettings laneChange(double followerLimitMps) {
        return withDefaults(new Horizon(1, 20), MpcWeights.LANE_CHANGE, MpcWeights.LANE_CHANGE, followerLimitMps);
    }

    public MpcSettings withFlexible(List<Stretch> stretches) {
        return new MpcSettings(horizon, leading, following, spacing, limits, followerLimitMps, stretches);
    }

    private static MpcSettings withDefaults(
            Horizon horizon, MpcWeights leading, MpcWeights following, double limitMps) {
        return new MpcSettings(horizon, leading, following, SpacingPolicy.DEFAULT, Limits.DEFAULT, limitMps, List.of());
    }
}
