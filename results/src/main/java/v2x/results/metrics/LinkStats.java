package v2x.results.metrics;

import java.util.List;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.PackedHistogram;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.Reception;
import v2x.core.scenario.Timing;

/** The messages of one kind from one sender to one receiver. */
public final class LinkStats {
    public static final String COLUMNS =
            "sender,receiver,kind,offered,delivered,lost,mean_delay_ms,p99_delay_ms,max_age_ms,mean_age_ms,mean_burst,max_burst";

    final String sender;
    final String receiver;
    final String kind;
    long offered;
    long delivered;
    long lost;
    long longestBurst;
    private final double tickMs;
    private long burst;
    private long bursts;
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

    /** Its row of links.csv. The delays are NaN if nothing was delivered, and the mean burst if nothing was lost. */
    public List<Object> cells() {
        double meanDelayMs = delaySumNanos / (double) delivered / 1e6;
        double meanBurst = (double) lost / (double) bursts;
        return List.of(
                sender,
                receiver,
                kind,
                offered,
                delivered,
                lost,
                meanDelayMs,
                p99DelayMs(),
                maxAgeMs(),
                meanAgeMs(),
                meanBurst,
                longestBurst);
    }

    /** Within 1%, and never above the longest delay. */
    private double p99DelayMs() {
        long nanos = delaysNanos == null
                ? longestDelayNanos
                : Math.min(longestDelayNanos, delaysNanos.getValueAtPercentile(99));
        return delivered == 0 ? Double.NaN : (double) nanos / 1e6;
    }

    /** The age of information is the time since the newest delivered message was sent. */
    double maxAgeMs() {
        return (double) oldestAgeTicks * tickMs;
    }

    double meanAgeMs() {
        return ageIntegralTicks2 / (double) (lastTick - firstTick) * tickMs;
    }
}
