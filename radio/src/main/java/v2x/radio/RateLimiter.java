package v2x.radio;

/** A link's bit rate, with a bounded queue before it. */
final class RateLimiter {
    private final long serviceNanos;
    private final int capacity;
    private long freeAtNanos;

    RateLimiter(double bitsPerS, double messageBytes, int capacity) {
        serviceNanos = Math.max(1, Math.round(messageBytes * Byte.SIZE / bitsPerS * 1e9));
        this.capacity = capacity;
    }

    /** The time until a message has waited and been sent, or {@link RadioReceiver#LOST} if the queue is full. */
    long passNanos(long nowNanos) {
        long waitNanos = Math.max(0, freeAtNanos - nowNanos);
        if ((waitNanos + serviceNanos - 1) / serviceNanos >= capacity) {
            return RadioReceiver.LOST;
        }
        freeAtNanos = nowNanos + waitNanos + serviceNanos;
        return waitNanos + serviceNanos;
    }
}
