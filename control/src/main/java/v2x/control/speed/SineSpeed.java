package v2x.control.speed;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.driving.PrescribedSpeed;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/** The usual disturbance for testing string stability. */
@TypeName(value = "sine", doc = "drives at mean + amplitude * sin(omega * t)")
public record SineSpeed(
        @Key(
                value = "mean",
                unit = Dimension.SPEED,
                fallback = Key.ABSENT,
                min = 0,
                doc = "the mean speed; its starting speed if left out")
        @Nullable
        Double meanMps,

        @Key(value = "amplitude", unit = Dimension.SPEED, fallback = "3m/s", doc = "the swing to either side")
        double amplitudeMps,

        @Key(
                value = "omega",
                unit = Dimension.ANGULAR_RATE,
                fallback = "0.5rad/s",
                min = 0,
                doc = "the angular frequency; 0.2Hz also works")
        double omegaRadPerS)
        implements ControlLaw, PrescribedSpeed {
    @Override
    public boolean usesSensors() {
        return false;
    }

    @Override
    public boolean reads(int placesAhead, boolean first) {
        return false;
    }

    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        double centreMps = meanMps == null ? vehicle.speedMps() : meanMps;
        return new SpeedTracker(timeS -> centreMps + amplitudeMps * StrictMath.sin(omegaRadPerS * timeS), vehicle);
    }

    @Override
    public OptionalDouble startMps() {
        return meanMps == null ? OptionalDouble.empty() : OptionalDouble.of(meanMps);
    }

    @Override
    public Peaks peaks(double ownMps, double untilS) {
        double centreMps = meanMps == null ? ownMps : meanMps;
        double swingMps = omegaRadPerS == 0 ? 0 : Math.abs(amplitudeMps);
        return new Peaks(centreMps + swingMps, swingMps * omegaRadPerS, swingMps * omegaRadPerS);
    }
}
