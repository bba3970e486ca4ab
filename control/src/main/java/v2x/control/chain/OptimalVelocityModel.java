package v2x.control.chain;

import java.util.OptionalDouble;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.driving.Equipment;
import v2x.core.driving.Reading;
import v2x.core.driving.Situation;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/**
 * The optimal-velocity model of a human driver, eq. 4:
 *
 * <pre>u = alpha (V(gap) - v) + beta (v_ahead - v)</pre>
 *
 * <p>V is a parabola that levels out at the top speed.
 */
@TypeName(value = "ovm", doc = "a human who seeks the optimal velocity for the gap, and reacts late")
public record OptimalVelocityModel(
        @Key(
                value = "alpha",
                fallback = "0.1",
                min = -100,
                max = 100,
                doc = "the gain on the speed that the gap calls for, in 1/s")
        double alpha,

        @Key(
                value = "beta",
                fallback = "0.6",
                min = -100,
                max = 100,
                doc = "the gain on the speed of the vehicle ahead, in 1/s")
        double beta,

        @Key(value = "delay", unit = Dimension.TIME, fallback = "800ms", max = 10, doc = "the reaction time")
        double delayS,

        @Key(value = "range", fallback = "{}", doc = "the speed that it wants at each gap")
        RangePolicy range)
        implements ControlLaw {

    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        return new ReactionDelay(this::commandMps2, delayS, briefing.timing());
    }

    private double commandMps2(Situation now) {
        Reading seen = now.readings().ahead();
        double closed = 1 - range.openness(now);
        double u = alpha * (range.topMps() * (1 - closed * closed) - now.speedMps());
        return seen == null ? u : u + beta * (seen.speedAfterMps(now.readingsAgeS()) - now.speedMps());
    }

    @Override
    public OptionalDouble steadyGapM(double speedMps, double lengthAheadM) {
        return OptionalDouble.of(range.gapM(1 - closedAt(speedMps)));
    }

    /** The slope of V where it gives this speed: the paper's kappa_H. */
    public double slopePerS(double speedMps) {
        return 2 * range.slopePerS() * closedAt(speedMps);
    }

    private double closedAt(double speedMps) {
        return Math.sqrt(Math.max(0, 1 - speedMps / range.topMps()));
    }

    @Override
    public Equipment equipment() {
        return Equipment.NONE;
    }

    @Override
    public boolean reads(int placesAhead, boolean first) {
        return false;
    }
}
