package v2x.study.reproduce;

import java.util.function.DoubleUnaryOperator;

/** What a paper or the reference gives for a claim. {@code text} is how it is shown. */
record StatedValue(ClosedRange accepted, String text) {
    static StatedValue read(PaperKeys keys) {
        boolean single = keys.has("value");
        if (single == (keys.has("min") || keys.has("max"))) {
            throw keys.mistake("value", "must be given with its tolerance (within), or else min, max or both.");
        }
        double min = keys.number(single ? "value" : "min", Double.NEGATIVE_INFINITY);
        double max = keys.number(single ? "value" : "max", Double.POSITIVE_INFINITY);
        if (min > max) {
            throw keys.mistake("min", "must not lie above max.");
        }
        String within = single ? keys.text("within") : keys.text("within", "0");
        if (!within.matches("(\\d{1,12}\\.?\\d*|\\.\\d+)([eE]-\\d+)? ?%?")) {
            throw keys.mistake("within", "must be a number from 0 up, or a share such as 10%.");
        }
        double size = Double.parseDouble(within.replace("%", ""));
        DoubleUnaryOperator tolerance =
                end -> !within.endsWith("%") ? size : Double.isFinite(end) ? Math.abs(end) * size / 100 : 0;
        String bounds = single
                ? keys.text("value")
                : !keys.has("max")
                        ? "≥ " + keys.text("min")
                        : !keys.has("min") ? "≤ " + keys.text("max") : keys.text("min") + " to " + keys.text("max");
        return new StatedValue(
                new ClosedRange(min - tolerance.applyAsDouble(min), max + tolerance.applyAsDouble(max)),
                bounds
                        + (size == 0 ? "" : " ± " + within)
                        + (keys.has("words") ? " (" + keys.text("words") + ")" : ""));
    }
}
