package v2x.protocol;

/** Says when to ask again: soon at first, then less often, so that a slow peer is not buried in repeats. */
public final class RetryTimer {
    private static final long FIRST_WAIT_MS = 250;
    private static final long LONGEST_WAIT_MS = 2000;

    private long waitMs = FIRST_WAIT_MS;
    private long askedAtMs;
    private long firstWaitMs = FIRST_WAIT_MS;
    private long resetAtMs;

    public void reset(long nowMs) {
        waitMs = firstWaitMs;
        resetAtMs = nowMs;
        askedAtMs = nowMs;
    }

    /** The next question waits twice as long as this one took, since a large run's rounds are slow without any loss. */
    public void answered(long nowMs) {
        firstWaitMs = Math.max(FIRST_WAIT_MS, Math.min(LONGEST_WAIT_MS, 2 * (nowMs - resetAtMs)));
    }

    public boolean due(long nowMs) {
        if (nowMs - askedAtMs < waitMs) {
            return false;
        }
        askedAtMs = nowMs;
        waitMs = Math.min(LONGEST_WAIT_MS, waitMs * 2);
        return true;
    }
}
