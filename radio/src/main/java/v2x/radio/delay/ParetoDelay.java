package v2x.radio.delay;

import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.channel.DelayModel;
import v2x.core.channel.Dice;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

/** A heavy tail: P(delay > min + x) = (1 + x/scale)^-shape, with scale = (mean - min)(shape - 1). */
@TypeName(value = "pareto", doc = "mostly short, with a heavy tail of long delays")
public record ParetoDelay(
        @Key(value = "mean", unit = Dimension.TIME, needsUnit = true, doc = "the mean delay, before max cuts it")
        double meanS,

        @Key(value = "shape", fallback = "3", doc = "the tail's exponent, above 1; less is heavier")
        double shape,

        @Key(
                value = "min",
                unit = Dimension.TIME,
                fallback = Key.ABSENT,
                needsUnit = true,
                doc = "the least delay; mean * (shape - 1) / shape if left out")
        @Nullable
        Double minS,

        @Key(
                value = "max",
                unit = Dimension.TIME,
                fallback = Key.ABSENT,
                needsUnit = true,
                doc = "longer delays are cut to this")
        @Nullable
        Double maxS)
        implements DelayModel, MeanDelay {
    public ParetoDelay {
        if (shape <= 1) {
            throw new InputException("a shape of 1 or less has no finite mean. Raise it above 1, as in shape: 3.");
        }
        if (minS != null && meanS < minS) {
            throw new InputException("a mean of %s lies below min, which is %s. Raise mean, or lower min."
                    .formatted(Dimension.TIME.format(meanS), Dimension.TIME.format(minS)));
        }
        if (maxS != null && meanS > maxS) {
            throw new InputException("a mean of %s lies above max, which is %s. Lower mean, or raise max."
                    .formatted(Dimension.TIME.format(meanS), Dimension.TIME.format(maxS)));
        }
    }

    @Override
    public Link open(Dice dice) {
        double leastS = minS != null ? minS : meanS * (shape - 1) / shape;
        double mostS = maxS != null ? maxS : Double.POSITIVE_INFINITY;
        double scaleS = (meanS - leastS) * (shape - 1);
        return message -> {
            double excess = StrictMath.pow(1 - dice.uniform(message.drawNumber()), -1 / shape) - 1;
            return Math.min(mostS, leastS + scaleS * excess);
        };
    }
}
