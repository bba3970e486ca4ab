package v2x.core.frame;

import org.jspecify.annotations.Nullable;
import v2x.core.channel.LossCause;

/**
 * What became of one message at one receiver. A message that is still in flight at the end of its round is reported
 * then, and again on delivery. On a shared radio it may also be lost later.
 *
 * @param tick when the outcome held
 * @param delayNanos the channel's delay, before it is rounded up to a tick, or {@link #UNDECIDED}
 * @param first whether this is the first report of the message, so that it counts as offered
 * @param cause null unless it is lost
 */
public record Reception(
        String sender,
        String kind,
        long seq,
        long sentTick,
        Outcome outcome,
        long tick,
        long delayNanos,
        boolean first,
        @Nullable LossCause cause) {
    /** The delay of a message that still waits for a shared radio's verdict. */
    public static final long UNDECIDED = -1;

    /** Where only the link can lose a message. */
    public Reception(
            String sender,
            String kind,
            long seq,
            long sentTick,
            Outcome outcome,
            long tick,
            long delayNanos,
            boolean first) {
        this(
                sender,
                kind,
                seq,
                sentTick,
                outcome,
                tick,
                delayNanos,
                first,
                outcome == Outcome.LOST ? LossCause.LINK : null);
    }

    public enum Outcome {
        DELIVERED,
        LOST,
        IN_FLIGHT
    }
}
