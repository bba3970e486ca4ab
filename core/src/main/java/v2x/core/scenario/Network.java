package v2x.core.scenario;

import java.time.Duration;
import v2x.core.channel.DelayModel;
import v2x.core.channel.LossModel;
import v2x.core.config.Key;

/** The radio channel, which acts on every link. */
public record Network(
        @Key(
                value = "beacon",
                fallback = "100ms",
                positive = true,
                needsUnit = true,
                doc = "the time between a vehicle's states")
        Duration beacon,

        @Key(value = "loss", fallback = "0%", doc = "the share of messages lost, or a loss model")
        LossModel loss,

        @Key(value = "delay", fallback = "0ms", doc = "the delay of a message, or a delay model")
        DelayModel delay,

        @Key(
                value = "jitter",
                fallback = "0ms",
                needsUnit = true,
                doc = "uniform within plus and minus this, added to the delay")
        Duration jitter) {
    public boolean needsPositions() {
        return loss.needsPositions() || delay.needsPositions();
    }
}
