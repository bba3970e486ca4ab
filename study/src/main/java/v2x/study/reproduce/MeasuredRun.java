package v2x.study.reproduce;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import v2x.core.scenario.Scenario;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;
import v2x.results.metrics.RunOutputs;
import v2x.results.plot.Curve;
import v2x.results.plot.Downsampler;
import v2x.study.ParallelRuns;
import v2x.study.measure.SummaryValues;

/** What is kept of one run. */
record MeasuredRun(
        Map<String, Double> metrics,
        Map<SignalStatistic, Double> statistics,
        Map<TrajectorySignal, List<TrajectorySignal.VehicleCurve>> curves) {
    /** About one for each pixel of a plot. */
    private static final int SPANS = 300;

    /** Does the run, and keeps what is needed. It throws if the run fails. */
    static MeasuredRun of(Scenario scenario, Collection<DataNeed.RunNeed> needs, ParallelRuns.ScenarioRunner runner) {
        var names = new HashSet<String>();
        var statistics = new HashSet<SignalStatistic>();
        var signals = new HashSet<TrajectorySignal>();
        for (DataNeed.RunNeed need : needs) {
            if (need instanceof DataNeed.MetricNeed metrics) {
                names.addAll(metrics.names());
            } else if (need instanceof DataNeed.StatisticNeed one) {
                statistics.add(one.statistic());
            } else if (need instanceof DataNeed.CurveNeed one) {
                signals.add(one.signal());
            }
        }
        Set<String> columns = Stream.concat(
                        signals.stream(), statistics.stream().map(SignalStatistic::signal))
                .flatMap(TrajectorySignal::columns)
                .collect(Collectors.toSet());
        var table = new TrajectoryTable(scenario, columns);
        Summary summary = runner.run(
                scenario, RunOutputs.giving(names), columns.isEmpty() ? frame -> {} : table::add, () -> false);
        if (summary.status() != Status.FINISHED) {
            throw new RunFailure(String.valueOf(summary.cause()));
        }
        return new MeasuredRun(
                SummaryValues.of(summary, names),
                statistics.stream().collect(Collectors.toMap(one -> one, one -> one.of(table))),
                signals.stream().collect(Collectors.toMap(one -> one, one -> thinned(one.curves(table)))));
    }

    private static List<TrajectorySignal.VehicleCurve> thinned(List<TrajectorySignal.VehicleCurve> curves) {
        DoubleSummaryStatistics xs = curves.stream()
                .map(TrajectorySignal.VehicleCurve::curve)
                .flatMapToDouble(curve -> IntStream.range(0, curve.size()).mapToDouble(curve::x))
                .summaryStatistics();
        double span = (xs.getMax() - xs.getMin()) / SPANS;
        return curves.stream()
                .map(one -> new TrajectorySignal.VehicleCurve(one.id(), one.lane(), thinned(one.curve(), span)))
                .toList();
    }

    /** A curve that turns back, as a path on the map may, is kept whole. */
    private static Curve thinned(Curve curve, double span) {
        var thin = new Downsampler(span);
        for (int point = 0; point < curve.size(); point++) {
            if (point > 0 && curve.x(point) < curve.x(point - 1)) {
                return curve;
            }
            thin.add(curve.x(point), curve.y(point));
        }
        return thin.curve();
    }

    double metric(String name) {
        return metrics.getOrDefault(name, Double.NaN);
    }

    double statistic(SignalStatistic statistic) {
        return statistics.getOrDefault(statistic, Double.NaN);
    }

    boolean collided() {
        return metric(SummaryValues.COLLISIONS) > 0;
    }
}
