package v2x.study.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import v2x.core.InputException;
import v2x.core.units.Dimension;
import v2x.input.scenario.KeyOverride;
import v2x.results.files.DecimalWriter;
import v2x.results.plot.Axis;
import v2x.results.plot.Curve;
import v2x.results.plot.HeatMap;
import v2x.results.report.LabelledRow;

/** The points to look at: one, a row over one key, or a table over two with the first running fastest. */
public final class ParameterGrid {
    private static final int MOST_POINTS = 100_000;

    /** One varied key. Quantities ascend, and words stay as they were given. */
    record GridAxis(String path, List<String> values, Axis plotAxis) {
        static GridAxis of(String path, List<String> values) {
            // The analyses have no key in decibels, so a value in those is a ratio.
            boolean decibels = values.stream().anyMatch(value -> value.matches("(?i).*db"));
            for (Dimension dimension : decibels ? List.of(Dimension.POWER_RATIO) : Dimension.LINEAR) {
                List<Optional<BigDecimal>> numbers =
                        values.stream().map(dimension::parse).toList();
                if (numbers.stream().allMatch(Optional::isPresent)) {
                    var byNumber = new TreeMap<Double, String>();
                    IntStream.range(0, values.size())
                            .forEach(i ->
                                    byNumber.put(numbers.get(i).orElseThrow().doubleValue(), values.get(i)));
                    String label = dimension.siUnit().isEmpty() ? path : path + " (" + dimension.siUnit() + ")";
                    return new GridAxis(
                            path, List.copyOf(byNumber.values()), Axis.of(label, List.copyOf(byNumber.keySet())));
                }
            }
            return new GridAxis(path, values, Axis.named(path, values));
        }

        String cell(int index) {
            return plotAxis.names().isEmpty()
                    ? DecimalWriter.format(plotAxis.values().get(index), 6)
                    : values.get(index);
        }
    }

    private final List<KeyOverride> fixed;
    private final List<GridAxis> axes = new ArrayList<>();

    public ParameterGrid(List<KeyOverride> fixed) {
        this.fixed = fixed;
    }

    public void vary(String path, List<String> values) {
        if (axes.size() == 2 || varies(path)) {
            throw new InputException(
                    "--vary takes one key for a curve, or two different ones for a chart. Fix the rest with --set.");
        }
        if ((long) size() * values.size() > MOST_POINTS) {
            throw new InputException("that makes " + (long) size() * values.size()
                    + " points, but the limit is 100,000. Take longer steps.");
        }
        axes.add(GridAxis.of(path, values));
    }

    List<GridAxis> axes() {
        return axes;
    }

    int size() {
        return axes.stream().mapToInt(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
    }

    private int index(GridAxis axis, int point) {
        int columns = axes.get(0).values().size();
        return axis.path().equals(axes.get(0).path()) ? point % columns : point / columns;
    }

    /** The keys of every point, so that a mistake in any shows before the work starts. */
    List<AnalysisKeys> bind(List<Class<? extends Record>> types) {
        var keys = new ArrayList<AnalysisKeys>();
        for (int point = 0; point < size(); point++) {
            var settings = new ArrayList<>(fixed);
            for (GridAxis axis : axes) {
                settings.add(new KeyOverride(
                        "--vary " + axis.path(), axis.path(), axis.values().get(index(axis, point)), false));
            }
            keys.add(new AnalysisKeys(types, settings));
        }
        return keys;
    }

    boolean varies(String path) {
        return axes.stream().anyMatch(axis -> axis.path().equalsIgnoreCase(path));
    }

    /** The varied keys' values at a point, in SI units. */
    LabelledRow row(int point) {
        var row = new LabelledRow();
        axes.forEach(axis -> row.add(axis.path(), axis.cell(index(axis, point))));
        return row;
    }

    Curve curve(IntToDoubleFunction valueAt) {
        var curve = new Curve();
        IntStream.range(0, size())
                .forEach(point -> curve.add(axes.get(0).plotAxis().values().get(point), valueAt.applyAsDouble(point)));
        return curve;
    }

    HeatMap map(Axis colour, IntToDoubleFunction valueAt) {
        return new HeatMap(
                axes.get(0).plotAxis(),
                axes.get(1).plotAxis(),
                colour,
                IntStream.range(0, size()).mapToDouble(valueAt).boxed().toList());
    }

    /** Where a quantity that is monotonic in both keys crosses zero on the table. */
    Curve zeroLine(IntToDoubleFunction valueAt) {
        List<Double> xs = axes.get(0).plotAxis().values();
        List<Double> ys = axes.get(1).plotAxis().values();
        var crossings = new ArrayList<double[]>();
        for (int point = 0; point < size(); point++) {
            int column = point % xs.size();
            int row = point / xs.size();
            for (int up = 0; up <= 1; up++) {
                if (column + 1 - up < xs.size() && row + up < ys.size()) {
                    double here = valueAt.applyAsDouble(point);
                    double there = valueAt.applyAsDouble(point + 1 - up + up * xs.size());
                    double share = here / (here - there);
                    if ((here < 0) != (there < 0)) {
                        crossings.add(new double[] {
                            xs.get(column) + share * (xs.get(column + 1 - up) - xs.get(column)),
                            ys.get(row) + share * (ys.get(row + up) - ys.get(row))
                        });
                    }
                }
            }
        }
        var line = new Curve();
        crossings.stream().sorted(Comparator.comparingDouble(xy -> xy[0])).forEach(xy -> line.add(xy[0], xy[1]));
        return line;
    }
}
