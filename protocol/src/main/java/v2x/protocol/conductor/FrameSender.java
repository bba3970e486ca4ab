package v2x.protocol.conductor;

import v2x.protocol.EmuMessage;
import v2x.protocol.RetransmitQueue;

/** The frames on their way to the monitor. Each is kept until the monitor confirms it. */
final class FrameSender {
    private final RetransmitQueue<EmuMessage.Frame> frames;
    private final int mostUnconfirmed;

    /** In real time a full queue of frames holds up the sensors but not the vehicles, so the monitor gets far more slack. */
    FrameSender(RemoteProcess monitor, boolean realtime) {
        frames = new RetransmitQueue<>(monitor::tell);
        mostUnconfirmed = realtime ? 2048 : 64;
    }

    void add(EmuMessage.Frame frame, long nowMs) {
        frames.send(frame, nowMs);
    }

    /** Says whether the monitor has made progress, or lacks nothing. */
    boolean confirm(long held, long nowMs) {
        return frames.confirm(held, nowMs) || frames.unconfirmed() == 0;
    }

    void repeatIfDue(long nowMs) {
        frames.repeatIfDue(nowMs);
    }

    boolean full() {
        return frames.unconfirmed() >= mostUnconfirmed;
    }

    long frames() {
        return frames.sent();
    }
}
