package v2x.core.scenario;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.DelayModel;
import v2x.core.channel.LossModel;
import v2x.core.config.AddedKey;
import v2x.core.config.Key;
import v2x.core.units.Dimension;

/**
 * The keys of a link, wherever they stand: in {@code network}, on a side of a cellular network, or in an entry of {@code
 * links}. Null leaves a key as it is. A link on which nothing is set loses nothing and takes no time.
 */
public record LinkSettings(
        @Key(value = "loss", fallback = Key.ABSENT, doc = "the share of messages lost, or a loss model") @Nullable
        LossModel loss,

        @Key(value = "delay", fallback = Key.ABSENT, doc = "the delay of a message, or a delay model") @Nullable
        DelayModel delay,

        @Key(
                value = "jitter",
                fallback = Key.ABSENT,
                needsUnit = true,
                doc = "uniform within plus and minus this, added to the delay")
        @Nullable
        Duration jitter,

        @AddedKey
        @Key(
                value = "duplicate",
                unit = Dimension.SHARE,
                fallback = Key.ABSENT,
                doc = "the share of delivered messages that come twice")
        @Nullable
        Double duplicate,

        @AddedKey
        @Key(value = "rate", unit = Dimension.BIT_RATE, fallback = Key.ABSENT, min = 1, doc = "each link's bit rate")
        @Nullable
        Double rateBitsPerS,

        @AddedKey
        @Key(
                value = "message_size",
                unit = Dimension.SIZE,
                fallback = Key.ABSENT,
                positive = true,
                max = 262_144,
                doc = "what a message counts as against the rate")
        @Nullable
        Double messageBytes,

        @AddedKey
        @Key(
                value = "queue",
                fallback = Key.ABSENT,
                min = 1,
                doc = "how many messages a link with a rate holds; more are lost")
        @Nullable
        Integer queue,

        @AddedKey
        @Key(
                value = "limit",
                fallback = Key.ABSENT,
                min = 1,
                doc = "how many messages a link holds, delayed ones included; more are lost")
        @Nullable
        Integer limit,

        @AddedKey @Key(value = "trace", fallback = Key.ABSENT, doc = "recorded delay and loss, added to the above")
        Network.@Nullable Replay trace) {
    /** The defaults of {@code message_size} and {@code queue}, as under {@code network}. */
    public static final double USUAL_MESSAGE_BYTES = 200;

    public static final int USUAL_QUEUE = 1000;

    /** With only these three set. */
    public static LinkSettings of(Conditions conditions) {
        return new LinkSettings(
                conditions.loss(), conditions.delay(), conditions.jitter(), null, null, null, null, null, null);
    }

    /** The keys that an event can change. */
    public Conditions conditions() {
        return new Conditions(loss, delay, jitter);
    }

    /** These keys, with those of {@code under} where these are not set. */
    public LinkSettings over(LinkSettings under) {
        return new LinkSettings(
                loss != null ? loss : under.loss,
                delay != null ? delay : under.delay,
                jitter != null ? jitter : under.jitter,
                duplicate != null ? duplicate : under.duplicate,
                rateBitsPerS != null ? rateBitsPerS : under.rateBitsPerS,
                messageBytes != null ? messageBytes : under.messageBytes,
                queue != null ? queue : under.queue,
                limit != null ? limit : under.limit,
                trace != null ? trace : under.trace);
    }
}
