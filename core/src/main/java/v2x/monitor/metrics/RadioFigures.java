package v2x.monitor.metrics;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.LossCause;

/**
 * The field {@code radio} of summary.json, which leaves out the radio's warm-up. The figures from {@code cbr} to {@code
 * delayMs} need a shared radio that counts.
 *
 * @param throughputKbps what reached its subscribers, summed over them
 * @param pairs what {@code byDistance} covers: {@link #ALL_PAIRS} or {@link #SUBSCRIBED_PAIRS}
 * @param pdrAt each bin's {@code pdr} under a name that a requirement can use, such as {@code 100m}
 */
public record RadioFigures(
        @Nullable BusyRatioFigures cbr,
        @Nullable Double sentShare,
        @Nullable Double lateShare,
        @Nullable Double delayMs,
        @Nullable InterReceptionFigures interReceptionMs,
        @Nullable Double throughputKbps,
        String pairs,
        Map<String, @Nullable Double> pdrAt,
        List<DeliveryAtDistance> byDistance) {
    public static final String ALL_PAIRS = "all";
    public static final String SUBSCRIBED_PAIRS = "subscribed";

    /** The channel busy ratio, over stations and windows of 100 ms. */
    public record BusyRatioFigures(double mean, double deviation, double max) {}

    /** The time between two deliveries on a link. */
    public record InterReceptionFigures(double mean, double p99, double max) {}

    /** The messages between stations that were about {@code distanceM} apart. {@code pdr} is the share delivered. */
    public record DeliveryAtDistance(
            double distanceM,
            long offered,
            long delivered,
            @Nullable Double pdr,
            long lostQueue,
            long lostRange,
            long lostHalfDuplex,
            long lostCollision,
            long lostLink) {
        public long lost(LossCause cause) {
            return switch (cause) {
                case QUEUE -> lostQueue;
                case RANGE -> lostRange;
                case HALF_DUPLEX -> lostHalfDuplex;
                case COLLISION -> lostCollision;
                case LINK -> lostLink;
            };
        }
    }
}
