package v2x.core.channel;

import java.time.Duration;
import v2x.core.config.Choice;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.message.VehicleState;
import v2x.core.road.Road;
import v2x.core.units.Dimension;

/** Decides when a vehicle sends its state. */
@Choice(value = "beacon rule", shorthand = "fixed")
public interface BeaconRule {
    /** How often the rule is asked. */
    Duration period();

    /** A trigger for one vehicle, which may keep memory. */
    Trigger start(Road road);

    interface Trigger {
        /** Whether to send now. It is asked once each period. */
        boolean fires(VehicleState state);
    }

    @TypeName(value = "fixed", doc = "a state in every period; written beacon: 100ms")
    record Fixed(
            @Key(
                    value = "period",
                    unit = Dimension.PERIOD,
                    positive = true,
                    needsUnit = true,
                    doc = "the time between states")
            Duration period)
            implements BeaconRule {
        @Override
        public Trigger start(Road road) {
            return state -> true;
        }
    }
}
