package v2x.radio.itsg5;

import v2x.radio.air.Power;
import v2x.radio.air.RadioStation;

/** What one station's receiver makes of the frames around it: carrier sense, and the lock on one of them. */
final class ItsG5Receiver {
    /** How long it takes to notice a frame. Until then a stronger one takes the lock, and a frame that is due starts. */
    static final int DETECTION_MICROS = 8;

    /** This much keeps the medium busy, even if the frames' starts were missed. */
    private static final long ENERGY_THRESHOLD = Power.ofDbm(-65);

    private static final long NO_FRAME = -1;

    private final long sensitivity;
    private long totalPower;
    private long sendsUntilMicros;
    private long lockedFrame = NO_FRAME;
    private long lockedMicros;
    private long lockedPower;
    private long worstInterference;

    ItsG5Receiver(long sensitivity) {
        this.sensitivity = sensitivity;
    }

    void frameStarts(long frame, long power, long nowMicros) {
        totalPower += power;
        boolean locks = lockedFrame == NO_FRAME
                ? power >= sensitivity && nowMicros >= sendsUntilMicros
                : power > lockedPower && nowMicros - lockedMicros < DETECTION_MICROS;
        if (locks) {
            lockedFrame = frame;
            lockedMicros = nowMicros;
            lockedPower = power;
            worstInterference = 0;
        }
        worstInterference = Math.max(worstInterference, totalPower - lockedPower);
    }

    void frameEnds(long frame, long power) {
        totalPower -= power;
        if (lockedFrame == frame) {
            lockedFrame = NO_FRAME;
        }
    }

    void sendUntil(long endMicros) {
        sendsUntilMicros = endMicros;
        lockedFrame = NO_FRAME;
    }

    boolean isBusy(long nowMicros) {
        return lockedFrame != NO_FRAME || nowMicros < sendsUntilMicros || totalPower >= ENERGY_THRESHOLD;
    }

    boolean hasSentAfter(long timeMicros) {
        return sendsUntilMicros > timeMicros;
    }

    /** The greatest sum of all other frames at any moment of this one, if it still holds the lock. */
    long interference(long frame) {
        return lockedFrame == frame ? worstInterference : RadioStation.NOT_DECODED;
    }
}
