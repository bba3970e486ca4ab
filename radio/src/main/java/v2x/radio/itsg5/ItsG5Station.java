package v2x.radio.itsg5;

import org.jspecify.annotations.Nullable;
import v2x.radio.air.AirFrame;
import v2x.radio.air.RadioChannel;
import v2x.radio.air.RadioStation;
import v2x.radio.air.StationIdentity;
import v2x.radio.air.StationIdentity.StationRole;

/** The parts of one 802.11p station. A message passes the gate, if there is one, then the queue, then the back-off. */
final class ItsG5Station extends RadioStation {
    final ItsG5Receiver receiver;
    final Backoff backoff;
    final @Nullable DccGate gate;
    final TransmitQueue atGate = new TransmitQueue();
    final TransmitQueue queue = new TransmitQueue();

    /** Whether an event waits to look at its back-off. */
    boolean hasStartEvent;

    private boolean busy;
    private long busySinceMicros;
    private long busyMicros;

    ItsG5Station(StationIdentity identity, ItsG5Radio radio, long sensitivity) {
        super(identity);
        receiver = new ItsG5Receiver(sensitivity);
        backoff = new Backoff(radio.access());
        gate = identity.role() == StationRole.RSU ? null : radio.dcc().newGate();
    }

    /** Call after each change at the receiver. It returns whether the medium has just turned idle. */
    boolean senseCarrier(long nowMicros) {
        if (busy == receiver.isBusy(nowMicros)) {
            return false;
        }
        busy = !busy;
        if (busy) {
            busySinceMicros = nowMicros;
            backoff.mediumTurnsBusy(nowMicros);
        } else {
            busyMicros += nowMicros - busySinceMicros;
            backoff.mediumTurnsIdle(nowMicros);
        }
        return !busy;
    }

    @Override
    protected boolean sentDuring(AirFrame<?> frame) {
        return receiver.hasSentAfter(frame.startMicros());
    }

    @Override
    protected long interference(AirFrame<?> frame, long power) {
        return receiver.interference(frame.number());
    }

    @Override
    protected double takeBusyRatio(long nowMicros) {
        long inWindowMicros = busyMicros + (busy ? nowMicros - busySinceMicros : 0);
        busyMicros = 0;
        busySinceMicros = nowMicros;
        return (double) inWindowMicros / RadioChannel.BUSY_WINDOW_MICROS;
    }
}
