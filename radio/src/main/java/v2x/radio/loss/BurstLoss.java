package v2x.radio.loss;

import java.util.OptionalDouble;
import v2x.core.InputException;
import v2x.core.channel.Dice;
import v2x.core.channel.LossModel;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

/** Gilbert's chain, which loses all while bad and nothing while good: r = 1/length and p = r mean/(1 - mean). */
@TypeName(value = "burst", doc = "messages are lost in runs of a given mean length")
public record BurstLoss(
        @Key(value = "mean", unit = Dimension.SHARE, doc = "the share of messages lost")
        double mean,

        @Key(value = "length", fallback = "5", min = 1, doc = "the mean number of messages lost in a row")
        double lengthMessages)
        implements LossModel {
    private static final double ROUNDING = 1e-12;

    public BurstLoss {
        if (mean >= 1) {
            throw new InputException(
                    "a mean of 100% is one burst without end. To lose every message, write loss: 100%.");
        }
        // A message arrives between any two bursts, which bounds the share lost.
        if (mean > lengthMessages / (lengthMessages + 1) + ROUNDING) {
            throw new InputException(
                    "bursts of length %s cannot lose %s of messages. Lower mean to %s%%, or raise length to %s."
                            .formatted(
                                    Dimension.NUMBER.format(lengthMessages),
                                    Dimension.SHARE.format(mean),
                                    Dimension.NUMBER.format(
                                            Math.floor(1000 * lengthMessages / (lengthMessages + 1)) / 10),
                                    Dimension.NUMBER.format(Math.ceil(mean / (1 - mean) - ROUNDING))));
        }
    }

    @Override
    public Link open(Dice dice) {
        double toGood = 1 / lengthMessages;
        return new TwoStateChain(dice, toGood * mean / (1 - mean), toGood, 0, 1);
    }

    @Override
    public OptionalDouble expectedLoss() {
        return OptionalDouble.of(mean);
    }
}
