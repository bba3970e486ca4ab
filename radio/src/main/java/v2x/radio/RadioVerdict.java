package v2x.radio;

import org.jspecify.annotations.Nullable;
import v2x.core.channel.LossCause;

/**
 * What a shared radio did with one message at one subscriber.
 *
 * @param cause null if it was delivered
 */
public record RadioVerdict(
        String receiver,
        String topic,
        long seq,
        long delayNanos,
        @Nullable LossCause cause) {}
