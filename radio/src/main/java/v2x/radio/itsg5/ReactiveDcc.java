package v2x.radio.itsg5;

/** The reactive approach of ETSI TS 102 687 V1.2.1, table A.1: five states, each with its own gap. */
public final class ReactiveDcc implements DccGate {
    private static final double[] FROM_BUSY_RATIO = {0, 0.3, 0.4, 0.5, 0.6};
    private static final long[] GAP_MICROS = {100_000, 200_000, 400_000, 500_000, 1_000_000};

    private int state;
    private long opensMicros;

    public long gapMicros() {
        return GAP_MICROS[state];
    }

    @Override
    public long opensMicros() {
        return opensMicros;
    }

    @Override
    public void pass(long nowMicros, long airtimeMicros) {
        opensMicros = nowMicros + gapMicros();
    }

    @Override
    public void measure(long nowMicros, double busyRatio) {
        if (busyRatio < FROM_BUSY_RATIO[state]) {
            state--;
        } else if (state + 1 < FROM_BUSY_RATIO.length && busyRatio >= FROM_BUSY_RATIO[state + 1]) {
            state++;
        }
    }
}
