package v2x.study.sweep;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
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

    /** The run to repeat: the first that missed, or else the first that finished, or else the first that failed. */
    @Nullable
    SweepRunResult example;

    /** Only of the numbers that some finished run lacks. */
    private final Map<String, Integer> runsByMeasure = new HashMap<>();

    PointSummary(Experiment experiment) {
        this.experiment = experiment;
    }

    void add(SweepRunResult outcome) {
        if (example == null || (outcome.finished() && finished == 0)) {
            example = outcome.withoutNumbers();
        }
        if (!outcome.finished()) {
            failed++;
            return;
        }
        finished++;
        collided += outcome.numbers().getOrDefault(SummaryValues.COLLISIONS, 0.0) > 0 ? 1 : 0;
        if (!experiment.requirements().heldBy(outcome.numbers()) && missed++ == 0) {
            firstMiss = experiment.seedOf(outcome.run());
            example = outcome.withoutNumbers();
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
            if (sample.length < finished) {
                runsByMeasure.put(measure, sample.length);
            }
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
        runsByMeasure.keySet().retainAll(experiment.plotted());
        return cells;
    }

    /** A rate, or the mean of a number that is plotted. */
    IntervalEstimate estimate(String measure) {
        return estimates.getOrDefault(measure, IntervalEstimate.NONE);
    }

    /** How many runs its {@link #estimate} is of. A run that never settles, for one, has no settling time. */
    int runsWith(String measure) {
        return Double.isNaN(estimate(measure).value()) ? 0 : runsByMeasure.getOrDefault(measure, finished);
    }

    private static void put(Map<String, Object> cells, String column, IntervalEstimate estimate) {
        cells.put(column, estimate.value());
        cells.put(column + "_low", estimate.low());
        cells.put(column + "_high", estimate.high());
    }
}
