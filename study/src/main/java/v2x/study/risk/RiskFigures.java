package v2x.study.risk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import v2x.results.plot.Axis;
import v2x.results.plot.Colours;
import v2x.results.plot.Curve;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;
import v2x.study.FigureFiles;
import v2x.study.measure.IntervalEstimate;
import v2x.study.sweep.Experiment;
import v2x.study.sweep.Factor;

/** Probabilities on a logarithmic axis. */
final class RiskFigures {
    private static final String STEM = "probability";

    private RiskFigures() {}

    /** The first factor of numbers runs along the x axis, and each combination of the others has a curve. */
    static FigureFiles ofPoints(Experiment experiment, List<RiskAnswer> answers) {
        List<Factor> factors = experiment.factors();
        Factor across = factors.stream()
                .filter(factor -> factor.levels().size() > 1
                        && factor.numbers(factor.unit()).isPresent())
                .findFirst()
                .orElseGet(() -> Collections.max(
                        factors,
                        Comparator.comparingInt(factor -> factor.levels().size())));
        Optional<List<Double>> numbers = across.numbers(across.unit());
        Axis x = numbers.map(all -> Axis.of(
                        experiment.words(across) + (across.unit().isEmpty() ? "" : " (" + across.unit() + ")"), all))
                .orElseGet(() -> Axis.named(
                        experiment.words(across),
                        across.levels().stream().map(Factor.Level::label).toList()));
        int stride = experiment.stride(across);
        int[] starts = IntStream.range(0, answers.size())
                .filter(point -> point / stride % across.levels().size() == 0)
                .toArray();
        var series = new ArrayList<Series>();
        for (int curve = 0; curve < starts.length; curve++) {
            var others = new ArrayList<>(experiment.assignments(starts[curve]));
            others.remove(factors.indexOf(across));
            double shift = numbers.isPresent() ? 0 : 0.6 * ((curve + 0.5) / starts.length - 0.5);
            var values = new Curve();
            var bars = new Curve();
            var bounds = new Curve();
            for (int level : across.rising()) {
                double at = x.values().get(level) + shift;
                IntervalEstimate probability =
                        answers.get(starts[curve] + level * stride).probability();
                values.add(at, Math.log10(probability.value()));
                bars.add(at, Math.log10(probability.low()))
                        .add(at, Math.log10(Double.isNaN(probability.value()) ? Double.NaN : probability.high()))
                        .add(at, Double.NaN);
                bounds.add(at, Double.isNaN(probability.value()) ? Math.log10(probability.high()) : Double.NaN);
            }
            String colour = Colours.category(curve);
            series.add(new Series("", colour, Style.LINE, bars));
            series.add(new Series("", colour, Style.CROSSES, bounds));
            series.add(new Series(String.join(", ", others), colour, Style.DOTS, values));
            if (numbers.isPresent()) {
                series.add(new Series("", colour, Style.DASHED, values));
            }
        }
        var header = new ArrayList<>(experiment.names());
        header.addAll(List.of("probability", "low", "high"));
        var rows = new ArrayList<List<Object>>();
        for (RiskAnswer answer : answers) {
            var row = new ArrayList<Object>(experiment.point(rows.size()).labels());
            IntervalEstimate probability = answer.probability();
            Stream.of(probability.value(), probability.low(), probability.high())
                    .forEach(value -> row.add(RiskResults.cell(value)));
            rows.add(row);
        }
        String caption = "The probability that a run misses the requirement (" + experiment.requirements()
                + "), with its 95% interval."
                + (answers.stream().allMatch(RiskAnswer::found)
                        ? ""
                        : " A cross is an upper bound, where no failure was found.");
        return new FigureFiles(STEM, figure(x, series).withCaption(caption), header, rows);
    }

    /** The single estimates about their mean, if any found a failure. */
    static Optional<FigureFiles> ofEstimates(RiskAnswer answer) {
        if (!answer.found()) {
            return Optional.empty();
        }
        double[] values = answer.values();
        var dots = new Curve();
        var rows = new ArrayList<List<Object>>();
        for (double value : values) {
            dots.add(rows.size() + 1, Math.log10(value));
            rows.add(List.of(rows.size() + 1, RiskResults.cell(value > 0 ? value : null)));
        }
        IntervalEstimate probability = answer.probability();
        String colour = Colours.category(0);
        List<Series> series = List.of(
                new Series(
                        "95% interval",
                        colour,
                        Style.AREA,
                        Curve.band(level(probability.low(), values.length), level(probability.high(), values.length))),
                new Series("Mean", colour, Style.LINE, level(probability.value(), values.length)),
                new Series("Estimate", colour, Style.DOTS, dots));
        Figure figure = figure(Axis.of("Estimate"), series)
                .withCaption(
                        "The independent estimates. One that found no failure has no dot, but counts in the mean.");
        return Optional.of(new FigureFiles(STEM, figure, List.of("estimate", "probability"), rows));
    }

    private static Curve level(double probability, int estimates) {
        return new Curve().add(0.5, Math.log10(probability)).add(estimates + 0.5, Math.log10(probability));
    }

    private static Figure figure(Axis x, List<Series> series) {
        DoubleSummaryStatistics exponents = series.stream()
                .flatMapToDouble(each -> IntStream.range(0, each.curve().size()).mapToDouble(each.curve()::y))
                .filter(Double::isFinite)
                .summaryStatistics();
        return Figure.of(
                "Probability of failure",
                x,
                Axis.powersOfTen("Probability for each run", exponents.getMin(), exponents.getMax()),
                series);
    }
}
