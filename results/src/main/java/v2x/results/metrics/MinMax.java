package v2x.results.metrics;

import org.jspecify.annotations.Nullable;

/** The least and greatest of some numbers. It is infinite and inverted while empty, and ignores NaN. */
public final class MinMax {
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    public void add(double low, double high) {
        min = low < min ? low : min;
        max = high > max ? high : max;
    }

    public void add(double value) {
        add(value, value);
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    /** The extreme of no values is infinite, and summary.json gives it as null. */
    static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
