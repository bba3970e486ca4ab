package v2x.results.metrics;

/** When a vehicle's spacing error last came within the band, found between borders by interpolation. */
final class SettlingTime {
    static final double BAND_M = 3;

    private boolean judged;
    private double excessM;

    /** Takes the error at the next border. Returns the share of the round after which it entered the band, or NaN. */
    double entry(double errorM) {
        double beforeM = excessM;
        excessM = Math.abs(errorM) - BAND_M;
        judged = true;
        return beforeM > 0 && excessM <= 0 ? beforeM / (beforeM - excessM) : Double.NaN;
    }

    /** Whether the vehicle has aimed for a spacing at all. */
    boolean judged() {
        return judged;
    }

    boolean settled() {
        return judged && excessM <= 0;
    }
}
