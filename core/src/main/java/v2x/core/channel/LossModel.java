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

    /** Whether it reads {@link Transmission#othersAheadM} or {@link Transmission#alongRoadM}, which a SUMO network lacks. */
    default boolean measuresAlongRoad() {
        return false;
    }

    /**
     * Whether {@link #open} gets the same dice for all links between two nodes, of every kind and in both directions. If
     * it then draws by {@link Transmission#sentS} alone, their messages share one fate.
     */
    default boolean sharedByPair() {
        return false;
    }

    interface Link {
        boolean loses(Transmission message);
    }
}
