package v2x.control.schedule;

/** Timed arrival at a line at a distance {@code d}, from a speed {@code v}: equations 8 and 9 of Ding et al. */
public record ArrivalLaw(double topMps, double accelMps2, double brakeMps2) {
    /** With less than this to spare, only full effort is on time. */
    private static final double SPARE_S = 0.05;

    /** The acceleration a(s) = jerk s + start has the least integral of a squared among those with this end speed. */
    public record Approach(double endSpeedMps, double startMps2, double jerkMps3) {}

    public double leastTimeS(double d, double v) {
        double shortMps = topMps - v;
        return (topMps * topMps - v * v) / (2 * accelMps2) < d
                ? d / topMps + shortMps * shortMps / (2 * accelMps2 * topMps)
                : (Math.sqrt(v * v + 2 * accelMps2 * d) - v) / accelMps2;
    }

    /** The time that it loses past the line, because it cannot be at top speed there. */
    public double startLossS(double d, double v) {
        double shortMps = topMps - Math.min(topMps, Math.sqrt(v * v + 2 * accelMps2 * d));
        return shortMps * shortMps / (2 * accelMps2 * topMps);
    }

    /** Arrives in {@code t} seconds, at the highest speed that keeps both ends within the limits. */
    public Approach approach(double d, double v, double t) {
        double byAccel = (accelMps2 * t + 6 * d / t - 2 * v) / 4;
        double byBrake = (brakeMps2 * t + 6 * d / t - 4 * v) / 2;
        double end = Math.max(0, Math.min(topMps, Math.min(byAccel, byBrake)));
        return new Approach(
                end, 6 * d / (t * t) - (4 * v + 2 * end) / t, 6 * (v + end) / (t * t) - 12 * d / (t * t * t));
    }

    public double desiredMps2(double d, double v, double t) {
        return t <= leastTimeS(d, v) + SPARE_S ? accelMps2 : approach(d, v, t).startMps2();
    }
}
