package v2x.core.speed;

/**
 * {@link Math#min} and {@link Math#max}, bit for bit. Those take a dozen cycles each, to mind NaN and the sign of zero,
 * and a tick waits for seven in a row. A branch that nearly always goes the same way takes none.
 */
public final class FastMinMax {
    private FastMinMax() {}

    public static double min(double a, double b) {
        return a < b ? a : b < a ? b : Math.min(a, b);
    }

    public static double max(double a, double b) {
        return a > b ? a : b > a ? b : Math.max(a, b);
    }
}
