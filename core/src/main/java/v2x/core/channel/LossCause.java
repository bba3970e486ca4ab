package v2x.core.channel;

import java.util.Locale;

/** Why a receiver did not get a message. The first that fits counts. */
public enum LossCause {
    /** Dropped before it was sent. */
    QUEUE,
    /** Too weak, even with no other frame on the air. */
    RANGE,
    /** The receiver was sending. */
    HALF_DUPLEX,
    /** Lost on the air in any other way. */
    COLLISION,
    /** Lost to the link's loss model, a trace, {@code drop} or an event. */
    LINK;

    /** As the results write it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
