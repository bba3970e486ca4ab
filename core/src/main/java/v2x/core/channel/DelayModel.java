package v2x.core.channel;

import v2x.core.config.Choice;

/** Decides how long a link holds a message. The radio adds the jitter, and cuts the sum off at zero. */
@Choice(value = "delay model", shorthand = "constant")
public interface DelayModel {
    /** A fresh link, which may keep memory. It is asked once for each message, lost or not, in send order. */
    Link open(Dice dice);

    default boolean needsPositions() {
        return false;
    }

    interface Link {
        double delayS(Transmission message);
    }
}
