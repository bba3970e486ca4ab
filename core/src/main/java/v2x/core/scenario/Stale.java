package v2x.core.scenario;

import java.time.Duration;
import v2x.core.config.Key;

/** How a vehicle treats a neighbour between messages. */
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
    public enum Policy {
        EXTRAPOLATE,
        HOLD,
        PLAN
    }

    public enum Fallback {
        NONE,
        ACC
    }
}
