package v2x.core.frame;

/**
 * What became of one message at one receiver. A message that is still in flight at the end of its round is reported
 * then, and again on delivery.
 *
 * @param tick when the outcome held
 * @param delayNanos the channel's delay, before it is rounded up to a tick
 * @param first whether this is the first report of the message, so that it counts as offered
 */
public record Reception(
        String sender,
        String kind,
        long seq,
        long sentTick,
        Outcome outcome,
        long tick,
        long delayNanos,
        boolean first) {
    public enum Outcome {
        DELIVERED,
        LOST,
        IN_FLIGHT
    }
}
