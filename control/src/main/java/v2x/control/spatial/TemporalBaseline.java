package v2x.control.spatial;

import java.util.OptionalDouble;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/** The keys of {@link TemporalLqr}, which follows its predecessor's states and reads no plan. */
@TypeName(
        value = "temporal-lqr",
        doc = "the baseline for spatial-mpc: LQR on gap and offset, each command held for 0.1s")
public record TemporalBaseline(
        @Key(
                value = "headway",
                unit = Dimension.TIME,
                fallback = "1s",
                positive = true,
                doc = "the gap that it adds for each m/s of speed")
        double headwayS,

        @Key(value = "gap", unit = Dimension.LENGTH, fallback = "2m", min = 0, doc = "bumper to bumper at rest")
        double gapM,

        @Key(
                value = "max_yaw_rate",
                unit = Dimension.ANGULAR_RATE,
                fallback = "2rad/s",
                positive = true,
                doc = "how fast it can turn")
        double maxYawRateRadPerS)
        implements ControlLaw {
    @Override
    public boolean steers() {
        return true;
    }

    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        // It asks only for the curvature under its own wheels, so it needs no map.
        return new TemporalLqr(
                this,
                new PlannerRoad(
                        briefing.scenario().road(), vehicle.lane(), vehicle.widthM(), Double.POSITIVE_INFINITY));
    }

    @Override
    public OptionalDouble steadyGapM(double speedMps, double lengthAheadM) {
        return OptionalDouble.of(gapM + headwayS * speedMps);
    }

    @Override
    public boolean reads(int placesAhead, boolean first) {
        return placesAhead == 1;
    }
}
