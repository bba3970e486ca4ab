package v2x.radio.ltev2x;

import java.util.Arrays;

/** What one station sensed in the last second. Its answers are about a subframe of the coming period. */
final class SensingHistory {
    /** Every allowed period divides this. */
    private static final int SUBFRAMES = 1000;

    private final int period;
    private final int subchannels;

    /** NaN where the station was sending, or not there yet. */
    private final float[] totalPowers;

    // These two cover the last period.
    private final long[] reservationPowers;
    private final boolean[] sent;

    /** {@code period} is in subframes. */
    SensingHistory(int period, int subchannels) {
        this.period = period;
        this.subchannels = subchannels;
        totalPowers = new float[SUBFRAMES * subchannels];
        Arrays.fill(totalPowers, Float.NaN);
        reservationPowers = new long[period * subchannels];
        sent = new boolean[period];
    }

    /** Takes every subframe in turn, with the sum of all frames and the strongest reservation on each subchannel. */
    void record(long subframe, boolean sending, long[] totals, long[] reservations) {
        int inSecond = (int) (subframe % SUBFRAMES);
        int inPeriod = inSecond % period;
        sent[inPeriod] = sending;
        for (int subchannel = 0; subchannel < subchannels; subchannel++) {
            totalPowers[inSecond * subchannels + subchannel] = sending ? Float.NaN : (float) totals[subchannel];
            reservationPowers[inPeriod * subchannels + subchannel] = sending ? 0 : reservations[subchannel];
        }
    }

    boolean sentAPeriodBefore(long subframe) {
        return sent[(int) (subframe % period)];
    }

    /** The power of the reservation that it heard a period before, or zero. */
    long reservationPower(SidelinkResource resource) {
        return reservationPowers[indexInPeriod(resource)];
    }

    /** The mean power one, two and more periods before, or zero if it listened in none of those subframes. */
    double meanPower(SidelinkResource resource) {
        double sum = 0;
        int heard = 0;
        for (int i = indexInPeriod(resource); i < totalPowers.length; i += period * subchannels) {
            if (!Float.isNaN(totalPowers[i])) {
                sum += totalPowers[i];
                heard++;
            }
        }
        return heard == 0 ? 0 : sum / heard;
    }

    private int indexInPeriod(SidelinkResource resource) {
        return (int) (resource.subframe() % period) * subchannels + resource.subchannel();
    }
}
