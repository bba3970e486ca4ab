package v2x.radio.delay;

import v2x.core.InputException;
import v2x.core.channel.DelayModel;
import v2x.core.channel.Dice;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

/** A least delay plus a Gamma-distributed wait. Shape 2 is the GammaRandomDelay of Eclipse MOSAIC. */
@TypeName(value = "gamma", doc = "a least delay plus a skewed wait")
public record GammaDelay(
        @Key(value = "mean", unit = Dimension.TIME, needsUnit = true, doc = "the mean delay")
        double meanS,

        @Key(value = "min", unit = Dimension.TIME, fallback = "0ms", needsUnit = true, doc = "the least delay")
        double minS,

        @Key(value = "shape", fallback = "2", min = 0.01, max = 1e6, doc = "1 is exponential, and more is narrower")
        double shape)
        implements DelayModel, MeanDelay {
    public GammaDelay {
        if (meanS < minS) {
            throw new InputException("a mean of %s lies below min, which is %s. Raise mean, or lower min."
                    .formatted(Dimension.TIME.format(meanS), Dimension.TIME.format(minS)));
        }
    }

    @Override
    public Link open(Dice dice) {
        return message -> minS + (meanS - minS) * dice.gamma(message.drawNumber(), shape) / shape;
    }
}
