package v2x.results.metrics;

import org.HdrHistogram.Histogram;
import org.HdrHistogram.PackedHistogram;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.Reception;
import v2x.core.scenario.Timing;

/** The messages of one kind from one sender to one receiver. */
public final class LinkStats {
    private final String sender;
    private final String receiver;
    private final String kind;
    private final double tickMs;
    private long offered;
    private long delivered;
    private long lost;
    private long burst;
    private long bursts;
    private long longestBurst;
    private double delaySumNanos;
    private long longestDelayNanos;
    /** Made only once two delays differ, since a run can have millions of links. */
    private @Nullable Histogram delaysNanos;

    private final long firstTick;
    private long newestTick;
    private long lastTick;
    private long oldestAgeTicks;
    private double ageIntegralTicks2;

    LinkStats(String sender, String receiver, String kind, long firstTick, Timing timing) {
        this.sender = sender;
        this.receiver = receiver;
        this.kind = kind;
        tickMs = (double) timing.tickNanos() / 1e6;
        this.firstTick = firstTick;
        newestTick = firstTick;
        lastTick = firstTick;
    }

    void add(Reception message) {
        boolean isLost = message.outcome() == Reception.Outcome.LOST;
        if (message.first()) {
            offered++;
            lost += isLost ? 1 : 0;
            burst = isLost ? burst + 1 : 0;
            bursts += burst == 1 ? 1 : 0;
            longestBurst = Math.max(longestBurst, burst);
        }
        if (message.outcome() != Reception.Outcome.IN_FLIGHT) {
            ageUntil(message.tick());
        }
        if (message.outcome() == Reception.Outcome.DELIVERED) {
            newestTick = Math.max(newestTick, message.sentTick());
            addDelay(message.delayNanos());
        }
    }

    /** Adds another link's sums. A link that holds such sums takes no messages of its own. */
    void absorb(LinkStats other) {
        boolean uneven = other.delaysNanos != null || (delivered > 0 && other.longestDelayNanos != longestDelayNanos);
        if (other.delivered > 0 && (uneven || delaysNanos != null)) {
            Histogram delays = histogram();
            if (other.delaysNanos == null) {
                delays.recordValueWithCount(other.longestDelayNanos, other.delivered);
            } else {
                delays.add(other.delaysNanos);
            }
        }
        offered += other.offered;
        delivered += other.delivered;
        lost += other.lost;
        bursts += other.bursts;
        longestBurst = Math.max(longestBurst, other.longestBurst);
        delaySumNanos += other.delaySumNanos;
        longestDelayNanos = Math.max(longestDelayNanos, other.longestDelayNanos);
        lastTick += other.lastTick - other.firstTick;
        oldestAgeTicks = Math.max(oldestAgeTicks, other.oldestAgeTicks);
        ageIntegralTicks2 += other.ageIntegralTicks2;
    }

    private Histogram histogram() {
        if (delaysNanos == null) {
            delaysNanos = new PackedHistogram(2);
            delaysNanos.recordValueWithCount(longestDelayNanos, delivered);
        }
        return delaysNanos;
    }

    private void ageUntil(long tick) {
        if (tick > lastTick) {
            ageIntegralTicks2 += (double) (tick - lastTick) * ((double) (tick + lastTick) / 2 - (double) newestTick);
            oldestAgeTicks = Math.max(oldestAgeTicks, tick - newestTick);
            lastTick = tick;
        }
    }

    private void addDelay(long nanos) {
        if (delaysNanos != null || (delivered > 0 && nanos != longestDelayNanos)) {
            histogram().recordValue(nanos);
        }
        delivered++;
        delaySumNanos += (double) nanos;
        longestDelayNanos = Math.max(longestDelayNanos, nanos);
    }

    public String sender() {
        return sender;
    }

    public String receiver() {
        return receiver;
    }

    public String kind() {
        return kind;
    }

    public long offered() {
        return offered;
    }

    public long delivered() {
        return delivered;
    }

    public long lost() {
        return lost;
    }

    /** NaN if nothing was delivered. */
    public double meanDelayMs() {
        return delaySumNanos / (double) delivered / 1e6;
    }

    /** Within 1%, and never above the longest delay. NaN if nothing was delivered. */
    public double p99DelayMs() {
        long nanos = delaysNanos == null
                ? longestDelayNanos
                : Math.min(longestDelayNanos, delaysNanos.getValueAtPercentile(99));
        return delivered == 0 ? Double.NaN : (double) nanos / 1e6;
    }

    /** The age of information is the time since the newest delivered message was sent. */
    public double maxAgeMs() {
        return (double) oldestAgeTicks * tickMs;
    }

    public double meanAgeMs() {
        return ageIntegralTicks2 / (double) (lastTick - firstTick) * tickMs;
    }

    /** The mean number of messages lost in a row, or NaN if none was lost. */
    public double meanBurst() {
        return (double) lost / (double) bursts;
    }

    public long maxBurst() {
        return longestBurst;
    }
}
