package v2x.control.traffic;

import java.util.OptionalDouble;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

/** IDM+ of Schakel, van Arem and Netten (2010): the lesser of the two terms, so that dense traffic holds its speed. */
@TypeName(value = "idm-plus", doc = "as idm, but it holds its free speed in dense traffic")
public record IdmPlus(
        @Key(
                value = "speed",
                unit = Dimension.SPEED,
                fallback = "120km/h",
                positive = true,
                doc = "its speed on a free road")
        double speedMps,

        @Key(
                value = "accel",
                unit = Dimension.ACCELERATION,
                fallback = "1.4m/s2",
                positive = true,
                doc = "its hardest acceleration")
        double accelMps2,

        @Key(
                value = "brake",
                unit = Dimension.ACCELERATION,
                fallback = "2m/s2",
                positive = true,
                doc = "its comfortable braking")
        double brakeMps2,

        @Key(
                value = "headway",
                unit = Dimension.TIME,
                fallback = "1.2s",
                positive = true,
                doc = "the time gap that it keeps")
        double headwayS,

        @Key(value = "gap", unit = Dimension.LENGTH, fallback = "2m", positive = true, doc = "bumper to bumper at rest")
        double gapM)
        implements IdmLaw {
    @Override
    public double combinedMps2(double freeMps2, double followMps2) {
        return Math.min(freeMps2, followMps2);
    }

    @Override
    public OptionalDouble steadyGapM(double v, double lengthAheadM) {
        return OptionalDouble.of(gapM + headwayS * v);
    }
}
