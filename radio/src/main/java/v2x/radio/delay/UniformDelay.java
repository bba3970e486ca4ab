package v2x.radio.delay;

import v2x.core.InputException;
import v2x.core.channel.DelayModel;
import v2x.core.channel.Dice;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

/** Every delay within mean ± spread is equally likely. */
@TypeName(value = "uniform", doc = "evenly spread to either side of a mean")
public record UniformDelay(
        @Key(value = "mean", unit = Dimension.TIME, needsUnit = true, doc = "the mean delay")
        double meanS,

        @Key(value = "spread", unit = Dimension.TIME, needsUnit = true, doc = "how far it reaches to either side")
        double spreadS)
        implements DelayModel, MeanDelay {
    public UniformDelay {
        if (spreadS > meanS) {
            throw new InputException(
                    "a spread of %s about a mean of %s would give negative delays. Lower spread, or raise mean."
                            .formatted(Dimension.TIME.format(spreadS), Dimension.TIME.format(meanS)));
        }
    }

    @Override
    public Link open(Dice dice) {
        return message -> meanS + spreadS * (2 * dice.uniform(message.drawNumber()) - 1);
    }
}
