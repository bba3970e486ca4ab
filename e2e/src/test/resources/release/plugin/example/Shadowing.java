package example;

import java.util.OptionalDouble;
import v2x.core.channel.Dice;
import v2x.core.channel.LossModel;
import v2x.core.channel.Transmission;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

/** A loss model with memory that uses positions and each kind of draw. */
@TypeName(value = "shadowing", doc = "loses a message beyond a range that varies by chance")
public record Shadowing(
        @Key(value = "range", unit = Dimension.LENGTH, fallback = "150m", positive = true, doc = "the usual reach")
        double rangeM)
        implements LossModel {

    @Override
    public boolean needsPositions() {
        return true;
    }

    @Override
    public OptionalDouble expectedLoss() {
        return OptionalDouble.empty();
    }

    @Override
    public Link open(Dice dice) {
        Dice shadow = dice.forPurpose("shadow");
        Dice fading = dice.forPurpose("fading");
        return new Link() {
            private boolean lost;

            @Override
            public boolean loses(Transmission message) {
                long tick = message.sentTick();
                double reachM = rangeM * (1 + 0.2 * shadow.normal(tick)) * fading.gamma(tick, 2) / 2;
                double distanceM = message.betweenVehicles() ? message.distanceM() : message.alongRoadM() / 2;
                lost = distanceM > reachM || dice.uniform(tick) < (lost ? 0.5 : 0.05);
                return lost;
            }
        };
    }
}
