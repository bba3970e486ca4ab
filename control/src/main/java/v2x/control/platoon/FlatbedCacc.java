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
 * The law of Ali, Garcia and Martinet, "The flatbed platoon towing model for safe and dense platooning on highways",
 * 2015. Its time gap h applies to the speed above the leader's, so the steady gap is constant.
 *
 * <pre>u = -ka a + kv (v_ahead - v) + kp (g - gap - h (v - v_leader))</pre>
 */
@TypeName(value = "flatbed", doc = "keeps a constant gap, hearing the speeds of the vehicle ahead and the leader")
public record FlatbedCacc(
        @Key(
                value = "gap",
                unit = Dimension.LENGTH,
                fallback = "5m",
                min = 0,
                doc = "bumper to bumper at any steady speed")
        double gapM,

        @Key(
                value = "time_gap",
                unit = Dimension.TIME,
                fallback = "4s",
                positive = true,
                doc = "the gap that it adds for each m/s above the leader's speed")
        double timeGapS,

        @Key(value = "ka", fallback = "2.4", min = 0, doc = "the gain on its own acceleration")
        double ka,

        @Key(value = "kv", fallback = "0.6", min = 0, doc = "the gain on the speed of the vehicle ahead, in 1/s")
        double kv,

        @Key(value = "kp", fallback = "12", positive = true, doc = "the gain on gap error, in 1/s2")
        double kp,

        @PlatoonFollower.MaxSpeedKey @Nullable Double maxSpeedMps,
        @PlatoonFollower.ApproachKey double approachMps2)
        implements PlatoonLaw {
    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        return new PlatoonFollower(this, vehicle, maxSpeedMps) {
            @Override
            double followMps2(Situation now, FollowedVehicle target) {
                double errorM = taperedM(target.gapM() - gapM, timeGapS + kv / kp, approachMps2);
                double aheadMps = predictedMps(now, target.predecessor(), target) - now.speedMps();
                double leaderMps = predictedMps(now, target.leader(), target) - now.speedMps();
                double driveMps2 = kv * aheadMps + kp * (errorM + timeGapS * leaderMps);
                // The a of this tick, which is share u + (1 - share) a, solved for u. Feeding back the last tick's
                // would diverge on a vehicle with little lag.
                double share = now.tickS() / (vehicle.lagS() + now.tickS());
                return (driveMps2 - ka * (1 - share) * now.accelMps2()) / (1 + ka * share);
            }
        };
    }

    @Override
    public OptionalDouble steadyGapM(double speedMps, double lengthAheadM) {
        return OptionalDouble.of(gapM);
    }

    @Override
    public boolean reads(int placesAhead, boolean first) {
        return placesAhead == 1 || (first && placesAhead > 0);
    }
}
