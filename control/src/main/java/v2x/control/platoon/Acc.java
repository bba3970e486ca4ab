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
 * Adaptive cruise control with a constant time gap T: Rajamani, <i>Vehicle Dynamics and Control</i>, 2012, eq. 6.18.
 * It is string stable if T is at least twice the engine's lag.
 *
 * <pre>u = min(cruise, [v_ahead - v + lambda (g - gap - T v)] / T)</pre>
 */
@TypeName(value = "acc", doc = "keeps a time gap by its sensor alone")
public record Acc(
        @Key(
                value = "time_gap",
                unit = Dimension.TIME,
                fallback = "1.2s",
                positive = true,
                doc = "the gap that it adds for each m/s of speed")
        double timeGapS,

        @Key(value = "gap", unit = Dimension.LENGTH, fallback = "2m", min = 0, doc = "bumper to bumper at rest")
        double gapM,

        @Key(value = "lambda", fallback = "0.1", positive = true, doc = "how fast a gap error decays, in 1/s")
        double lambdaPerS,

        @Key(
                value = "speed",
                unit = Dimension.SPEED,
                fallback = Key.ABSENT,
                min = 0,
                doc = "its speed with nobody in sight; it holds the speed that it has if left out")
        @Nullable
        Double freeSpeedMps,

        @PlatoonFollower.MaxSpeedKey @Nullable Double maxSpeedMps,
        @PlatoonFollower.ApproachKey double approachMps2)
        implements PlatoonLaw {

    /** The law with the default of every key. */
    public static final Acc STANDARD = new Acc(1.2, 2, 0.1, null, null, 0.5);

    static final double CRUISE_LIMIT_MPS2 = 1.5;
    private static final double CRUISE_GAIN_PER_S = 1;

    /**
     * The command for a time gap and a set speed of the caller's choice. It reads only the sensor and keeps no state,
     * so it can take over from another law at any tick.
     *
     * @param keptTimeGapS above zero; the gains are its inverse, so a very short one makes the law harsh
     * @param setSpeedMps what it cruises at with nobody in sight, and does not exceed behind somebody
     */
    public double commandMps2(Situation now, double keptTimeGapS, double setSpeedMps) {
        if (!(keptTimeGapS > 0)) {
            throw new IllegalArgumentException("need a time gap above zero, got " + keptTimeGapS + " s");
        }
        double cruiseMps2 = cruiseMps2(now, setSpeedMps);
        FollowedVehicle target = FollowedVehicle.seen(now);
        return target == null ? cruiseMps2 : Math.min(cruiseMps2, keepGapMps2(now, target, keptTimeGapS));
    }

    private double keepGapMps2(Situation now, FollowedVehicle target, double keptTimeGapS) {
        double errorM = PlatoonFollower.taperedM(
                target.gapM() - gapM - keptTimeGapS * now.speedMps(), 1 / lambdaPerS, approachMps2);
        return (target.speedMps() - now.speedMps() + lambdaPerS * errorM) / keptTimeGapS;
    }

    private static double cruiseMps2(Situation now, double setSpeedMps) {
        double wantedMps2 = CRUISE_GAIN_PER_S * (setSpeedMps - now.speedMps());
        return Math.max(-CRUISE_LIMIT_MPS2, Math.min(CRUISE_LIMIT_MPS2, wantedMps2));
    }

    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        return new PlatoonFollower(this, vehicle, maxSpeedMps) {
            @Override
            double followMps2(Situation now, FollowedVehicle target) {
                return Math.min(CRUISE_LIMIT_MPS2, keepGapMps2(now, target, timeGapS));
            }

            @Override
            double aloneMps2(Situation now) {
                // Among lights and junctions, holding the speed that it has would leave it standing.
                Double setMps = freeSpeedMps == null ? now.readings().speedLimitMps() : freeSpeedMps;
                return setMps == null ? 0 : cruiseMps2(now, setMps);
            }

            @Override
            @Nullable
            FollowedVehicle target(Situation now) {
                return FollowedVehicle.seen(now);
            }
        };
    }

    @Override
    public OptionalDouble steadyGapM(double speedMps, double lengthAheadM) {
        return OptionalDouble.of(gapM + timeGapS * speedMps);
    }

    @Override
    public boolean reads(int placesAhead, boolean first) {
        return false;
    }
}
