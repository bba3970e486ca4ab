package v2x.study.sweep;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import v2x.study.measure.IntervalEstimate;
import v2x.study.measure.SummaryValues;

/** The statistics of one point over its seeds. Runs that failed are counted, and enter nothing else. */
final class PointSummary {
    static final String COLLISION_RATE = "collision_rate";
    static final String MISS_RATE = "miss_rate";
    static final List<String> RATES = List.of(COLLISION_RATE, MISS_RATE);

    private final Experiment experiment;
    private Map<String, DoubleStream.Builder> samples = new HashMap<>();
    private Map<String, IntervalEstimate> estimates = new HashMap<>();
    int finished;
    int failed;
    int collided;
    int missed;
    /** The least seed that missed the requirements, or 0. */
    int firstMiss;

    PointSummary(Experiment experiment) {
        this.experiment = experiment;
    }

    void add(SweepRunResult outcome) {
        if (!outcome.finished()) {
            failed++;
            return;
        }
        finished++;
        collided += outcome.numbers().getOrDefault(SummaryValues.COLLISIONS, 0.0) > 0 ? 1 : 0;
        if (!experiment.requirements().heldBy(outcome.numbers()) && missed++ == 0) {
            firstMiss = experiment.seedOf(outcome.run());
        }
        outcome.numbers()
                .forEach((name, value) -> samples.computeIfAbsent(name, unused -> DoubleStream.builder())
                        .add(value));
    }

    /** Its cells of summary.csv, by column. It then forgets its runs, and keeps the estimates that are plotted. */
    Map<String, Object> finish(List<String> measures) {
        estimates.put(COLLISION_RATE, IntervalEstimate.rate(collided, finished));
        estimates.put(MISS_RATE, IntervalEstimate.rate(missed, finished));
        var cells = new LinkedHashMap<String, Object>();
        cells.put("runs", finished);
        cells.put("failed", failed);
        cells.put("collided", collided);
        put(cells, COLLISION_RATE, estimate(COLLISION_RATE));
        cells.put("missed", missed);
        put(cells, MISS_RATE, estimate(MISS_RATE));
        for (String measure : measures) {
            double[] sample = samples.getOrDefault(measure, DoubleStream.builder())
                    .build()
                    .toArray();
            estimates.put(measure, IntervalEstimate.mean(sample));
            cells.put(measure + "_n", sample.length);
            put(cells, measure + "_mean", estimate(measure));
            cells.put(measure + "_min", StatUtils.min(sample));
            put(cells, measure + "_p05", IntervalEstimate.quantile(sample, 0.05));
            put(cells, measure + "_median", IntervalEstimate.quantile(sample, 0.5));
            put(cells, measure + "_p95", IntervalEstimate.quantile(sample, 0.95));
            cells.put(measure + "_max", StatUtils.max(sample));
        }
        samples = Map.of();
        estimates.keySet().retainAll(experiment.plotted());
        estimates = Map.copyOf(estimates);
        return cells;
    }

    /** A rate, or the mean of a number that is plotted. */
    IntervalEstimate estimate(String measure) {
        return estimates.getOrDefault(measure, IntervalEstimate.NONE);
    }

    private static void put(Map<String, Object> cells, String column, IntervalEstimate estimate) {
        cells.put(column, estimate.value());
        cells.put(column + "_low", estimate.low());
        cells.put(column + "_high", estimate.high());
    }
}
