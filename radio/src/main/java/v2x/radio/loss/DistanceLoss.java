package v2x.radio.loss;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.Dice;
import v2x.core.channel.LossModel;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

/**
 * Nakagami-m fading about a log-distance path loss. The power received is Gamma-distributed with shape m, and its mean
 * is (range/d)^exponent times the threshold. Each message fades on its own, and nothing interferes.
 */
@TypeName(value = "distance", doc = "loss grows with distance: Nakagami fading over log-distance path loss")
public record DistanceLoss(
        @Key(
                value = "range",
                unit = Dimension.LENGTH,
                fallback = Key.ABSENT,
                positive = true,
                doc = "where the mean power meets the threshold; if given, it replaces the three keys in dB")
        @Nullable
        Double rangeM,

        @Key(value = "exponent", fallback = "2", min = 1, max = 10, doc = "the path-loss exponent; 2 is free space")
        double exponent,

        @Key(
                value = "m",
                fallback = "1",
                min = 0.1,
                max = 1e6,
                doc = "the fading's shape: 1 is Rayleigh, and more is steadier")
        double m,

        @Key(
                value = "power_dbm",
                unit = Dimension.POWER_LEVEL,
                fallback = "20",
                min = -300,
                max = 300,
                doc = "the power sent, in dBm")
        double powerDbm,

        @Key(
                value = "threshold_dbm",
                unit = Dimension.POWER_LEVEL,
                fallback = "-85",
                min = -300,
                max = 300,
                doc = "the weakest power understood, in dBm")
        double thresholdDbm,

        @Key(
                value = "loss_at_1m_db",
                unit = Dimension.ATTENUATION,
                fallback = "47.85",
                min = 0,
                max = 300,
                doc = "the path loss at 1 m, in dB; the default is for 5.89 GHz")
        double lossAt1mDb)
        implements LossModel {
    @Override
    public Link open(Dice dice) {
        double reachM =
                rangeM != null ? rangeM : StrictMath.pow(10, (powerDbm - lossAt1mDb - thresholdDbm) / (10 * exponent));
        return message ->
                dice.gamma(message.drawNumber(), m) < m * StrictMath.pow(message.distanceM() / reachM, exponent);
    }

    @Override
    public OptionalDouble expectedLoss() {
        return OptionalDouble.empty();
    }

    @Override
    public boolean needsPositions() {
        return true;
    }
}
