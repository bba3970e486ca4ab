package v2x.core.channel;

import java.util.OptionalDouble;
import v2x.core.config.Choice;

/** Decides which messages a link loses. */
@Choice(value = "loss model", shorthand = "independent")
public interface LossModel {
    /** A fresh link, which may keep memory. It is asked once for each message, in send order. */
    Link open(Dice dice);

    /** The share lost in the long run, where the parameters alone determine it. */
    OptionalDouble expectedLoss();

    default boolean needsPositions() {
        return false;
    }

    interface Link {
        boolean loses(Transmission message);
    }
}
