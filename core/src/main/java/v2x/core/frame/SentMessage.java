package v2x.core.frame;

import org.jspecify.annotations.Nullable;

/** Identifies one radio message. The hash of its bytes tells it from a foreign one with the same topic and number. */
public record SentMessage(String topic, long seq, long fingerprint) {
    // Spelt out, because a JVM takes longer to generate a record's own than a node takes for a hundred rounds.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SentMessage that
                && seq == that.seq
                && fingerprint == that.fingerprint
                && topic.equals(that.topic);
    }

    @Override
    public int hashCode() {
        return 31 * topic.hashCode() + Long.hashCode(seq ^ fingerprint);
    }
}
