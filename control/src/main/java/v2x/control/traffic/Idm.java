package v2x.control.traffic;

import java.util.OptionalDouble;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

/** The intelligent driver model as published. In dense traffic it stays well below its free speed. */
@TypeName(value = "idm", doc = "a human without a radio: the intelligent driver model, and gap acceptance on a ramp")
public record Idm(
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
        return freeMps2 + followMps2 - accelMps2;
    }

    @Override
    public OptionalDouble steadyGapM(double v, double lengthAheadM) {
        return v < speedMps
                ? OptionalDouble.of((gapM + headwayS * v) / Math.sqrt(freeMps2(v, speedMps) / accelMps2))
                : OptionalDouble.empty();
    }
}
