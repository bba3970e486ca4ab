package v2x.core.scenario;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.DelayModel;
import v2x.core.channel.LossModel;
import v2x.core.config.Key;

/** The loss, delay and jitter that a rule or an event gives a link. Null leaves the link's own. */
public record Conditions(
        @Key(value = "loss", fallback = Key.ABSENT, doc = "the loss meanwhile") @Nullable
        LossModel loss,

        @Key(value = "delay", fallback = Key.ABSENT, doc = "the delay meanwhile") @Nullable
        DelayModel delay,

        @Key(value = "jitter", fallback = Key.ABSENT, needsUnit = true, doc = "the jitter meanwhile") @Nullable
        Duration jitter) {
    /** Whether a model depends on where sender and receiver are. */
    public boolean needsPositions() {
        return (loss != null && loss.needsPositions()) || (delay != null && delay.needsPositions());
    }
}
