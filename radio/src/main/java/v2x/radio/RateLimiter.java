package v2x.radio;

/** A link's bit rate, with a bounded queue before it. */
final class RateLimiter {
    private final double bitsPerS;
    private final double usualBytes;
    private final InFlightLimit queue;
    private long freeAtNanos;

    RateLimiter(double bitsPerS, double usualBytes, int capacity) {
        this.usualBytes = usualBytes;
        this.bitsPerS = bitsPerS;
        queue = new InFlightLimit(capacity);
    }

    /** The time until a message has waited and been sent, or {@link RadioReceiver#LOST} if the queue is full. */
    long passNanos(long nowNanos, int ownBytes) {
        if (queue.isFull(nowNanos)) {
            return RadioReceiver.LOST;
        }
        double bytes = ownBytes > 0 ? ownBytes : usualBytes;
        freeAtNanos = Math.max(nowNanos, freeAtNanos) + Math.max(1, Math.round(bytes * Byte.SIZE / bitsPerS * 1e9));
        queue.hold(freeAtNanos);
        return freeAtNanos - nowNanos;
    }
}
