package v2x.results.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import v2x.results.files.SavedRun;
import v2x.results.metrics.MinMax;
import v2x.results.plot.Axis;
import v2x.results.plot.Colours;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;

/**
 * The plots of two runs. Those with a line for each vehicle stand side by side on the same axes, since they would bury
 * each other. The rest are laid over each other, A in blue and B in orange.
 */
final class ComparedFigures {
    /** For marks that must stand out from the lines of their run. */
    private static final List<String> DARK = List.of("#002b45", "#7a3400");

    private static final int MOST_NAMED_LINES = 8;

    /** {@code run} is 0 for A and 1 for B. */
    private record RunFigure(int run, Figure figure) {
        String letter() {
            return ComparisonReport.LETTERS.get(run);
        }
    }

    private ComparedFigures() {}

    static void write(HtmlPage page, SavedRun first, SavedRun second) {
        var byTitle = new LinkedHashMap<String, List<RunFigure>>();
        var ofVehicles = new HashSet<String>();
        List<SavedRun> runs = List.of(first, second);
        for (int i = 0; i < runs.size(); i++) {
            SavedRun run = runs.get(i);
            List<Figure> figures =
                    new MotionFigures(run.scenario(), run.summary(), new ThinnedTrajectories(run, () -> {})).all();
            figures.stream().filter(MotionFigures::hasLinePerVehicle).forEach(figure -> ofVehicles.add(figure.title()));
            if (run.summary().messages().offered() > 0) {
                figures.add(LossFigure.of(run));
            }
            figures.addAll(RadioPlots.of(run, false));
            for (Figure figure : figures) {
                byTitle.computeIfAbsent(figure.title(), unused -> new ArrayList<>())
                        .add(new RunFigure(i, figure));
            }
        }
        // What only one run has, such as a collision, comes after what can be compared.
        byTitle.values().stream()
                .sorted(Comparator.comparingInt(pair -> -pair.size()))
                .forEach(pair -> {
                    if (ofVehicles.contains(pair.get(0).figure().title())) {
                        page.figureRow(sideBySide(pair));
                    } else {
                        page.figure(laidOver(pair));
                    }
                });
    }

    private static List<Figure> sideBySide(List<RunFigure> pair) {
        var across = new MinMax();
        var up = new MinMax();
        pair.stream()
                .flatMap(each -> each.figure().series().stream())
                .map(Series::curve)
                .forEach(curve -> {
                    for (int point = 0; point < curve.size(); point++) {
                        if (Double.isFinite(curve.y(point))) {
                            across.add(curve.x(point));
                            up.add(curve.y(point));
                        }
                    }
                });
        boolean named = pair.stream()
                .allMatch(each ->
                        each.figure().series().stream().filter(Series::isLine).count() <= MOST_NAMED_LINES);
        return pair.stream()
                .map(each -> {
                    Figure own = each.figure();
                    List<Series> series = own.series().stream()
                            .map(one -> named || !one.isLine()
                                    ? one
                                    : new Series("", one.colour(), one.style(), one.curve()))
                            .toList();
                    return new Figure(
                            own.title() + ": " + each.letter(),
                            spanning(own.x(), across),
                            spanning(own.y(), up),
                            series,
                            null,
                            own.referenceLines(),
                            own.toScale(),
                            "");
                })
                .toList();
    }

    private static Axis spanning(Axis axis, MinMax range) {
        return range.min() > range.max() ? axis : Axis.of(axis.label(), List.of(range.min(), range.max()));
    }

    private static Figure laidOver(List<RunFigure> pair) {
        var series = new ArrayList<Series>();
        var referenceLines = new LinkedHashSet<Figure.ReferenceLine>();
        var named = new HashSet<String>();
        for (RunFigure each : pair) {
            referenceLines.addAll(each.figure().referenceLines());
            for (Series own : each.figure().series()) {
                boolean shared = own.style() == Style.AREA || own.colour().equals(Colours.QUIET);
                String name = shared || own.name().isEmpty() ? own.name() : each.letter() + " " + own.name();
                String colour = shared
                        ? own.colour()
                        : own.colour().equals(Colours.ALARM) ? DARK.get(each.run()) : Colours.category(each.run());
                series.add(new Series(named.add(name) ? name : "", colour, own.style(), own.curve()));
            }
        }
        Figure any = pair.get(0).figure();
        return new Figure(any.title(), any.x(), any.y(), series, null, List.copyOf(referenceLines), any.toScale(), "");
    }
}
