package v2x.core.scenario;

import java.time.Duration;
import v2x.core.config.Key;
import v2x.core.node.RsuStrategy;
import v2x.core.units.Dimension;

/** One roadside unit, as the scenario describes it. */
public record RsuSpec(
        @Key(value = "id", fallback = "rsu", doc = "the unit's name")
        String id,

        @Key(value = Key.INLINE, doc = "what it does") RsuStrategy strategy,

        @Key(value = "position", unit = Dimension.LENGTH, fallback = "0m", doc = "where it stands along the main line")
        double positionM,

        @Key(
                value = "period",
                unit = Dimension.PERIOD,
                fallback = "1s",
                positive = true,
                doc = "the time between its messages")
        Duration period)
        implements NodeSpec {}
