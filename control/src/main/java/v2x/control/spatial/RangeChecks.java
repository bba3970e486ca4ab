package v2x.control.spatial;

/** Range checks for what comes from a road or a neighbour, which can be a plugin's. Each refuses NaN and infinity too. */
final class RangeChecks {
    private RangeChecks() {}

    static void finite(String name, double value) {
        check(true, name, "finite", value);
    }

    static void positive(String name, double value) {
        check(value > 0, name, "positive", value);
    }

    static void nonNegative(String name, double value) {
        check(value >= 0, name, "zero or more", value);
    }

    private static void check(boolean inRange, String name, String range, double value) {
        if (!inRange || !Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be " + range + ", got " + value);
        }
    }
}
