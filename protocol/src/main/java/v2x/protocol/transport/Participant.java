package v2x.protocol.transport;

import org.jspecify.annotations.Nullable;
import v2x.network.protocol.Status;
import v2x.protocol.EmuMessage;

/** A process's part in a run, as a state machine that one thread drives. Times are on that thread's own clock. */
public interface Participant {
    void start(long nowMs);

    void onMessage(Envelope envelope, long nowMs);

    /** Called every few milliseconds, for heartbeats, repeats and timeouts. */
    void onTime(long nowMs);

    /** How soon it wants {@link #onTime}, if that is to be sooner than usual. */
    default long untilDueNanos() {
        return Long.MAX_VALUE;
    }

    /** Whether it only waits for messages, so that {@link #onTime} may come ten times a second and no more. */
    default boolean onlyWaits() {
        return false;
    }

    /** Asks it to wind up because of something outside the protocol, such as Ctrl-C. */
    void stop(Status status, String cause);

    /** How the run ended for it, or null while it goes on. */
    EmuMessage.@Nullable End end();
}
