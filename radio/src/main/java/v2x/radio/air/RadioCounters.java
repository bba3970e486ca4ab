package v2x.radio.air;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.LossCause;
import v2x.core.channel.RadioSums;
import v2x.core.channel.RadioSums.BusyWindow;
import v2x.core.channel.RadioSums.DistanceBin;

/** Counts towards one {@link RadioSums}. */
final class RadioCounters {
    private static final int DELIVERED = LossCause.values().length;

    private final long[][] outcomesByBin = new long[RadioSums.BINS][DELIVERED + 1];
    private final List<BusyWindow> busy = new ArrayList<>();
    private long frames;
    private long dropped;
    private long lateFrames;
    private long delayMicros;

    void addFrame(long frameDelayMicros, boolean late) {
        frames++;
        delayMicros += frameDelayMicros;
        lateFrames += late ? 1 : 0;
    }

    void addDropped() {
        dropped++;
    }

    /** Counts one message at one receiver, unless that lies beyond the last bin. */
    void addPair(int bin, @Nullable LossCause cause) {
        if (bin < RadioSums.BINS) {
            outcomesByBin[bin][cause == null ? DELIVERED : indexOf(cause)]++;
        }
    }

    void addBusyRatios(double endS, List<? extends RadioStation> stations) {
        int measured = 0;
        double sum = 0;
        double sumOfSquares = 0;
        double max = 0;
        for (RadioStation station : stations) {
            if (!Double.isNaN(station.busyRatio)) {
                measured++;
                sum += station.busyRatio;
                sumOfSquares += station.busyRatio * station.busyRatio;
                max = Math.max(max, station.busyRatio);
            }
        }
        if (measured > 0) {
            busy.add(new BusyWindow(endS, measured, sum, sumOfSquares, max));
        }
    }

    RadioSums sums() {
        List<DistanceBin> byDistance = Stream.of(outcomesByBin)
                .map(counts -> new DistanceBin(
                        counts[DELIVERED],
                        counts[indexOf(LossCause.QUEUE)],
                        counts[indexOf(LossCause.RANGE)],
                        counts[indexOf(LossCause.HALF_DUPLEX)],
                        counts[indexOf(LossCause.COLLISION)]))
                .toList();
        return new RadioSums(frames, dropped, lateFrames, delayMicros, byDistance, List.copyOf(busy));
    }

    @SuppressWarnings("EnumOrdinal") // the index never leaves this class
    private static int indexOf(LossCause cause) {
        return cause.ordinal();
    }
}
