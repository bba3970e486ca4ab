package v2x.radio.loss;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.channel.Dice;
import v2x.core.channel.LossModel;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

/** The two-state chain with a loss of its own in each state, as in netem's {@code loss gemodel p r 1-h 1-k}. */
@TypeName(value = "gilbert-elliott", doc = "a good and a bad state, each with its own loss")
public record GilbertElliottLoss(
        @Key(
                value = "p",
                unit = Dimension.SHARE,
                fallback = Key.ABSENT,
                doc = "the chance of turning bad, for each message")
        @Nullable
        Double p,

        @Key(value = "r", unit = Dimension.SHARE, doc = "the chance of turning good, for each message")
        double r,

        @Key(value = "loss_bad", unit = Dimension.SHARE, fallback = "100%", doc = "the share lost while bad")
        double lossBad,

        @Key(value = "loss_good", unit = Dimension.SHARE, fallback = "0%", doc = "the share lost while good")
        double lossGood,

        @Key(
                value = "mean",
                unit = Dimension.SHARE,
                fallback = Key.ABSENT,
                doc = "the share lost in all; if given, it decides p")
        @Nullable
        Double mean)
        implements LossModel {
    private static final double ROUNDING = 1e-12;

    public GilbertElliottLoss {
        if (toBad(p, r, lossBad, lossGood, mean) + r == 0) {
            throw new InputException(
                    "with p and r both zero the state never changes, so no loss follows from them. Raise r.");
        }
    }

    @Override
    public Link open(Dice dice) {
        return new TwoStateChain(dice, toBad(p, r, lossBad, lossGood, mean), r, lossGood, lossBad);
    }

    @Override
    public OptionalDouble expectedLoss() {
        return OptionalDouble.of(
                mean != null ? mean : meanLoss(toBad(p, r, lossBad, lossGood, null), r, lossBad, lossGood));
    }

    private static double meanLoss(double p, double r, double lossBad, double lossGood) {
        return (p * lossBad + r * lossGood) / (p + r);
    }

    private static double toBad(@Nullable Double p, double r, double lossBad, double lossGood, @Nullable Double mean) {
        if (mean == null) {
            if (p == null) {
                throw new InputException("it needs p or mean. Add one, as in {type: gilbert-elliott, p: 2%, r: 20%}.");
            }
            return p;
        }
        if (r == 0) {
            throw new InputException("with r zero the link stays bad, so mean cannot be chosen. Raise r.");
        }
        double solved = mean == lossGood ? 0 : r * (mean - lossGood) / (lossBad - mean);
        if (solved < 0 || solved > 1 + ROUNDING) {
            double always = Math.rint(1e4 * meanLoss(1, r, lossBad, lossGood)) / 1e4;
            throw new InputException(
                    "no p gives a mean of %s: with this r, loss_good and loss_bad it lies between %s and %s. Change mean, or one of those."
                            .formatted(
                                    Dimension.SHARE.format(mean),
                                    Dimension.SHARE.format(Math.min(lossGood, always)),
                                    Dimension.SHARE.format(Math.max(lossGood, always))));
        }
        return solved;
    }
}
