package v2x.radio.loss;

import java.util.OptionalDouble;
import v2x.core.channel.Dice;
import v2x.core.channel.LossModel;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

/**
 * The interference model of Chen, <i>A Novel Approach of Connected and Automated Vehicle Control and Stochastic
 * Capacity Analysis Under On-ramp Merging Scenario</i>, 2021. A message arrives if S > threshold (I + noise): a product,
 * because the noise is normal about zero and could make a quotient's denominator negative.
 *
 * <p>The model is one of vehicles that hear those ahead. A sender behind meets the same interferers. A roadside unit is
 * taken to have a channel of its own, since at these powers it would hear nothing beyond the nearest vehicle.
 */
@TypeName(value = "sinr", doc = "a message must be stronger than the other vehicles ahead and the noise")
public record SinrLoss(
        @Key(
                value = "threshold",
                unit = Dimension.POWER_RATIO,
                fallback = "0.45",
                positive = true,
                doc = "the least ratio of signal to interference and noise; -3dB also works")
        double threshold,

        @Key(
                value = "power",
                fallback = "1000",
                positive = true,
                doc = "the power received at 1 m, in the unit of the noise")
        double power,

        @Key(value = "exponent", fallback = "2", min = 1, max = 10, doc = "the path-loss exponent")
        double exponent,

        @Key(value = "noise", fallback = "0.2", min = 0, doc = "the noise's standard deviation")
        double noise,

        @Key(
                value = "interferers",
                fallback = "5",
                min = 0,
                max = 100_000,
                doc = "how many of the nearest vehicles ahead send at once")
        int interferers,

        @Key(
                value = "rsu_loss",
                unit = Dimension.SHARE,
                fallback = "0%",
                doc = "the share lost to and from a roadside unit")
        double rsuLoss)
        implements LossModel {
    /** Vehicles side by side are no distance apart along the road, which would make the power infinite. */
    private static final double NEAREST_M = 1;

    @Override
    public Link open(Dice dice) {
        return message -> {
            if (!message.betweenVehicles()) {
                return dice.uniform(message.drawNumber()) < rsuLoss;
            }
            double disturbance = noise * dice.normal(message.drawNumber());
            for (double distanceM : message.othersAheadM(interferers)) {
                disturbance += powerAt(distanceM);
            }
            return powerAt(message.alongRoadM()) <= threshold * disturbance;
        };
    }

    private double powerAt(double distanceM) {
        return power * StrictMath.pow(Math.max(NEAREST_M, distanceM), -exponent);
    }

    @Override
    public OptionalDouble expectedLoss() {
        return OptionalDouble.empty();
    }

    @Override
    public boolean measuresAlongRoad() {
        return true;
    }

    @Override
    public boolean needsPositions() {
        return true;
    }
}
