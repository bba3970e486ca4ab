package v2x.radio.itsg5;

/** The adaptive approach of ETSI TS 102 687 V1.2.1, section 5.4: LIMERIC steers each station's share of the airtime. */
public final class AdaptiveDcc implements DccGate {
    private static final double ALPHA = 0.016;
    private static final double BETA = 0.0012;
    private static final double TARGET_BUSY_RATIO = 0.68;
    private static final double GREATEST_FALL = 0.00025;
    private static final double GREATEST_RISE = 0.0005;
    private static final double LEAST_DUTY_CYCLE = 0.0006;
    private static final double GREATEST_DUTY_CYCLE = 0.03;
    private static final double SHORTEST_GAP_MICROS = 25_000;
    private static final double LONGEST_GAP_MICROS = 1_000_000;

    private double dutyCycle = 0.0153;
    private long measurements;
    private double previousBusyRatio;
    private double smoothedBusyRatio;
    private long shutMicros;
    private long opensMicros;
    private long lastAirtimeMicros;

    /** The standard's delta: the share of time in which the station may send. */
    public double dutyCycle() {
        return dutyCycle;
    }

    @Override
    public long opensMicros() {
        return opensMicros;
    }

    @Override
    public void pass(long nowMicros, long airtimeMicros) {
        shutMicros = nowMicros;
        lastAirtimeMicros = airtimeMicros;
        shutFor((double) airtimeMicros / dutyCycle);
    }

    @Override
    public void measure(long nowMicros, double busyRatio) {
        if (++measurements % 2 == 1) {
            previousBusyRatio = busyRatio;
            return;
        }
        double mean = (previousBusyRatio + busyRatio) / 2;
        smoothedBusyRatio = measurements == 2 ? mean : (smoothedBusyRatio + mean) / 2;
        double offset = clamp(BETA * (TARGET_BUSY_RATIO - smoothedBusyRatio), -GREATEST_FALL, GREATEST_RISE);
        dutyCycle = clamp((1 - ALPHA) * dutyCycle + offset, LEAST_DUTY_CYCLE, GREATEST_DUTY_CYCLE);
        if (nowMicros < opensMicros) {
            // Equation B.2: the rest of the gap follows the new duty cycle. Without it, the stations' gates stay
            // bunched.
            double shareLeft = (double) (opensMicros - nowMicros) / (double) (opensMicros - shutMicros);
            shutFor((double) (nowMicros - shutMicros) + (double) lastAirtimeMicros / dutyCycle * shareLeft);
        }
    }

    private void shutFor(double gapMicros) {
        opensMicros = shutMicros + Math.round(clamp(gapMicros, SHORTEST_GAP_MICROS, LONGEST_GAP_MICROS));
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(value, most));
    }
}
