package v2x.control.spatial;

import java.util.List;
import v2x.core.scenario.Stretch;

/**
 * A planner's horizon, weights and limits. They come from the keys of {@link SpatialMpc}, which checks them.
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

        double nodeM(double startM, int node) {
            return startM + node * stepM;
        }
    }

    /** Newell's rule: a follower repeats its predecessor's trajectory {@code headwayS} later, a standstill gap back. */
    public record SpacingPolicy(double headwayS, double minHeadwayS, double standstillGapM) {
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
        /** The paper's. */
        static final Limits DEFAULT = new Limits(3, 5, 0.1, Math.PI / 6);

        double clipMps2(double accelMps2) {
            return Math.max(-maxBrakeMps2, Math.min(maxAccelMps2, accelMps2));
        }
    }
}
