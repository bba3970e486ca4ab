package v2x.core.channel;

import java.util.List;

/**
 * What a shared radio counted in one round, background stations included. Messages of the warm-up are left out.
 *
 * @param frames those that ended
 * @param dropped the messages that were dropped before they were sent
 * @param lateFrames the frames that ended after the border that follows their message
 * @param delayMicros the sum over the frames, from hand-over to the frame's end
 * @param byDistance {@link #BINS} bins of all pairs of stations, subscribed or not
 * @param busy the windows that ended, those of the warm-up too
 */
public record RadioSums(
        long frames,
        long dropped,
        long lateFrames,
        long delayMicros,
        List<DistanceBin> byDistance,
        List<BusyWindow> busy) {
    public static final int BINS = 20;

    /** Bin k is centred on k times this. */
    public static final double BIN_WIDTH_M = 25;

    /** The bin of a distance, which is {@link #BINS} or more beyond the last. */
    public static int binOf(double distanceM) {
        return (int) (distanceM / BIN_WIDTH_M + 0.5);
    }

    /** What became of the messages between stations at one distance, by {@link LossCause}. */
    public record DistanceBin(long delivered, long queue, long range, long halfDuplex, long collision) {
        public long offered() {
            return delivered + queue + range + halfDuplex + collision;
        }
    }

    /** The stations' busy ratios over the 100 ms that end at {@code endS}. */
    public record BusyWindow(double endS, int stations, double sum, double sumOfSquares, double max) {}
}
