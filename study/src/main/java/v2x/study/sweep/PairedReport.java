package v2x.study.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import v2x.input.config.InputErrors;
import v2x.results.plot.Axis;
import v2x.results.plot.Colours;
import v2x.results.plot.Curve;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;
import v2x.results.report.HtmlPage;
import v2x.study.FigureFiles;
import v2x.study.measure.IntervalEstimate;
import v2x.study.measure.PairedDifference;
import v2x.study.sweep.PairedComparison.ComparedPair;

/** A {@link PairedComparison} as a table and as plots. */
public final class PairedReport {
    private PairedReport() {}

    static void addTo(HtmlPage page, SweepFolder folder, SweepResults results) {
        PairedComparison comparison = results.comparison();
        comparison.obstacle().ifPresent(page::note);
        if (comparison.pairs().isEmpty()) {
            return;
        }
        page.heading("Paired comparison");
        page.note("Both values of a pair ran the same seeds, so the difference is taken seed by seed. It can be clear"
                + " even where their bands overlap. Brackets hold its 95% interval. p is that of McNemar's exact test"
                + " for a rate, and of the paired t-test otherwise, with no correction for the number of rows. "
                + (comparison.rows() > comparison.pairs().size()
                        ? "These are the first " + comparison.pairs().size() + " rows of comparison.csv."
                        : "comparison.csv has the same rows."));
        figures(results).forEach(figure -> figure.publish(folder.out(), page));
        List<List<String>> table = table(results);
        page.table(table.get(0), table.subList(1, table.size()));
    }

    /** A header, and a row for each pair and number that has any seed in common. */
    public static List<List<String>> table(SweepResults results) {
        Experiment experiment = results.experiment();
        boolean elsewhere = experiment.factors().size() > 1;
        var header = new ArrayList<>(List.of("Pair", "Number", "Difference", "Lower / higher / seeds", "p"));
        if (elsewhere) {
            header.add(1, "At");
        }
        var rows = new ArrayList<List<String>>(List.of(header));
        for (ComparedPair pair : results.comparison().pairs()) {
            PairedDifference result = pair.result();
            if (result.pairs() == 0) {
                continue;
            }
            var row = new ArrayList<>(List.of(
                    name(pair),
                    label(results, pair.measure()),
                    SweepReport.cell(result.difference(), PointSummary.RATES.contains(pair.measure())),
                    result.lower() + " / " + result.higher() + " / " + result.pairs(),
                    pText(result.pValue())));
            if (elsewhere) {
                var others = new ArrayList<>(experiment.assignments(pair.point()));
                others.remove(experiment.factors().indexOf(pair.factor()));
                row.add(1, String.join(", ", others));
            }
            rows.add(row);
        }
        return rows;
    }

    private static String name(ComparedPair pair) {
        return InputErrors.quote(pair.label(pair.second())) + " minus " + InputErrors.quote(pair.label(pair.first()));
    }

    private static String label(SweepResults results, String measure) {
        return SweepFigures.valueLabel(results.labels(), measure);
    }

    private static String pText(double pValue) {
        return Double.isNaN(pValue) ? "-" : pValue < 0.001 ? "<0.001" : String.format(Locale.ROOT, "%.3f", pValue);
    }

    /** Where one choice and one number are varied: each value less the first, over that number. */
    private static List<FigureFiles> figures(SweepResults results) {
        PairedComparison comparison = results.comparison();
        List<Factor> others = results.experiment().factors().stream()
                .filter(factor -> factor.levels().size() > 1
                        && !factor.equals(comparison.pairs().get(0).factor()))
                .toList();
        if (others.size() != 1
                || others.get(0).numbers(others.get(0).unit()).isEmpty()
                || comparison.rows() > comparison.pairs().size()) {
            return List.of();
        }
        var byMeasure = new LinkedHashMap<String, Map<Integer, List<ComparedPair>>>();
        comparison.pairs().stream()
                .filter(pair -> pair.first() == 0 && pair.result().pairs() > 0)
                .forEach(pair -> byMeasure
                        .computeIfAbsent(pair.measure(), unused -> new LinkedHashMap<>())
                        .computeIfAbsent(pair.second(), unused -> new ArrayList<>())
                        .add(pair));
        return byMeasure.entrySet().stream()
                .map(entry -> figure(results, entry.getKey(), others.get(0), entry.getValue()))
                .toList();
    }

    private static FigureFiles figure(
            SweepResults results, String measure, Factor along, Map<Integer, List<ComparedPair>> bySecond) {
        String unit = along.unit();
        List<Double> numbers = along.numbers(unit).orElseThrow();
        int stride = results.experiment().stride(along);
        ToIntFunction<ComparedPair> level = pair -> pair.point() / stride % numbers.size();
        double scale = PointSummary.RATES.contains(measure) ? 100 : 1;
        var bands = new ArrayList<Series>();
        var lines = new ArrayList<Series>();
        var rows = new ArrayList<List<Object>>();
        bySecond.forEach((second, pairs) -> {
            var middle = new Curve();
            var low = new Curve();
            var high = new Curve();
            pairs.sort(Comparator.comparing(pair -> numbers.get(level.applyAsInt(pair))));
            for (ComparedPair pair : pairs) {
                double x = numbers.get(level.applyAsInt(pair));
                IntervalEstimate at = pair.result().difference();
                middle.add(x, scale * at.value());
                low.add(x, scale * at.low());
                high.add(x, scale * at.high());
                String label = along.levels().get(level.applyAsInt(pair)).label();
                rows.add(List.of(label, name(pair), x, at.value(), at.low(), at.high()));
            }
            // The colours are those of the same values in the other plots.
            String colour = Colours.category(second);
            bands.add(new Series("", colour, Style.AREA, Curve.band(low, high)));
            lines.add(new Series(name(pairs.get(0)), colour, second % 2 == 0 ? Style.LINE : Style.DASHED, middle));
        });
        bands.addAll(lines);
        Figure figure = Figure.of(
                        results.labels().title(measure) + ": paired difference",
                        Axis.of(
                                results.experiment().words(along) + (unit.isEmpty() ? "" : " (" + unit + ")"),
                                numbers.stream().sorted().toList()),
                        Axis.of(
                                "Difference"
                                        + label(results, measure)
                                                .substring(results.labels()
                                                        .title(measure)
                                                        .length()),
                                List.of(0.0)),
                        bands)
                .withCaption("The mean difference in " + measure + " on the same seeds, with its 95% interval.");
        return new FigureFiles(
                "difference-" + FigureFiles.stemOf(measure),
                figure,
                List.of(along.name(), "pair", "x", "difference", "low", "high"),
                rows);
    }
}
