package v2x.radio.delay;

import v2x.core.channel.DelayModel;
import v2x.core.channel.Dice;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

/** The radio cuts negative draws off at zero, which raises the mean once the deviation nears it. */
@TypeName(value = "normal", doc = "a bell curve, cut off at zero")
public record NormalDelay(
        @Key(value = "mean", unit = Dimension.TIME, needsUnit = true, doc = "the mean delay")
        double meanS,

        @Key(value = "deviation", unit = Dimension.TIME, needsUnit = true, doc = "the standard deviation")
        double deviationS)
        implements DelayModel, MeanDelay {
    @Override
    public Link open(Dice dice) {
        return message -> meanS + deviationS * dice.normal(message.drawNumber());
    }
}
