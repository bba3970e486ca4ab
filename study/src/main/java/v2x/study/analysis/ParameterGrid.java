package v2x.study.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import v2x.core.InputException;
import v2x.core.config.Key;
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

        /** With the start of the key's description, since a symbol such as wv says nothing by itself. */
        GridAxis described(String doc) {
            String meaning = doc.replaceFirst("^(the|an?) ", "").replaceFirst("[,;:] .*", "");
            String unit = doc.matches(".*, in \\S+") && plotAxis.label().equals(path)
                    ? " (" + doc.substring(doc.lastIndexOf(' ') + 1) + ")"
                    : "";
            String label = plotAxis.label() + unit + ": " + meaning;
            return new GridAxis(
                    path,
                    values,
                    plotAxis.names().isEmpty()
                            ? Axis.of(label, plotAxis.values())
                            : Axis.named(label, plotAxis.names()));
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
        axes.replaceAll(axis -> types.stream()
                .flatMap(type -> Stream.of(type.getRecordComponents()))
                .flatMap(component -> Stream.ofNullable(component.getAnnotation(Key.class)))
                .filter(key -> key.value().equalsIgnoreCase(axis.path()))
                .findFirst()
                .map(key -> axis.described(key.doc()))
                .orElse(axis));
        return keys;
    }

    /** "we=1.2, tau=400ms". */
    String assignments(int point) {
        return axes.stream()
                .map(axis -> axis.path() + "=" + axis.values().get(index(axis, point)))
                .collect(Collectors.joining(", "));
    }

    /** Where something holds that does at some point, in words: the stretches of one key, or the bounds within which all such points of two lie. */
    String where(IntPredicate holds) {
        int[] points = IntStream.range(0, size()).filter(holds).toArray();
        if (points.length == size()) {
            return "at every value tried";
        }
        var parts = new ArrayList<String>();
        if (axes.size() == 1) {
            GridAxis axis = axes.get(0);
            for (int from = 0, to = 0; to < points.length; to++) {
                if (to + 1 == points.length
                        || points[to + 1] > points[to] + 1
                        || !axis.plotAxis().names().isEmpty()) {
                    parts.add(stretch(axis, points[from], points[to]));
                    from = to + 1;
                }
            }
            return "for " + axis.path() + " " + String.join(", and ", parts);
        }
        for (GridAxis axis : axes) {
            IntSummaryStatistics held =
                    IntStream.of(points).map(point -> index(axis, point)).summaryStatistics();
            if (axis.plotAxis().names().isEmpty()
                    && held.getMax() - held.getMin() + 1 < axis.values().size()) {
                parts.add(axis.path() + " " + stretch(axis, held.getMin(), held.getMax()));
            }
        }
        return "at " + Math.max(1, Math.min(99, Math.round(100.0 * points.length / size()))) + "% of the points"
                + (parts.isEmpty()
                        ? ", which are blue in the chart"
                        : ", all of which have " + String.join(" and ", parts));
    }

    private static String stretch(GridAxis axis, int from, int to) {
        return from == to
                ? "at " + axis.values().get(from)
                : "from " + axis.values().get(from) + " to " + axis.values().get(to);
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
                axes.get(0).plotAxis().atSamples(),
                axes.get(1).plotAxis().atSamples(),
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
