package v2x.radio.air;

/** Evenly spaced quantiles of the standard normal distribution, so that a normal draw is one look-up. */
final class NormalQuantiles {
    static final int COUNT = 4096;

    private static final double[] QUANTILES = new double[COUNT];

    static {
        // Newton's method, from each quantile to the next one out.
        double x = 0;
        for (int k = COUNT / 2; k < COUNT; k++) {
            for (double step = 1; Math.abs(step) > 1e-9; x += step) {
                double density = StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
                step = ((k + 0.5) / COUNT - 0.5) / density - series(x);
            }
            QUANTILES[k] = x;
            QUANTILES[COUNT - 1 - k] = -x;
        }
    }

    private NormalQuantiles() {}

    /** The quantile (k + 1/2) / {@link #COUNT}. */
    static double at(int k) {
        return QUANTILES[k];
    }

    /** x + x^3/3 + x^5/(3 * 5) + ..., which times the density is the probability between 0 and x. */
    private static double series(double x) {
        double sum = 0;
        double term = x;
        for (int divisor = 3; sum + term != sum; divisor += 2) {
            sum += term;
            term *= x * x / divisor;
        }
        return sum;
    }
}
