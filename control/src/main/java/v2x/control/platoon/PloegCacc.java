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
 * The time-gap law of Ploeg, Scheepers, van Nunen, van de Wouw and Nijmeijer, "Design and experimental evaluation of
 * cooperative adaptive cruise control", 2011. Only u_ahead comes from the radio.
 *
 * <pre>h du/dt = -u + kp (g - gap - h v) + kd (v_ahead - v - h a) + u_ahead</pre>
 */
@TypeName(value = "ploeg", doc = "keeps a short time gap, hearing the vehicle ahead")
public record PloegCacc(
        @Key(
                value = "time_gap",
                unit = Dimension.TIME,
                fallback = "0.5s",
                positive = true,
                doc = "the gap that it adds for each m/s of speed")
        double timeGapS,

        @Key(value = "gap", unit = Dimension.LENGTH, fallback = "2m", min = 0, doc = "bumper to bumper at rest")
        double gapM,

        @Key(value = "kp", fallback = "0.2", positive = true, doc = "the gain on gap error, in 1/s2")
        double kp,

        @Key(value = "kd", fallback = "0.7", positive = true, doc = "the gain on the gap error's rate, in 1/s")
        double kd,

        @Key(value = "feed_forward", fallback = "command", doc = "which acceleration of the others it feeds forward")
        FeedForward feedForward,

        @PlatoonFollower.MaxSpeedKey @Nullable Double maxSpeedMps,
        @PlatoonFollower.ApproachKey double approachMps2)
        implements PlatoonLaw {
    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        return new PlatoonFollower(this, vehicle, maxSpeedMps) {
            private double filteredMps2;
            private double lastTimeS = Double.NEGATIVE_INFINITY;

            @Override
            double followMps2(Situation now, FollowedVehicle target) {
                if (now.timeS() - lastTimeS > 1.5 * now.tickS()) {
                    // Another controller drove the last tick, so the filter starts again.
                    filteredMps2 = now.accelMps2();
                }
                lastTimeS = now.timeS();
                double errorM = taperedM(target.gapM() - gapM - timeGapS * now.speedMps(), kd / kp, approachMps2);
                double errorRateMps = target.speedMps() - now.speedMps() - timeGapS * now.accelMps2();
                double inputMps2 = kp * errorM + kd * errorRateMps + feedForward.ofMps2(target.predecessor());
                // Forward Euler, which would overshoot with a tick longer than the time gap.
                filteredMps2 += Math.min(1, now.tickS() / timeGapS) * (inputMps2 - filteredMps2);
                // Anti-windup at the top speed and at rest, without which the law would react late.
                double mostMps2 = Math.min(vehicle.maxAccelMps2(), ceilingMps2(now));
                filteredMps2 = Math.max(-now.speedMps() / now.tickS(), Math.min(mostMps2, filteredMps2));
                return filteredMps2;
            }
        };
    }

    @Override
    public OptionalDouble steadyGapM(double speedMps, double lengthAheadM) {
        return OptionalDouble.of(gapM + timeGapS * speedMps);
    }

    @Override
    public boolean reads(int placesAhead, boolean first) {
        return placesAhead == 1;
    }
}
