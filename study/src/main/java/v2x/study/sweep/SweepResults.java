package v2x.study.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import v2x.results.files.CsvTableWriter;
import v2x.results.files.SummaryFile;
import v2x.results.metrics.RunOutputs;
import v2x.study.measure.MetricLabels;
import v2x.study.measure.Requirements;
import v2x.study.measure.SummaryValues;
import v2x.study.measure.UnloggedFigures;

/** Joins a sweep's journals into its tables, figures and report. It holds the runs of one point at a time. */
public final class SweepResults {
    private static final int MOST_LISTED = 20;

    private final SweepFolder folder;
    private final Experiment experiment;
    private final int shards;
    private final SortedMap<Integer, Long> missingByShard = new TreeMap<>();
    private final List<String> failures = new ArrayList<>();
    private final List<PointSummary> points = new ArrayList<>();
    private final Set<String> recordedNumbers = new HashSet<>();
    private final Set<String> drawnPaths = new LinkedHashSet<>();
    private final PairedComparison comparison;
    private long end;
    private long outdated;
    private long current;

    private SweepResults(SweepFolder folder) {
        this.folder = folder;
        experiment = folder.experiment();
        shards = folder.shards();
        comparison = new PairedComparison(experiment);
        end = experiment.runs();
    }

    /** Writes all that the journals hold so far. */
    public static SweepResults join(SweepFolder folder) {
        var results = new SweepResults(folder);
        folder.remember();
        results.writeTables(results.findColumns());
        results.comparison.write(folder.path().resolve(SweepFolder.COMPARISON));
        results.tolerance()
                .ifPresentOrElse(
                        limit -> folder.out().write(SweepFolder.TOLERANCE, SummaryFile.json(limit)),
                        () -> folder.out().delete(SweepFolder.TOLERANCE));
        SweepReport.write(folder, results);
        return results;
    }

    /** Finds where the sweep ends, and which numbers its runs have. */
    private List<String> findColumns() {
        var present = new HashSet<>(experiment.vehicleMeasures());
        labels().declared().keySet().stream()
                .filter(name -> !SummaryValues.ofOneVehicle(name))
                .forEach(present::add);
        try (JournalReader recorded = folder.recorded()) {
            for (long run = 0; run < end; run++) {
                recorded.of(run).ifPresent(outcome -> {
                    outdated += outcome.outdated() ? 1 : 0;
                    current += outcome.outdated() ? 0 : 1;
                    recordedNumbers.addAll(outcome.numbers().keySet());
                    drawnPaths.addAll(outcome.drawn().keySet());
                    end = Math.min(end, experiment.endAfter(outcome));
                });
            }
        }
        present.addAll(recordedNumbers);
        present.addAll(experiment.columns());
        present.remove(RunOutputs.DIGEST);
        return SummaryValues.columns(present).stream().filter(experiment::shows).toList();
    }

    private void writeTables(List<String> measures) {
        List<String> names = experiment.names();
        List<String> runColumns = joined(
                names,
                List.of("seed", "status", "digest"),
                measures,
                drawnPaths.stream().map(path -> "drawn." + path).toList(),
                List.of("passed", "cause"),
                mixed() ? List.of("outdated") : List.of());
        // Each takes fifteen columns, so those of single lanes and types are summed up only on request.
        List<String> summed = measures.stream()
                .filter(name ->
                        !SummaryValues.ofOnePart(name) || experiment.measures().contains(name))
                .toList();
        List<String> pointColumns =
                joined(names, new PointSummary(experiment).finish(summed).keySet());
        try (JournalReader recorded = folder.recorded();
                var runs = new CsvTableWriter(folder.path().resolve(SweepFolder.RUNS), runColumns);
                var summary = new CsvTableWriter(folder.path().resolve(SweepFolder.SUMMARY), pointColumns)) {
            for (long run = 0; run < end; ) {
                List<String> labels = experiment.point(experiment.pointOf(run)).labels();
                var point = new PointSummary(experiment);
                for (long next = run + experiment.seeds(); run < next; run++) {
                    SweepRunResult outcome = recorded.of(run).orElse(null);
                    if (outcome == null) {
                        missingByShard.merge((int) (run % shards), 1L, Long::sum);
                        continue;
                    }
                    runs.row(row(labels, outcome, measures));
                    point.add(outcome);
                    comparison.add(outcome);
                    if (!outcome.finished() && failures.size() < MOST_LISTED) {
                        failures.add(experiment.describe(run) + ": " + outcome.cause());
                    }
                }
                summary.row(joined(labels, point.finish(summed).values()));
                points.add(point);
            }
            runs.finish();
            summary.finish();
        }
    }

    private List<Object> row(List<String> labels, SweepRunResult outcome, List<String> measures) {
        var row = new ArrayList<Object>(labels);
        row.add(experiment.seedOf(outcome.run()));
        row.add(outcome.status().word());
        row.add(Objects.requireNonNullElse(outcome.digest(), ""));
        measures.forEach(measure -> row.add(outcome.numbers().getOrDefault(measure, Double.NaN)));
        drawnPaths.forEach(path -> row.add(outcome.drawn().getOrDefault(path, "")));
        row.add(outcome.finished() && experiment.requirements().heldBy(outcome.numbers()));
        // One line for each run keeps the table easy to grep. The journal and the report have the whole cause.
        row.add(Objects.requireNonNullElse(outcome.cause(), "")
                .lines()
                .findFirst()
                .orElse(""));
        if (mixed()) {
            row.add(outcome.outdated());
        }
        return row;
    }

    @SafeVarargs
    private static <T> List<T> joined(Collection<? extends T>... parts) {
        var all = new ArrayList<T>();
        for (Collection<? extends T> part : parts) {
            all.addAll(part);
        }
        return all;
    }

    MetricLabels labels() {
        return folder.labels();
    }

    Experiment experiment() {
        return experiment;
    }

    PairedComparison comparison() {
        return comparison;
    }

    /** Says why comparison.csv was not written, if it should have been. */
    public Optional<String> uncompared() {
        return comparison.obstacle();
    }

    /** In order, and only as far as the sweep goes. */
    List<PointSummary> points() {
        return points;
    }

    /** The first few, each with its cause. */
    public List<String> failures() {
        return failures;
    }

    public long failed() {
        return sum(point -> point.failed);
    }

    long sum(ToLongFunction<PointSummary> count) {
        return points.stream().mapToLong(count).sum();
    }

    private boolean mixed() {
        return outdated > 0 && current > 0;
    }

    /** Says how many runs an earlier build did, if any. */
    public Optional<String> outdated() {
        return OutdatedRuns.warning(outdated, "the " + (outdated + current) + " runs")
                .map(warning -> mixed()
                        ? warning + " The statistics mix both builds, and runs.csv has a column outdated."
                        : warning);
    }

    /** Says which runs have no record, if any. */
    public Optional<String> missing() {
        long runs = missingByShard.values().stream().mapToLong(Long::longValue).sum();
        if (runs == 0) {
            return Optional.empty();
        }
        String parts = missingByShard.entrySet().stream()
                .map(entry -> new Shard(entry.getKey(), shards) + " (" + entry.getValue() + ")")
                .collect(Collectors.joining(", "));
        return Optional.of(runs + " of " + end + " runs are missing"
                + (shards == 1 ? "" : ", from shard" + (missingByShard.size() == 1 ? " " : "s ") + parts)
                + ". Repeat the command" + (shards == 1 ? "" : " for those, or with no --shard,") + " to add them.");
    }

    /** Names a logged figure that is plotted or required, and that none of the finished runs has. */
    public Optional<String> unlogged() {
        return recordedNumbers.isEmpty()
                ? Optional.empty()
                : UnloggedFigures.first(experiment.measures(), recordedNumbers).map(problem -> "No run has " + problem);
    }

    /** The limit that a search for one has found, once all of its runs have finished. */
    public Optional<ToleranceLimit> tolerance() {
        return experiment.endsAtFirstMiss()
                        && missingByShard.isEmpty()
                        && failed() == 0
                        && unlogged().isEmpty()
                ? Optional.of(ToleranceLimit.of(folder, points))
                : Optional.empty();
    }

    /** The outcome in a sentence or two. */
    public String verdict() {
        if (sum(point -> point.finished) == 0) {
            return (failed() == 0
                            ? "No run has finished"
                            : failed() == 1 ? "The only run failed" : "All " + failed() + " runs failed")
                    + ", so there is no result.";
        }
        Requirements required = experiment.requirements();
        String collided = sum(point -> point.collided) + " of " + sum(point -> point.finished) + " runs collided";
        String missed = required.usual() ? "" : ", and " + sum(point -> point.missed) + " missed " + required;
        return tolerance().map(ToleranceLimit::verdict).orElse(collided + missed + ".");
    }
}
