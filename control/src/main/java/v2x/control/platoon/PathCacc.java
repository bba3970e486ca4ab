package v2x.control.platoon;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/**
 * The constant-gap law of the California PATH programme: Rajamani, <i>Vehicle Dynamics and Control</i>, 2012, eq. 7.39.
 * Only the gap g comes from the sensor. With s = xi + sqrt(xi² - 1):
 *
 * <pre>
 * u = (1 - c1) u_ahead + c1 u_leader + (2 xi - c1 s) omega (v_ahead - v) + c1 s omega (v_leader - v) + omega² (g - gap)
 * </pre>
 */
@TypeName(value = "path-cacc", doc = "keeps a constant gap, hearing the vehicle ahead and the leader")
public record PathCacc(
        @Key(value = "gap", unit = Dimension.LENGTH, fallback = "5m", min = 0, doc = "bumper to bumper at any speed")
        double gapM,

        @Key(
                value = "c1",
                fallback = "0.5",
                min = 0,
                max = 1,
                doc = "the weight of the leader against the vehicle ahead")
        double c1,

        @Key(value = "xi", fallback = "1", min = 1, doc = "the damping ratio")
        double xi,

        @Key(
                value = "omega",
                unit = Dimension.ANGULAR_RATE,
                fallback = "0.2rad/s",
                positive = true,
                doc = "the bandwidth")
        double omegaRadPerS,

        @Key(value = "feed_forward", fallback = "command", doc = "which acceleration of the others it feeds forward")
        FeedForward feedForward,

        @PlatoonFollower.MaxSpeedKey @Nullable Double maxSpeedMps,
        @PlatoonFollower.ApproachKey double approachMps2)
        implements PlatoonLaw {
    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        return new PlatoonFollower(this, vehicle, maxSpeedMps) {
            @Override
            double followMps2(Situation now, FollowedVehicle target) {
                double feedMps2 =
                        (1 - c1) * feedForward.ofMps2(target.predecessor()) + c1 * feedForward.ofMps2(target.leader());
                double leaderShare = c1 * (xi + Math.sqrt(xi * xi - 1));
                double aheadMps = predictedMps(now, target.predecessor(), target) - now.speedMps();
                double leaderMps = predictedMps(now, target.leader(), target) - now.speedMps();
                double errorM = taperedM(target.gapM() - gapM, 2 * xi / omegaRadPerS, approachMps2);
                return feedMps2
                        + omegaRadPerS * ((2 * xi - leaderShare) * aheadMps + leaderShare * leaderMps)
                        + omegaRadPerS * omegaRadPerS * errorM;
            }
        };
    }

    @Override
    public OptionalDouble steadyGapM(double speedMps, double lengthAheadM) {
        return OptionalDouble.of(gapM);
    }

    @Override
    public boolean reads(int placesAhead, boolean first) {
        return placesAhead == 1 || (first && placesAhead > 0 && c1 > 0);
    }
}
