package v2x.study.reproduce;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.input.config.InputErrors;
import v2x.results.plot.Curve;
import v2x.study.analysis.AnalysisResult;

/** How our value of a claim is measured. */
sealed interface ClaimMeasure {
    Stream<DataNeed> needs();

    /** Empty if something that it needs was not run, and NaN if a run has no such value. */
    OptionalDouble value(PaperData data, LossChannel channel);

    static ClaimMeasure read(PaperKeys keys, PaperSources sources) {
        for (Arithmetic operation : Arithmetic.values()) {
            String key = operation.name().toLowerCase(Locale.ROOT);
            if (keys.has(key)) {
                PaperSources inner = sources.within(keys);
                List<ClaimMeasure> parts = keys.items(key).stream()
                        .map(part -> PaperKeys.read(part, own -> read(own, inner)))
                        .toList();
                if (parts.size() != 2) {
                    throw keys.mistake(key, "must list two measures.");
                }
                return new CombinedMeasure(operation, parts.get(0), parts.get(1));
            }
        }
        if (keys.has("cell")) {
            return new AnalysisMeasure(
                    AnalysisCells.read(keys, sources),
                    keys.text("cell"),
                    keys.has("take") ? CurveStatistic.read(keys) : null);
        }
        if (!keys.has("metric") && !keys.has("column")) {
            throw keys.mistake("metric", "is missing. Give one of metric, column, cell, ratio, difference or change.");
        }
        List<PaperPoint> points = sources.experiment(keys).points(keys, "at");
        if (points.size() != 1) {
            throw keys.mistake(
                    "at",
                    "must name one point, such as "
                            + InputErrors.quote(points.get(0).label()) + ".");
        }
        PaperPoint point = points.get(0);
        SampleStatistic overSeeds =
                keys.has("seeds") ? keys.choice("seeds", List.of(SampleStatistic.values())) : SampleStatistic.MEAN;
        if (!keys.has("metric")) {
            var statistic = SignalStatistic.read(keys, point);
            return new RunMeasure(
                    new DataNeed.StatisticNeed(point, statistic), run -> run.statistic(statistic), overSeeds);
        }
        String metric = keys.text("metric");
        List<String> names = point.metrics(keys, metric, sources.labels());
        int first = keys.has("relative_to")
                        && keys.oneOf("relative_to", List.of("previous")).equals("previous")
                ? 1
                : 0;
        SampleStatistic across = SignalStatistic.across(keys, names.size() - first);
        boolean passOver = PaperPoint.isOfEachVehicle(metric) && !keys.has("vehicles");
        return new RunMeasure(
                new DataNeed.MetricNeed(point, names),
                run -> across.of(IntStream.range(first, names.size())
                        .mapToDouble(i -> run.metric(names.get(i)) - (first == 0 ? 0 : run.metric(names.get(i - 1))))
                        .filter(value -> !(passOver && Double.isNaN(value)))
                        .toArray()),
                overSeeds);
    }

    default boolean isWallTime() {
        return needs().anyMatch(need -> need instanceof DataNeed.MetricNeed metrics
                && metrics.names().stream().anyMatch(DataNeed::isWallTime));
    }

    /** Whether the channel can bear on it. */
    default boolean usesRuns() {
        return needs().anyMatch(DataNeed.RunNeed.class::isInstance);
    }

    record RunMeasure(DataNeed.RunNeed need, ToDoubleFunction<MeasuredRun> ofRun, SampleStatistic overSeeds)
            implements ClaimMeasure {
        @Override
        public Stream<DataNeed> needs() {
            return Stream.of(need);
        }

        @Override
        public OptionalDouble value(PaperData data, LossChannel channel) {
            double[] bySeed =
                    data.runs(need.point(), channel).stream().mapToDouble(ofRun).toArray();
            return bySeed.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(overSeeds.of(bySeed));
        }
    }

    /** Without {@code take}, the cell of the only row. */
    record AnalysisMeasure(
            AnalysisCells cells, String cell, @Nullable CurveStatistic take) implements ClaimMeasure {
        @Override
        public Stream<DataNeed> needs() {
            return Stream.of(new DataNeed.AnalysisNeed(cells.analysis(), this::of));
        }

        @Override
        public OptionalDouble value(PaperData data, LossChannel channel) {
            return data.result(cells.analysis()).stream().mapToDouble(this::of).findFirst();
        }

        private double of(AnalysisResult result) {
            Curve curve = cells.curve(result, cells.rows(result), cell);
            if (take == null && curve.size() > 1) {
                throw cells.keys()
                        .mistake("cell", "has " + curve.size() + " rows. Choose one with where, or add take.");
            }
            return take == null ? curve.y(0) : take.of(curve);
        }
    }

    enum Arithmetic {
        RATIO,
        DIFFERENCE,
        /** In per cent of the second. */
        CHANGE;

        double of(double first, double second) {
            double result = switch (this) {
                case RATIO -> first / second;
                case DIFFERENCE -> first - second;
                case CHANGE -> 100 * (first - second) / second;
            };
            return Double.isFinite(result) ? result : Double.NaN;
        }
    }

    record CombinedMeasure(Arithmetic operation, ClaimMeasure first, ClaimMeasure second) implements ClaimMeasure {
        @Override
        public Stream<DataNeed> needs() {
            return Stream.concat(first.needs(), second.needs());
        }

        @Override
        public OptionalDouble value(PaperData data, LossChannel channel) {
            OptionalDouble one = first.value(data, channel);
            OptionalDouble other = second.value(data, channel);
            return one.isEmpty() || other.isEmpty()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(operation.of(one.getAsDouble(), other.getAsDouble()));
        }
    }
}
