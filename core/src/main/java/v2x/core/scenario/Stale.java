package v2x.core.scenario;

import java.time.Duration;
import v2x.core.config.Key;

/** How a vehicle estimates a neighbour between its messages, and what it does when they stop. */
public record Stale(
        @Key(
                value = "policy",
                fallback = "extrapolate",
                doc = "move a neighbour on from its last state, hold it there, or read its last plan")
        Policy policy,

        @Key(value = "timeout", fallback = "3s", positive = true, doc = "the age at which a neighbour counts as silent")
        Duration timeout,

        @Key(
                value = "fallback",
                fallback = "none",
                doc = "what drives while a neighbour that the controller needs is silent")
        Fallback fallback) {
    /** How a neighbour's present motion is estimated. */
    public enum Policy {
        /** Moved on from its last state. */
        EXTRAPOLATE,
        /** Its last state, unchanged. */
        HOLD,
        /** Read from the last trajectory that it published. */
        PLAN
    }

    /** What drives while a neighbour that the controller needs has timed out. */
    public enum Fallback {
        /** The controller, on its estimates. */
        NONE,
        /** Adaptive cruise control, by the sensors alone. */
        ACC
    }
}
