package v2x.results.plot;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One axis of a {@link Figure}. With {@code names}, the values 0, 1, 2 and so on stand for those; without, it is numeric.
 *
 * @param label the quantity and its unit
 * @param logarithmic whether its values, and the curves' along it, are exponents of ten
 * @param sampled whether nothing is known between its values, so that ticks stand only at those
 */
public record Axis(String label, List<Double> values, List<String> names, boolean logarithmic, boolean sampled) {
    /** A numeric axis that fits whatever is drawn. */
    public static Axis of(String label) {
        return of(label, List.of());
    }

    /** A numeric axis that reaches at least these values. For a heat map they are the cells' middles, ascending. */
    public static Axis of(String label, List<Double> values) {
        return new Axis(label, values, List.of(), false, false);
    }

    /** The same axis for a heat map whose cells each stand for one value, and not for a span. */
    public Axis atSamples() {
        return new Axis(label, values, names, logarithmic, true);
    }

    /** A logarithmic axis over the whole decades that hold these exponents. */
    public static Axis powersOfTen(String label, double leastExponent, double greatestExponent) {
        double top = Math.ceil(greatestExponent);
        return new Axis(label, List.of(Math.min(top - 1, Math.floor(leastExponent)), top), List.of(), true, false);
    }

    public static Axis named(String label, List<String> names) {
        return new Axis(
                label, IntStream.range(0, names.size()).asDoubleStream().boxed().toList(), names, false, false);
    }

    /** Where a cell begins, halfway to the one before it. The index one past the last gives the far end. */
    double edge(int cell) {
        int last = values.size() - 1;
        if (last == 0) {
            return values.get(0) + cell - 0.5;
        }
        if (cell == 0 || cell > last) {
            double end = values.get(cell == 0 ? 0 : last);
            return end + (end - values.get(cell == 0 ? 1 : last - 1)) / 2;
        }
        return (values.get(cell - 1) + values.get(cell)) / 2;
    }
}
