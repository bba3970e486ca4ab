package v2x.control.speed;

import java.time.Duration;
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
public record CruiseControl(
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
        double limitMps2,

        @Key(
                value = "swing",
                unit = Dimension.SPEED,
                fallback = "0m/s",
                doc = "how far a sine moves the set speed to either side")
        double swingMps,

        @Key(
                value = "omega",
                unit = Dimension.ANGULAR_RATE,
                fallback = "0.2Hz",
                min = 0,
                doc = "the swing's angular frequency")
        double omegaRadPerS,

        @Key(value = "from", fallback = "0s", doc = "when the swing starts")
        Duration from,

        @Key(
                value = "update",
                unit = Dimension.PERIOD,
                fallback = "0s",
                doc = "the time between steps of the swing; 0s moves it every tick")
        Duration update)
        implements ControlLaw {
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
        double setMps = speedMps == null ? vehicle.speedMps() : speedMps;
        return now -> Math.max(
                -limitMps2, Math.min(limitMps2, gainPerS * (setMps + swingAtMps(now.timeS()) - now.speedMps())));
    }

    private double swingAtMps(double timeS) {
        // In whole nanoseconds, so that rounding cannot put a step one tick late.
        long sinceNanos = Math.round(timeS * 1e9) - from.toNanos();
        if (swingMps == 0 || sinceNanos <= 0) {
            return 0;
        }
        long steppedNanos = update.isZero() ? sinceNanos : sinceNanos - sinceNanos % update.toNanos();
        return swingMps * StrictMath.sin(omegaRadPerS * ((double) steppedNanos / 1e9));
    }
}
