package v2x.control.speed;

import org.jspecify.annotations.Nullable;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/** Proportional speed control: Rajamani, <i>Vehicle Dynamics and Control</i>, 2012, eq. 5.5. */
@TypeName(value = "cruise", doc = "holds a speed, whatever is ahead")
public record Cruise(
        @Key(
                value = "speed",
                unit = Dimension.SPEED,
                fallback = Key.ABSENT,
                min = 0,
                doc = "the speed to hold; its starting speed if left out")
        @Nullable
        Double speedMps,

        @Key(value = "gain", fallback = "1", positive = true, doc = "acceleration per speed error, in 1/s")
        double gainPerS,

        @Key(
                value = "limit",
                unit = Dimension.ACCELERATION,
                fallback = "1.5m/s2",
                positive = true,
                doc = "the most that it asks for, either way")
        double limitMps2)
        implements ControlLaw {
    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        double setMps = speedMps == null ? vehicle.speedMps() : speedMps;
        return now -> Math.max(-limitMps2, Math.min(limitMps2, gainPerS * (setMps - now.speedMps())));
    }
}
