package v2x.radio.loss;

import java.util.OptionalDouble;
import v2x.core.channel.Dice;
import v2x.core.channel.LossModel;
import v2x.core.channel.Transmission;
import v2x.core.config.Key;
import v2x.core.config.TypeName;

/** Loss with no chance in it, for experiments that must be worked out by hand. */
@TypeName(value = "periodic", doc = "delivers the first message and then one in every so many")
public record PeriodicLoss(
        @Key(value = "one_in", min = 1, doc = "5 delivers every fifth message")
        int oneIn) implements LossModel {
    @Override
    public Link open(Dice dice) {
        return new Link() {
            private long offered;

            @Override
            public boolean loses(Transmission message) {
                return offered++ % oneIn != 0;
            }
        };
    }

    @Override
    public OptionalDouble expectedLoss() {
        return OptionalDouble.of(1 - 1.0 / oneIn);
    }
}
