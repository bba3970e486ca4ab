package v2x.control.stability;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import v2x.core.config.Key;
import v2x.core.units.Dimension;

/** The keys of the actuator, which every model of a string has. */
final class ActuatorKeys {
    private ActuatorKeys() {}

    @Key(
            value = "lag",
            unit = Dimension.TIME,
            fallback = "0s",
            max = 10,
            doc = "every vehicle's time constant from command to acceleration")
    @Retention(RetentionPolicy.RUNTIME)
    @interface LagKey {}

    @Key(
            value = "dead_time",
            unit = Dimension.TIME,
            fallback = "0s",
            max = 10,
            doc = "how long a command takes to reach the actuator, before the lag")
    @Retention(RetentionPolicy.RUNTIME)
    @interface DeadTimeKey {}
}
