package v2x.radio.delay;

import v2x.core.channel.DelayModel;
import v2x.core.channel.Dice;
import v2x.core.channel.Transmission;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

/** The same delay for every message. */
@TypeName(value = "constant", doc = "every message takes the same time; written delay: 20ms")
public record ConstantDelay(
        @Key(value = "mean", unit = Dimension.TIME, needsUnit = true, doc = "the delay")
        double meanS) implements DelayModel, DelayModel.Link, MeanDelay {
    @Override
    public Link open(Dice dice) {
        return this;
    }

    @Override
    public double delayS(Transmission message) {
        return meanS;
    }
}
