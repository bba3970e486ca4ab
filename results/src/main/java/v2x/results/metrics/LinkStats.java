package v2x.results.metrics;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.PackedHistogram;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.LossCause;
import v2x.core.frame.Reception;
import v2x.core.scenario.Timing;
import v2x.monitor.metrics.RadioFigures.InterReceptionFigures;

/**
 * The messages of one kind from one sender to one receiver on one network. Its age of information is the time since the newest
 * delivered message was sent, or since the link opened if that is later. Sums are brought up to date only at a delivery,
 * so each figure takes the tick up to which it is wanted.
 */
public final class LinkStats {
    public static final String COLUMNS =
            "sender,receiver,kind,offered,delivered,lost,mean_delay_ms,p99_delay_ms,max_age_ms,mean_age_ms,mean_burst,max_burst,open_s"
                    + ",mean_inter_reception_ms,p99_inter_reception_ms,max_inter_reception_ms"
                    + ",lost_queue,lost_range,lost_half_duplex,lost_collision,lost_link,network";

    private static final long NO_DELIVERY = -1;

    final String sender;
    final String receiver;
    final String kind;
    final String network;
    /** -1 if the sender has gone, and for sums of links. */
    final int senderSlot;

    final InterReceptionTimes interReceptions = new InterReceptionTimes();
    long offered;
    long delivered;
    private final Timing timing;
    /** Made only once a message is lost or undecided. */
    private @Nullable LinkLosses losses;

    private double delaySumNanos;
    private long longestDelayNanos;
    /** Made only once two delays differ, since a run can have millions of links. */
    private @Nullable Histogram delaysNanos;

    /** That of the span that has not been ended yet, if there is one. */
    private @Nullable SenderPresence presence;

    private long startTick;
    private long newestTick;
    /** Up to where the age has been summed. */
    private long lastTick;

    /** Of the span that is open. */
    private long lastDeliveryTick = NO_DELIVERY;

    private long endedSpansTicks;
    private long oldestAgeTicks;
    private double ageIntegralTicks2;

    /** One that holds the sums of other links. */
    LinkStats(String sender, String receiver, String kind, String network, Timing timing) {
        this(sender, -1, receiver, kind, network, timing);
    }

    LinkStats(String sender, int senderSlot, String receiver, String kind, String network, Timing timing) {
        this.sender = sender;
        this.senderSlot = senderSlot;
        this.receiver = receiver;
        this.kind = kind;
        this.network = network;
        this.timing = timing;
    }

    boolean isOpen() {
        return presence != null && presence.endTick == Long.MAX_VALUE;
    }

    void open(long tick, SenderPresence ofSender) {
        presence = ofSender;
        startTick = Math.max(tick, lastTick); // in real time, a message can be reported late
        newestTick = startTick;
        lastTick = startTick;
        lastDeliveryTick = NO_DELIVERY;
    }

    /** Ends its span, if it has one: at this tick, or when the sender left if that was earlier. */
    void end(long tick, Consumer<LinkSpan> onSpanEnd) {
        if (presence != null) {
            ageUntil(tick);
            endedSpansTicks += lastTick - startTick;
            spanUntil(tick).ifPresent(onSpanEnd);
            presence = null;
        }
    }

    /** The span that has not been ended yet. */
    Optional<LinkSpan> spanUntil(long tick) {
        return presence == null
                ? Optional.empty()
                : Optional.of(new LinkSpan(sender, receiver, kind, network, startTick, spanEnd(tick)));
    }

    /** The inter-reception times leave out the messages sent before {@code warmUpTicks}. */
    void add(Reception message, long warmUpTicks) {
        offered += message.first() ? 1 : 0;
        if (message.outcome() == Reception.Outcome.DELIVERED) {
            ageUntil(message.tick());
            newestTick = Math.max(newestTick, message.sentTick());
            addDelay(message.delayNanos());
            if (isOpen() && message.sentTick() >= warmUpTicks) {
                addDelivery(message.tick());
            }
        }
    }

    /** Call it for each report too, with a round's in the order of sending. */
    void addToLosses(Reception message) {
        if (losses != null || LinkLosses.beginWith(message)) {
            losses().add(message);
        }
    }

    private void addDelivery(long tick) {
        if (lastDeliveryTick != NO_DELIVERY) {
            interReceptions.add(tick - lastDeliveryTick, 1);
        }
        lastDeliveryTick = tick;
    }

    /** Adds another link's sums. A link that holds such sums takes no messages of its own. */
    void absorb(LinkStats other, long tick) {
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
        delaySumNanos += other.delaySumNanos;
        interReceptions.absorb(other.interReceptions);
        longestDelayNanos = Math.max(longestDelayNanos, other.longestDelayNanos);
        absorbAgesAndLosses(other, tick);
    }

    void absorbAgesAndLosses(LinkStats other, long tick) {
        if (other.losses != null) {
            losses().absorb(other.losses);
        }
        endedSpansTicks += other.openTicks(tick);
        oldestAgeTicks = Math.max(oldestAgeTicks, other.oldestAgeTicks(tick));
        ageIntegralTicks2 += other.ageIntegralTicks2(tick);
    }

    private LinkLosses losses() {
        if (losses == null) {
            losses = new LinkLosses();
        }
        return losses;
    }

    long lost() {
        return losses == null ? 0 : losses.lost();
    }

    /** A copy that takes every undecided message to be in flight. */
    LinkLosses lossesSoFar() {
        var soFar = new LinkLosses();
        if (losses != null) {
            soFar.absorb(losses);
        }
        return soFar;
    }

    private Histogram histogram() {
        if (delaysNanos == null) {
            delaysNanos = new PackedHistogram(2);
            delaysNanos.recordValueWithCount(longestDelayNanos, delivered);
        }
        return delaysNanos;
    }

    private void ageUntil(long tick) {
        ageIntegralTicks2 = ageIntegralTicks2(tick);
        oldestAgeTicks = oldestAgeTicks(tick);
        lastTick = spanEnd(tick);
    }

    private long spanEnd(long tick) {
        return presence == null ? lastTick : Math.max(lastTick, Math.min(tick, presence.endTick));
    }

    private double ageIntegralTicks2(long tick) {
        long end = spanEnd(tick);
        return ageIntegralTicks2 + (double) (end - lastTick) * ((double) (end + lastTick) / 2 - (double) newestTick);
    }

    private long oldestAgeTicks(long tick) {
        return presence == null ? oldestAgeTicks : Math.max(oldestAgeTicks, spanEnd(tick) - newestTick);
    }

    private long openTicks(long tick) {
        return endedSpansTicks + (presence == null ? 0 : spanEnd(tick) - startTick);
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
    List<Object> cells(long tick) {
        double meanDelayMs = delaySumNanos / (double) delivered / 1e6;
        LinkLosses soFar = lossesSoFar();
        InterReceptionFigures between = interReceptions.figures(timing);
        return List.of(
                sender,
                receiver,
                kind,
                offered,
                delivered,
                soFar.lost(),
                meanDelayMs,
                p99DelayMs(),
                maxAgeMs(tick),
                meanAgeMs(tick),
                soFar.meanBurst(),
                soFar.longestBurst(),
                timing.seconds(openTicks(tick)),
                between == null ? Double.NaN : between.mean(),
                between == null ? Double.NaN : between.p99(),
                between == null ? Double.NaN : between.max(),
                soFar.lost(LossCause.QUEUE),
                soFar.lost(LossCause.RANGE),
                soFar.lost(LossCause.HALF_DUPLEX),
                soFar.lost(LossCause.COLLISION),
                soFar.lost(LossCause.LINK),
                network);
    }

    /** Within 1%, and never above the longest delay. */
    private double p99DelayMs() {
        long nanos = delaysNanos == null
                ? longestDelayNanos
                : Math.min(longestDelayNanos, delaysNanos.getValueAtPercentile(99));
        return delivered == 0 ? Double.NaN : (double) nanos / 1e6;
    }

    double maxAgeMs(long tick) {
        return (double) (oldestAgeTicks(tick) * timing.tickNanos()) / 1e6;
    }

    /** The mean over the time for which it was open, or NaN if that is none. */
    double meanAgeMs(long tick) {
        return ageIntegralTicks2(tick) / (double) openTicks(tick) * ((double) timing.tickNanos() / 1e6);
    }
}
