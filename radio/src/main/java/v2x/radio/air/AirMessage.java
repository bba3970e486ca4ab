package v2x.radio.air;

import org.jspecify.annotations.Nullable;
import v2x.core.channel.Dice;
import v2x.core.channel.RadioModel.RadioMessage;

/**
 * A message of a node or of the background, on its way to the air.
 *
 * @param bytes the whole frame
 * @param createdMicros its border, or for the background the start of its beacon period
 * @param handOverMicros when it reaches the sender's radio. Its delay counts from here
 * @param source what takes the subscribers' verdicts. The background has none
 */
public record AirMessage<S extends RadioStation>(
        S sender,
        String topic,
        long seq,
        int bytes,
        long createdMicros,
        long handOverMicros,
        @Nullable RadioMessage source) {
    public AirMessage<S> handedOverAfter(long offsetMicros) {
        return new AirMessage<>(sender, topic, seq, bytes, createdMicros, createdMicros + offsetMicros, source);
    }

    /** Dice of this message's own. */
    public Dice dice(String purpose) {
        return Dice.of(
                sender.identity()
                                .dice()
                                .asOf(1000 * createdMicros)
                                .forPurpose(topic)
                                .key()
                        + seq,
                purpose);
    }
}
