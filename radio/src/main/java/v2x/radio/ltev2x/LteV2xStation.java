package v2x.radio.ltev2x;

import org.jspecify.annotations.Nullable;
import v2x.radio.air.AirFrame;
import v2x.radio.air.Power;
import v2x.radio.air.RadioChannel;
import v2x.radio.air.RadioStation;
import v2x.radio.air.StationIdentity;
import v2x.radio.ltev2x.SidelinkScheduler.ScheduledFrame;

/** One sidelink station, and what it hears in the current subframe. */
final class LteV2xStation extends RadioStation {
    /** A reservation is in the control part of a frame, which is understood at a lower SINR than the message. */
    private static final double LEAST_RESERVATION_SINR = Power.ratioOfDb(-5);

    final SensingHistory history;
    final SidelinkScheduler scheduler;

    private final long sensitivity;
    private final long noise;
    private boolean sending;
    private int busyResources;

    // By subchannel.
    private final long[] totalPowers;
    private final long[] reservationPowers;

    LteV2xStation(StationIdentity identity, ResourceSelection selection, double keep, long noise) {
        super(identity);
        this.noise = noise;
        sensitivity = selection.sensitivity();
        history = new SensingHistory(selection.period(), selection.subchannels());
        scheduler = new SidelinkScheduler(selection, history, keep);
        totalPowers = new long[selection.subchannels()];
        reservationPowers = new long[selection.subchannels()];
    }

    /** Returns what it sends in the subframe. */
    @Nullable
    ScheduledFrame beginSubframe(long subframe) {
        ScheduledFrame frame = scheduler.take(subframe);
        sending = frame != null;
        return frame;
    }

    void addPower(int subchannel, long power) {
        totalPowers[subchannel] += power;
    }

    /** Call once the powers of all the subframe's frames are added. */
    void hearReservation(int subchannel, long power) {
        if (power >= sensitivity
                && (double) power >= LEAST_RESERVATION_SINR * (double) (noise + totalPowers[subchannel] - power)) {
            reservationPowers[subchannel] = Math.max(reservationPowers[subchannel], power);
        }
    }

    void endSubframe(long subframe) {
        history.record(subframe, sending, totalPowers, reservationPowers);
        for (int subchannel = 0; subchannel < totalPowers.length; subchannel++) {
            busyResources += totalPowers[subchannel] >= sensitivity ? 1 : 0;
            totalPowers[subchannel] = 0;
            reservationPowers[subchannel] = 0;
        }
    }

    @Override
    protected boolean sentDuring(AirFrame<?> frame) {
        return sending;
    }

    @Override
    protected long interference(AirFrame<?> frame, long power) {
        return totalPowers[frame.subchannel()] - power;
    }

    @Override
    protected double takeBusyRatio(long nowMicros) {
        long resources = RadioChannel.BUSY_WINDOW_MICROS / LteV2xMedium.SUBFRAME_MICROS * totalPowers.length;
        double ratio = busyResources / (double) resources;
        busyResources = 0;
        return ratio;
    }
}
