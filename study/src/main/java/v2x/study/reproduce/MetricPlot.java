package v2x.study.reproduce;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import v2x.results.plot.Axis;
import v2x.results.plot.Curve;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;
import v2x.study.sweep.Experiment;
import v2x.study.sweep.Factor;

/** Metrics, as means over the seeds, against a varied key or against the vehicle. */
record MetricPlot(Axis x, String yLabel, List<MetricMark> marks) implements PaperPlot.PlotContent {
    /** One mark, on the line of this name. */
    record MetricMark(String line, double x, ClaimMeasure y) {}

    static MetricPlot read(PaperKeys keys, PaperSources sources) {
        PaperExperiment experiment = sources.experiment(keys);
        List<PaperPoint> points = experiment.points(keys, "at");
        List<PaperPoint> baselines = keys.has("change_from") ? experiment.points(keys, "change_from") : List.of();
        List<String> metrics = keys.texts("metric");
        if (metrics.stream().map(PaperPoint::isOfEachVehicle).distinct().count() != 1) {
            throw keys.mistake("metric", "must list metrics of which either all or none begin with vehicles.*.");
        }
        boolean byVehicle = PaperPoint.isOfEachVehicle(metrics.get(0));
        List<String> factors = experiment.experiment.names();
        if (!byVehicle && factors.isEmpty()) {
            throw keys.mistake("metric", "has nothing to be plotted against, since the experiment varies nothing.");
        }
        int along = byVehicle
                ? -1
                : keys.has("against") ? factors.indexOf(keys.oneOf("against", factors)) : factors.size() - 1;
        List<String> places = points.stream()
                .flatMap(point -> byVehicle
                        ? point.vehicles(keys).stream()
                        : Stream.of(point.levels().get(along)))
                .distinct()
                .toList();
        Axis x = byVehicle ? Axis.named("Vehicle", places) : axis(experiment.experiment, along, places);
        var marks = new ArrayList<MetricMark>();
        for (String metric : metrics) {
            for (PaperPoint point : points) {
                List<String> names = point.metrics(keys, metric, sources.labels());
                List<String> own = byVehicle
                        ? point.vehicles(keys)
                        : List.of(point.levels().get(along));
                String line = Stream.concat(
                                metrics.size() > 1 ? Stream.of(shortName(metric, metrics)) : Stream.empty(),
                                otherLevels(point, along, points))
                        .collect(Collectors.joining(", "));
                for (int i = 0; i < names.size(); i++) {
                    marks.add(new MetricMark(
                            line, x.values().get(places.indexOf(own.get(i))), measure(point, names.get(i), baselines)));
                }
            }
        }
        String quantity = metrics.get(0).substring(metrics.get(0).lastIndexOf('.') + 1);
        return new MetricPlot(
                x,
                baselines.isEmpty()
                        ? sources.labels().axis(quantity)
                        : sources.labels().title(quantity) + ", change (%)",
                marks);
    }

    private static Axis axis(Experiment experiment, int along, List<String> levels) {
        Factor factor = experiment.factors().get(along);
        List<String> all = factor.levels().stream().map(Factor.Level::label).toList();
        String unit = factor.unit();
        return factor.numbers(unit)
                .map(numbers -> Axis.of(
                        experiment.words(factor) + (unit.isEmpty() ? "" : " (" + unit + ")"),
                        levels.stream()
                                .map(level -> numbers.get(all.indexOf(level)))
                                .toList()))
                .orElse(Axis.named(factor.name(), levels));
    }

    /** The parts of a metric's path that the others do not all share. */
    private static String shortName(String metric, List<String> all) {
        String own = Stream.of(metric.split("\\.", -1))
                .filter(part -> !all.stream()
                        .allMatch(other -> List.of(other.split("\\.", -1)).contains(part)))
                .collect(Collectors.joining(" "));
        return own.isEmpty() ? "overall" : own;
    }

    /** The levels that tell a point's line from the others. */
    private static Stream<String> otherLevels(PaperPoint point, int along, List<PaperPoint> all) {
        List<String> levels = point.levels();
        return IntStream.range(0, levels.size())
                .filter(factor -> factor != along
                        && all.stream()
                                .anyMatch(other -> !other.levels().get(factor).equals(levels.get(factor))))
                .mapToObj(levels::get);
    }

    /** Its change is from the baseline that shares most levels with it. */
    private static ClaimMeasure measure(PaperPoint point, String metric, List<PaperPoint> baselines) {
        List<String> levels = point.levels();
        return baselines.stream()
                .max(Comparator.comparingLong(baseline -> IntStream.range(0, levels.size())
                        .filter(factor -> baseline.levels().get(factor).equals(levels.get(factor)))
                        .count()))
                .<ClaimMeasure>map(baseline -> new ClaimMeasure.CombinedMeasure(
                        ClaimMeasure.Arithmetic.CHANGE, mean(point, metric), mean(baseline, metric)))
                .orElse(mean(point, metric));
    }

    private static ClaimMeasure mean(PaperPoint point, String metric) {
        return new ClaimMeasure.RunMeasure(
                new DataNeed.MetricNeed(point, List.of(metric)), run -> run.metric(metric), SampleStatistic.MEAN);
    }

    @Override
    public Stream<DataNeed> needs() {
        return marks.stream().flatMap(mark -> mark.y().needs());
    }

    @Override
    public Optional<Figure> draw(PaperData data, LossChannel channel) {
        List<String> lines = marks.stream().map(MetricMark::line).distinct().toList();
        var series = new ArrayList<Series>();
        for (String line : lines) {
            var curve = new Curve();
            marks.stream()
                    .filter(mark -> mark.line().equals(line))
                    .sorted(Comparator.comparingDouble(MetricMark::x))
                    .forEach(mark -> mark.y().value(data, channel).ifPresent(y -> curve.add(mark.x(), y)));
            String colour = PaperPlot.colour(lines.indexOf(line), lines.size());
            if (curve.size() > 0) {
                series.add(new Series(line, colour, Style.DOTS, curve));
                if (x.names().isEmpty()) {
                    series.add(new Series("", colour, Style.LINE, curve));
                }
            }
        }
        return series.isEmpty() ? Optional.empty() : Optional.of(Figure.of("", x, Axis.of(yLabel), series));
    }
}
