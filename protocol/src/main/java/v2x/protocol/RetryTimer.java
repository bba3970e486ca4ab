package v2x.protocol;

/** Says when to ask again: soon at first, then less often, so that a slow peer is not buried in repeats. */
public final class RetryTimer {
    private static final long FIRST_WAIT_MS = 250;
    private static final long LONGEST_WAIT_MS = 2000;

    private long waitMs = FIRST_WAIT_MS;
    private long askedAtMs;

    public void reset(long nowMs) {
        waitMs = FIRST_WAIT_MS;
        askedAtMs = nowMs;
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
