package v2x.radio.delay;

import v2x.core.channel.DelayModel;
import v2x.core.channel.Dice;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

/** A stand-in for relaying and retries, which take longer the farther a message goes. */
@TypeName(value = "distance", doc = "grows in proportion to the distance")
public record DistanceDelay(
        @Key(
                value = "base",
                unit = Dimension.TIME,
                fallback = "0ms",
                needsUnit = true,
                doc = "the delay at no distance")
        double baseS,

        @Key(value = "per_km", unit = Dimension.TIME, needsUnit = true, doc = "what each kilometre adds")
        double perKmS)
        implements DelayModel {
    @Override
    public Link open(Dice dice) {
        return message -> baseS + perKmS * message.distanceM() / 1000;
    }

    @Override
    public boolean needsPositions() {
        return true;
    }
}
