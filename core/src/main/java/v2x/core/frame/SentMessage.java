package v2x.core.frame;

import org.jspecify.annotations.Nullable;

/**
 * Identifies one radio message. The hash of its bytes tells it from a foreign one with the same topic and number.
 *
 * @param ownBytes its size on the radio, or 0 if it counts as the scenario says. It is no part of its identity
 */
public record SentMessage(String topic, long seq, long fingerprint, int ownBytes) {
    /** With no size of its own. */
    public SentMessage(String topic, long seq, long fingerprint) {
        this(topic, seq, fingerprint, 0);
    }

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
