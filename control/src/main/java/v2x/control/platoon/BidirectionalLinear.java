package v2x.control.platoon;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.Contact;
import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/**
 * A spring and a damper in each gap. The gap ahead pulls with f, and the gap behind holds back with its own f, weighted.
 *
 * <pre>
 * f_i = kp (g_i - gap - h v_i) + kv (v_ahead - v_i)
 * u_i = f_i - rear_weight f_behind
 * </pre>
 */
@TypeName(value = "bidirectional-linear", doc = "linear feedback on the gaps ahead and behind")
public record BidirectionalLinear(
        @Key(
                value = "rear_weight",
                fallback = "0.5",
                min = 0,
                max = 1,
                doc = "the gap behind against the gap ahead: 1 is symmetric, 0 ignores it")
        double rearWeight,

        @Key(
                value = "time_gap",
                unit = Dimension.TIME,
                fallback = "1.2s",
                doc = "the gap that it adds for each m/s of speed")
        double timeGapS,

        @Key(value = "gap", unit = Dimension.LENGTH, fallback = "5m", min = 0, doc = "bumper to bumper at rest")
        double gapM,

        @Key(value = "kp", fallback = "0.4", positive = true, doc = "the gain on gap error, in 1/s2")
        double kp,

        @Key(value = "kv", fallback = "1.6", positive = true, doc = "the gain on speed difference, in 1/s")
        double kv,

        @PlatoonFollower.MaxSpeedKey @Nullable Double maxSpeedMps,
        @PlatoonFollower.ApproachKey double approachMps2)
        implements PlatoonLaw {
    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        return new PlatoonFollower(this, vehicle, maxSpeedMps) {
            @Override
            double followMps2(Situation now, FollowedVehicle target) {
                double aheadMps2 = springDamperMps2(target.gapM(), target.speedMps(), now.speedMps());
                Contact follower = now.behind().isEmpty() ? null : now.behind().get(0);
                // A silent follower is left out, or its outdated estimate would push or hold this vehicle for ever.
                if (follower == null || follower.placesAhead() != -1 || !follower.heard() || follower.timedOut()) {
                    return aheadMps2;
                }
                double behindM = now.positionM() - vehicle.lengthM() - follower.positionM();
                return aheadMps2 - rearWeight * springDamperMps2(behindM, now.speedMps(), follower.speedMps());
            }
        };
    }

    private double springDamperMps2(double betweenM, double frontMps, double rearMps) {
        double errorM = PlatoonFollower.taperedM(betweenM - gapM - timeGapS * rearMps, kv / kp, approachMps2);
        return kp * errorM + kv * (frontMps - rearMps);
    }

    @Override
    public OptionalDouble steadyGapM(double speedMps, double lengthAheadM) {
        return OptionalDouble.of(gapM + timeGapS * speedMps);
    }

    @Override
    public boolean reads(int placesAhead, boolean first) {
        return placesAhead == 1 || (placesAhead == -1 && rearWeight > 0);
    }
}
