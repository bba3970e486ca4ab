package v2x.protocol;

import org.jspecify.annotations.Nullable;
import v2x.input.scenario.LiveEvent;

/** What somebody who watches a run asks of its conductor. */
public record ControlRequest(
        Operation kind, @Nullable Double amount, @Nullable LiveEvent event) {
    public enum Operation {
        /** Have the vehicles report their outlooks, and change nothing else. */
        LOOK,
        /** The same, and pause, and follow the wall clock from then on, {@code amount} times as fast if that is given. */
        ATTEND,
        PAUSE,
        RESUME,
        /** Pause after {@code amount} more rounds. */
        STEP,
        /** Simulate {@code amount} seconds in each one on the wall, or as many as can be if that is null. */
        SPEED,
        /** Let {@code event} begin at the next border. */
        EVENT,
        /** End the run at the last border that it has reached. */
        STOP
    }

    public static ControlRequest of(Operation kind) {
        return new ControlRequest(kind, null, null);
    }
}
