package v2x.radio.loss;

import java.util.OptionalDouble;
import v2x.core.channel.Dice;
import v2x.core.channel.LossModel;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

/** Each message has its own draw, so one that is lost at 20% is also lost at 30%. */
@TypeName(value = "independent", doc = "each message is lost with the same chance; written loss: 10%")
public record IndependentLoss(
        @Key(value = "mean", unit = Dimension.SHARE, doc = "the share of messages lost")
        double mean) implements LossModel {
    @Override
    public Link open(Dice dice) {
        return message -> dice.uniform(message.drawNumber()) < mean;
    }

    @Override
    public OptionalDouble expectedLoss() {
        return OptionalDouble.of(mean);
    }
}
