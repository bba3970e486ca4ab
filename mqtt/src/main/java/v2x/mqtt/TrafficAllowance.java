package v2x.mqtt;

/** A token bucket for the messages that a {@link StrayWatcher} may have a broker send it. */
final class TrafficAllowance {
    private static final int MESSAGES_PER_S = 2000;

    /** Lock-step runs as fast as it can, and this lets a short run through whole. */
    private static final int BURST_MESSAGES = 100_000;

    /** A larger message counts as several. */
    private static final int BYTES_PER_MESSAGE = 500;

    /** For the log. */
    static final String EXCESS = "more than " + MESSAGES_PER_S + " messages a second";

    private double left = BURST_MESSAGES;
    private long lastNanos;

    TrafficAllowance(long nowNanos) {
        lastNanos = nowNanos;
    }

    /** Charges a message, and says whether the allowance covers it. */
    boolean admits(int bytes, long nowNanos) {
        left = Math.min(BURST_MESSAGES, left + (double) (nowNanos - lastNanos) * MESSAGES_PER_S / 1e9);
        lastNanos = nowNanos;
        int messages = 1 + (bytes - 1) / BYTES_PER_MESSAGE;
        left -= messages;
        return left >= 0;
    }
}
