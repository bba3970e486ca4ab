package v2x.core.frame;

/**
 * A vehicle's change from one serving roadside unit to another.
 *
 * @param tick when it turned to the new one
 * @param positionM where it was then
 * @param unservedNanos the interruption, and any time before it in which the vehicle heard no unit
 */
public record Handover(long tick, String from, String to, double positionM, Cause cause, long unservedNanos) {
    /** Why it left the old unit. */
    public enum Cause {
        /** Another was nearer by more than the hysteresis. */
        NEARER,
        /** It drove out of its range. */
        RANGE,
        /** It no longer heard it. */
        TIMEOUT
    }
}
