package v2x.study.reproduce;

import java.util.List;

/** The numbers from one to another, both included. */
record ClosedRange(double min, double max) {
    /** So that 0.1 + 0.2 lies within 0.3. */
    private static final double ROUNDING = 1e-9;

    /** Reads {@code [FROM, TO]}. A key that is left out allows any number. */
    static ClosedRange window(PaperKeys keys, String key) {
        if (!keys.has(key)) {
            return new ClosedRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        List<Double> ends = keys.items(key).stream().map(PaperKeys::number).toList();
        if (ends.size() != 2 || ends.get(0) > ends.get(1)) {
            throw keys.mistake(key, "must be two rising numbers, as in [10, 20].");
        }
        return new ClosedRange(ends.get(0), ends.get(1));
    }

    boolean holds(double value) {
        return value >= min - ROUNDING && value <= max + ROUNDING;
    }
}
