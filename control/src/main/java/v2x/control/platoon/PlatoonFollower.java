package v2x.control.platoon;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Key;
import v2x.core.driving.Contact;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.scenario.Stale;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/** What the platooning laws share: the vehicle to follow, a top speed, and a gentle approach from far behind. */
abstract class PlatoonFollower implements Controller {
    /** The key {@code max_speed} of every platooning law. */
    @Key(
            value = "max_speed",
            unit = Dimension.SPEED,
            fallback = Key.ABSENT,
            positive = true,
            doc = "its top speed; if left out, 130km/h or 5m/s above its starting speed, whichever is more")
    @Retention(RetentionPolicy.RUNTIME)
    @interface MaxSpeedKey {}

    /** The key {@code approach} of every platooning law. */
    @Key(
            value = "approach",
            unit = Dimension.ACCELERATION,
            fallback = "0.5m/s2",
            positive = true,
            doc = "the braking that it plans on when closing a long gap")
    @Retention(RetentionPolicy.RUNTIME)
    @interface ApproachKey {}

    private static final double USUAL_MAX_SPEED_MPS = 130 / 3.6;
    private static final double CATCH_UP_MPS = 5;
    /** High, so that the limit does not affect a law until the last metre per second or so. */
    private static final double LIMIT_GAIN_PER_S = 2;

    private final ControlLaw law;
    private final double maxSpeedMps;
    private final double lagS;
    private final boolean extrapolates;

    PlatoonFollower(ControlLaw law, VehicleSpec vehicle, @Nullable Double maxSpeedMps) {
        this.law = law;
        this.maxSpeedMps = topSpeedMps(vehicle, maxSpeedMps);
        lagS = vehicle.lagS();
        extrapolates = vehicle.stale().policy() != Stale.Policy.HOLD;
    }

    static double topSpeedMps(VehicleSpec vehicle, @Nullable Double maxSpeedMps) {
        return maxSpeedMps != null ? maxSpeedMps : Math.max(USUAL_MAX_SPEED_MPS, vehicle.speedMps() + CATCH_UP_MPS);
    }

    /** The law itself. */
    abstract double followMps2(Situation now, FollowedVehicle target);

    /** The command with nobody to follow. */
    double aloneMps2(Situation now) {
        return 0;
    }

    @Nullable
    FollowedVehicle target(Situation now) {
        return FollowedVehicle.of(now);
    }

    @Override
    public final double commandMps2(Situation now) {
        FollowedVehicle target = target(now);
        return Math.min(ceilingMps2(now), target == null ? aloneMps2(now) : followMps2(now, target));
    }

    @Override
    public final double desiredSpacingM(Situation now) {
        FollowedVehicle target = target(now);
        return target == null
                ? Double.NaN
                : target.lengthM()
                        + law.steadyGapM(now.speedMps(), target.lengthM()).orElseThrow();
    }

    /** Under a lag the speed settles at v + lag * a. Limiting that, and not v, leaves no overshoot. */
    final double ceilingMps2(Situation now) {
        double roomMps = maxSpeedMps - now.speedMps() - lagS * now.accelMps2() - now.pendingSpeedChangeMps();
        // From above the limit it slows as gently as a cruise control.
        return Math.max(-Acc.CRUISE_LIMIT_MPS2, roomMps * Math.min(LIMIT_GAIN_PER_S, 1 / now.tickS()));
    }

    /** A neighbour's speed for the end of this tick, as Plexe predicts it, or the target's if there is no neighbour. */
    final double predictedMps(Situation now, @Nullable Contact neighbour, FollowedVehicle target) {
        if (neighbour == null) {
            return target.speedMps();
        }
        return Math.max(0, neighbour.speedMps() + (extrapolates ? neighbour.accelMps2() * now.tickS() : 0));
    }

    /**
     * The gap error that a linear law should act on. Such a law closes at error / {@code closingS}, which from far
     * behind is more than its brakes can undo. So the error is cut to ask for sqrt(2 approach error) at most.
     *
     * @param closingS the law's gain on speed over its gain on the gap
     */
    static double taperedM(double errorM, double closingS, double approachMps2) {
        return errorM <= 0 ? errorM : Math.min(errorM, closingS * Math.sqrt(2 * approachMps2 * errorM));
    }
}
