package v2x.study.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import v2x.results.files.DecimalWriter;
import v2x.results.plot.Axis;
import v2x.results.plot.Colours;
import v2x.results.plot.Curve;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;
import v2x.results.plot.HeatMap;
import v2x.study.FigureFiles;
import v2x.study.measure.IntervalEstimate;
import v2x.study.measure.MetricLabels;

/**
 * A sweep's plots. The first factor of numbers runs along the x axis, the first other one gets a curve for each level,
 * and each combination of the rest gets figures of its own.
 */
final class SweepFigures {
    static final int MOST_PANELS = 12;
    private static final int MOST_CURVES = 6;
    private static final int MOST_DOTS = 30;

    /** A factor as an axis, with its levels in the order in which they are drawn. */
    private record FactorAxis(Factor factor, String words, int stride, List<Integer> order, Axis axis) {
        int offset(int place) {
            return order.get(place) * stride;
        }

        String label(int place) {
            return factor.levels().get(order.get(place)).label();
        }

        /** A bare number says nothing, so the first in a legend comes with the factor's name. */
        String legendName(int place, boolean first) {
            return (first && numeric() ? words + " " : "") + label(place);
        }

        int size() {
            return order.size();
        }

        /** A cell of one size for each value that was run, however unevenly they are spaced. */
        Axis ofCells() {
            return numeric()
                    ? Axis.named(
                            axis.label(),
                            axis.values().stream()
                                    .map(value -> DecimalWriter.format(value, 6))
                                    .toList())
                    : axis;
        }

        boolean numeric() {
            return axis.names().isEmpty();
        }
    }

    /** The points that differ from {@code first} only in the factors of the x axis and the curves. */
    private record Panel(int first, String name) {}

    private final SweepResults results;
    private final Experiment experiment;
    private final FactorAxis xFactor;
    private final FactorAxis curveFactor;
    private final List<Panel> panels = new ArrayList<>(List.of(new Panel(0, "")));
    private final Set<String> stems = new HashSet<>();

    SweepFigures(SweepResults results) {
        this.results = results;
        experiment = results.experiment();
        var factorAxes = new ArrayList<>(experiment.factors().stream()
                .filter(factor -> factor.levels().size() > 1)
                .map(this::factorAxis)
                .toList());
        xFactor = factorAxes.stream()
                .filter(FactorAxis::numeric)
                .findFirst()
                .orElseGet(() ->
                        factorAxes.isEmpty() ? oneLevel(experiment.point(0).scenario()) : factorAxes.get(0));
        factorAxes.remove(xFactor);
        curveFactor = factorAxes.isEmpty() ? oneLevel("") : factorAxes.remove(0);
        for (FactorAxis factorAxis : factorAxes) {
            List<Panel> before = List.copyOf(panels);
            panels.clear();
            before.forEach(panel -> IntStream.range(0, factorAxis.size())
                    .mapToObj(place -> new Panel(
                            panel.first() + factorAxis.offset(place),
                            panel.name() + ", " + factorAxis.factor().name() + " " + factorAxis.label(place)))
                    .forEach(panels::add));
        }
    }

    private FactorAxis factorAxis(Factor factor) {
        // A search for a limit does not reach its last values.
        List<Integer> order = factor.rising().stream()
                .filter(level -> level < results.points().size())
                .toList();
        String words = experiment.words(factor);
        String unit = factor.unit();
        Axis axis = factor.numbers(unit)
                .map(numbers -> Axis.of(
                        words + (unit.isEmpty() ? "" : " (" + unit + ")"),
                        order.stream().map(numbers::get).toList()))
                .orElseGet(() -> Axis.named(
                        words, factor.levels().stream().map(Factor.Level::label).toList()));
        return new FactorAxis(factor, words, experiment.stride(factor), order, axis);
    }

    /** Stands in where no factor is left for the x axis or for the curves. */
    private static FactorAxis oneLevel(String name) {
        var factor = new Factor(Factor.SCENARIO, List.of(new Factor.Level(name, name, List.of())));
        return new FactorAxis(factor, "", 0, List.of(0), Axis.named("", List.of(name)));
    }

    int panels() {
        return panels.size();
    }

    /** Empty if no run has that number. */
    List<FigureFiles> of(String measure) {
        var figures = new ArrayList<FigureFiles>();
        if (results.points().stream()
                .anyMatch(point -> !Double.isNaN(point.estimate(measure).value()))) {
            for (Panel panel : panels.subList(0, Math.min(panels.size(), MOST_PANELS))) {
                figures.add(curves(measure, panel));
                if (curveFactor.size() > 1) {
                    figures.add(map(measure, panel));
                }
            }
        }
        return figures;
    }

    private FigureFiles curves(String measure, Panel panel) {
        int levels = curveFactor.size();
        // Numbers can be sampled, as the heat map shows those between them. Names cannot.
        int shown = curveFactor.numeric() ? Math.min(levels, MOST_CURVES) : levels;
        var bands = new ArrayList<Series>();
        var lines = new ArrayList<Series>();
        var incomplete = new Curve();
        for (int curve = 0; curve < shown; curve++) {
            int place = shown == 1 ? 0 : Math.round((float) curve * (levels - 1) / (shown - 1));
            String colour = curveFactor.numeric() ? Colours.ordered(curve, shown) : Colours.category(curve);
            String name = curveFactor.legendName(place, curve == 0);
            double shift = xFactor.numeric() ? 0 : 0.6 * ((curve + 0.5) / shown - 0.5);
            var middle = new Curve();
            var low = new Curve();
            var high = new Curve();
            var bars = new Curve();
            for (int step = 0; step < xFactor.size(); step++) {
                double x = xFactor.axis().values().get(step) + shift;
                IntervalEstimate at = estimate(measure, panel, step, place);
                double factor = percentFactor(measure);
                middle.add(x, factor * at.value());
                if (point(panel, step, place).runsWith(measure) < experiment.seeds() && !Double.isNaN(at.value())) {
                    incomplete.add(x, factor * at.value());
                }
                low.add(x, factor * at.low());
                high.add(x, factor * at.high());
                bars.add(x, factor * at.low()).add(x, factor * at.high()).add(x, Double.NaN);
            }
            if (xFactor.numeric()) {
                bands.add(new Series("", colour, Style.AREA, Curve.band(low, high)));
                // Every other line is dashed, which tells neighbours apart in grey and shows one that lies on another.
                lines.add(new Series(name, colour, curve % 2 == 0 ? Style.LINE : Style.DASHED, middle));
            } else {
                bands.add(new Series("", colour, Style.LINE, bars));
            }
            if (!xFactor.numeric() || xFactor.size() <= MOST_DOTS) {
                lines.add(new Series(xFactor.numeric() ? "" : name, colour, Style.DOTS, middle));
            }
        }
        bands.addAll(lines);
        if (incomplete.size() > 0) {
            bands.add(new Series("of fewer runs", "#000000", Style.CROSSES, incomplete));
        }
        String caption =
                caption(measure, panel) + ", with " + (isRate(measure) ? "Wilson's" : "its") + " 95% interval.";
        Figure figure = Figure.of(title(measure, panel), xFactor.axis(), valueAxis(measure), bands);
        return withTable(measure, panel, "", figure.withCaption(caption));
    }

    private FigureFiles map(String measure, Panel panel) {
        List<Double> cells = IntStream.range(0, curveFactor.size() * xFactor.size())
                .mapToObj(cell -> percentFactor(measure)
                        * estimate(measure, panel, cell % xFactor.size(), cell / xFactor.size())
                                .value())
                .toList();
        var map = new HeatMap(xFactor.ofCells(), curveFactor.ofCells(), valueAxis(measure), cells);
        Figure figure = Figure.of(title(measure, panel) + ": map", map);
        return withTable(measure, panel, "-map", figure.withCaption(caption(measure, panel) + "."));
    }

    private String title(String measure, Panel panel) {
        return results.labels().title(measure) + panel.name();
    }

    private FigureFiles withTable(String measure, Panel panel, String kind, Figure figure) {
        var header = new ArrayList<>(List.of(xFactor.factor().name()));
        if (curveFactor.size() > 1) {
            header.add(curveFactor.factor().name());
        }
        header.addAll(List.of("x", isRate(measure) ? measure : measure + "_mean", "low", "high"));
        var rows = new ArrayList<List<Object>>();
        for (int place = 0; place < curveFactor.size(); place++) {
            for (int step = 0; step < xFactor.size(); step++) {
                var row = new ArrayList<Object>(List.of(xFactor.label(step)));
                if (curveFactor.size() > 1) {
                    row.add(curveFactor.label(place));
                }
                IntervalEstimate at = estimate(measure, panel, step, place);
                row.addAll(List.of(xFactor.axis().values().get(step), at.value(), at.low(), at.high()));
                rows.add(row);
            }
        }
        String wanted = FigureFiles.stemOf(measure + panel.name()) + kind;
        String stem = wanted;
        for (int n = 2; !stems.add(stem.toLowerCase(Locale.ROOT)); n++) {
            stem = wanted + "-" + n;
        }
        return new FigureFiles(stem, figure, header, rows);
    }

    private IntervalEstimate estimate(String measure, Panel panel, int step, int place) {
        return point(panel, step, place).estimate(measure);
    }

    private PointSummary point(Panel panel, int step, int place) {
        return results.points().get(panel.first() + xFactor.offset(step) + curveFactor.offset(place));
    }

    private String caption(String measure, Panel panel) {
        IntSummaryStatistics runs = IntStream.range(0, curveFactor.size() * xFactor.size())
                .map(cell -> point(panel, cell % xFactor.size(), cell / xFactor.size())
                        .runsWith(measure))
                .summaryStatistics();
        String seeds = experiment.seeds() + (experiment.seeds() == 1 ? " seed" : " seeds");
        if (runs.getMin() < experiment.seeds()) {
            seeds = "the runs that " + (isRate(measure) ? "finished" : "have it") + ", which are " + runs.getMin()
                    + (runs.getMax() > runs.getMin() ? " to " + runs.getMax() : "") + " of a point's " + seeds;
        }
        return switch (measure) {
            case PointSummary.COLLISION_RATE -> "The share of runs with a collision, over " + seeds;
            case PointSummary.MISS_RATE ->
                "The share of runs that miss " + experiment.requirements() + ", over " + seeds;
            default -> "The mean of " + measure + " over " + seeds;
        };
    }

    private static boolean isRate(String measure) {
        return PointSummary.RATES.contains(measure);
    }

    private static double percentFactor(String measure) {
        return isRate(measure) ? 100 : 1;
    }

    static String valueLabel(MetricLabels labels, String measure) {
        return isRate(measure) ? labels.title(measure) + " (%)" : labels.axis(measure);
    }

    private Axis valueAxis(String measure) {
        String label = valueLabel(results.labels(), measure);
        return isRate(measure) ? Axis.of(label, List.of(0.0, 100.0)) : Axis.of(label);
    }
}
