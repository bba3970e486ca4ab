package v2x.gateway;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Proves that the broker passes the run's CAMs on, by waiting for one to come back. MQTT 3.1.1 refuses in silence, and
 * a test message would reach applications as a broken CAM or a false vehicle.
 */
final class CamDeliveryCheck {
    private static final int MOST_REMEMBERED = 100_000;

    private final Set<Integer> sentHashes = new HashSet<>();
    private long firstSentNanos;
    private volatile boolean proven;

    void sent(byte[] payload) {
        if (!proven && sentHashes.size() < MOST_REMEMBERED) {
            firstSentNanos = sentHashes.isEmpty() ? System.nanoTime() : firstSentNanos;
            sentHashes.add(Arrays.hashCode(payload));
        }
    }

    /** Returns whether this is the first CAM to come back. */
    boolean provenBy(byte[] payload) {
        if (proven || !sentHashes.contains(Arrays.hashCode(payload))) {
            return false;
        }
        sentHashes.clear();
        proven = true;
        return true;
    }

    boolean proven() {
        return proven;
    }

    /** Whether CAMs have gone out, the first at least this long ago, and none is back. */
    boolean unansweredFor(long ms) {
        return !sentHashes.isEmpty() && System.nanoTime() - firstSentNanos >= ms * 1_000_000;
    }
}
