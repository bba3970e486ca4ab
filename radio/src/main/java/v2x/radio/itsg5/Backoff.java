package v2x.radio.itsg5;

/** When the message at the head of a station's queue may start, as the medium turns busy and idle. */
final class Backoff {
    static final long NEVER = Long.MAX_VALUE;

    private static final int SLOT_MICROS = 13;
    private static final long LONG_AGO_MICROS = -1_000_000;

    private final int aifsMicros;
    private boolean busy;
    private long idleSinceMicros = LONG_AGO_MICROS;
    private boolean waiting;
    private long slotsLeft;
    private long dueMicros = NEVER;

    Backoff(AccessCategory access) {
        aifsMicros = access.aifsMicros;
    }

    /** {@link #NEVER} without a message, or while the count is frozen. For one message it never becomes earlier. */
    long dueMicros() {
        return dueMicros;
    }

    /** A message reaches the head of the queue. It needs its slots only if the medium has not been idle for AIFS. */
    void begin(long nowMicros, int slots) {
        waiting = true;
        slotsLeft = slots;
        if (!busy) {
            dueMicros = nowMicros - idleSinceMicros >= aifsMicros ? nowMicros : countedDownMicros();
        }
    }

    /** The message has started. */
    void end() {
        waiting = false;
        dueMicros = NEVER;
    }

    void mediumTurnsBusy(long nowMicros) {
        busy = true;
        long noticedMicros = nowMicros + ItsG5Receiver.DETECTION_MICROS;
        if (dueMicros != NEVER && dueMicros >= noticedMicros) {
            slotsLeft -= Math.max(0, (noticedMicros - 1 - idleSinceMicros - aifsMicros) / SLOT_MICROS);
            dueMicros = NEVER;
        }
    }

    void mediumTurnsIdle(long nowMicros) {
        busy = false;
        idleSinceMicros = nowMicros;
        if (waiting && dueMicros == NEVER) {
            dueMicros = countedDownMicros();
        }
    }

    private long countedDownMicros() {
        return idleSinceMicros + aifsMicros + SLOT_MICROS * slotsLeft;
    }
}
