package v2x.results.metrics;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.LossCause;
import v2x.core.channel.RadioSums;
import v2x.monitor.metrics.RadioFigures.DeliveryAtDistance;

/** What became of the messages in each of the bins of {@link RadioSums}. */
@SuppressWarnings("EnumOrdinal") // an EnumMap would box every count
final class DeliveryByDistance {
    private static final int DELIVERED = LossCause.values().length;

    /** By bin, then by cause, with the delivered last. */
    private final long[][] counts = new long[RadioSums.BINS][DELIVERED + 1];

    /** {@code cause} is null for a delivered message. */
    void add(int bin, @Nullable LossCause cause) {
        counts[bin][cause == null ? DELIVERED : cause.ordinal()]++;
    }

    void add(List<RadioSums.DistanceBin> bins) {
        for (int bin = 0; bin < Math.min(bins.size(), RadioSums.BINS); bin++) {
            RadioSums.DistanceBin more = bins.get(bin);
            counts[bin][DELIVERED] += more.delivered();
            counts[bin][LossCause.QUEUE.ordinal()] += more.queue();
            counts[bin][LossCause.RANGE.ordinal()] += more.range();
            counts[bin][LossCause.HALF_DUPLEX.ordinal()] += more.halfDuplex();
            counts[bin][LossCause.COLLISION.ordinal()] += more.collision();
        }
    }

    List<DeliveryAtDistance> figures() {
        return IntStream.range(0, RadioSums.BINS).mapToObj(this::figures).toList();
    }

    private DeliveryAtDistance figures(int bin) {
        long[] own = counts[bin];
        long offered = 0;
        for (long count : own) {
            offered += count;
        }
        return new DeliveryAtDistance(
                bin * RadioSums.BIN_WIDTH_M,
                offered,
                own[DELIVERED],
                MinMax.finite((double) own[DELIVERED] / (double) offered),
                own[LossCause.QUEUE.ordinal()],
                own[LossCause.RANGE.ordinal()],
                own[LossCause.HALF_DUPLEX.ordinal()],
                own[LossCause.COLLISION.ordinal()],
                own[LossCause.LINK.ordinal()]);
    }
}
