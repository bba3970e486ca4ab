package v2x.study.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import v2x.results.files.CsvTableWriter;
import v2x.results.files.DecimalWriter;
import v2x.study.measure.IntervalEstimate;
import v2x.study.measure.PairedDifference;
import v2x.study.measure.SummaryValues;

/** Compares the values of each named choice of a sweep seed by seed, at each combination of the other factors. */
final class PairedComparison {
    static final int MOST_KEPT = 2000;

    /** With more values than this, each is compared only with the first. */
    private static final int MOST_FOR_ALL_PAIRS = 12;

    /** 160 MB. */
    private static final long MOST_NUMBERS = 20_000_000;

    private static final List<String> COLUMNS = List.of(
            "compared",
            "first",
            "second",
            "metric",
            "pairs",
            "first_mean",
            "second_mean",
            "difference",
            "low",
            "high",
            "second_lower",
            "second_higher",
            "test",
            "p_value");

    /** {@code point} has the level {@code first} of the factor. */
    record ComparedPair(Factor factor, int point, int first, int second, String measure, PairedDifference result) {
        String label(int level) {
            return factor.levels().get(level).label();
        }
    }

    private final Experiment experiment;
    private final List<Factor> choices;
    private final List<String> measures;

    /** By point, measure and seed. */
    private final double[][][] samples;

    private final List<ComparedPair> kept = new ArrayList<>();
    private long rows;
    private Optional<String> obstacle = Optional.empty();

    PairedComparison(Experiment experiment) {
        this.experiment = experiment;
        measures = Stream.concat(experiment.plotted().stream(), experiment.measures().stream())
                .filter(measure -> !measure.equals(SummaryValues.COLLISIONS)
                        || experiment.plots().contains(measure))
                .distinct()
                .toList();
        List<Factor> named = experiment.factors().stream()
                .filter(factor -> factor.levels().size() > 1
                        && factor.numbers(factor.unit()).isEmpty())
                .toList();
        boolean fits = experiment.runs() * measures.size() <= MOST_NUMBERS;
        if (!named.isEmpty() && !fits) {
            obstacle = Optional.of("The sweep has too many runs for a paired comparison. Pair the rows of runs.csv"
                    + " by seed, or plot fewer numbers.");
        }
        choices = fits && !experiment.endsAtFirstMiss() ? named : List.of();
        samples = new double[choices.isEmpty() ? 0 : experiment.points()][measures.size()][];
        for (double[][] point : samples) {
            Arrays.setAll(point, measure -> new double[experiment.seeds()]);
            Arrays.stream(point).forEach(sample -> Arrays.fill(sample, Double.NaN));
        }
    }

    void add(SweepRunResult outcome) {
        if (!choices.isEmpty() && outcome.finished()) {
            double[][] point = samples[experiment.pointOf(outcome.run())];
            for (int measure = 0; measure < point.length; measure++) {
                point[measure][(int) (outcome.run() % experiment.seeds())] = value(outcome, measures.get(measure));
            }
        }
    }

    /** As runs.csv has it, so that the table gives the same figures, and a rounding error is no difference. */
    private double value(SweepRunResult outcome, String measure) {
        if (measure.equals(PointSummary.COLLISION_RATE)) {
            return outcome.numbers().getOrDefault(SummaryValues.COLLISIONS, 0.0) > 0 ? 1 : 0;
        }
        if (measure.equals(PointSummary.MISS_RATE)) {
            return experiment.requirements().heldBy(outcome.numbers()) ? 0 : 1;
        }
        Double number = outcome.numbers().get(measure);
        return number == null ? Double.NaN : Double.parseDouble(DecimalWriter.format(number, 6));
    }

    /** Writes the table, if there is a named choice, once all runs are added. */
    void write(Path file) {
        if (choices.isEmpty()) {
            return;
        }
        if (!mayReplace(file)) {
            obstacle = Optional.of(file + " is not the sweep's own, so it was left as it is. Move it away, and then"
                    + " v2x report writes the paired comparison there.");
            compareAll(pair -> {});
            return;
        }
        try (var table = new CsvTableWriter(
                file,
                Stream.concat(experiment.names().stream(), COLUMNS.stream()).toList())) {
            compareAll(pair -> table.row(row(pair)));
            table.finish();
        }
    }

    /** Release 0.1.0 wrote no such file, so one in its folders is the user's. */
    private static boolean mayReplace(Path file) {
        try (InputStream content = Files.newInputStream(file)) {
            return new String(content.readNBytes(1 << 16), UTF_8).contains(String.join(",", COLUMNS));
        } catch (IOException e) {
            return !Files.exists(file);
        }
    }

    private void compareAll(Consumer<ComparedPair> each) {
        for (Factor factor : choices) {
            int levels = factor.levels().size();
            int stride = experiment.stride(factor);
            for (int point = 0; point < samples.length; point++) {
                int first = point / stride % levels;
                for (int second = first + 1;
                        second < levels && (first == 0 || levels <= MOST_FOR_ALL_PAIRS);
                        second++) {
                    for (int index = 0; index < measures.size(); index++) {
                        double[] ofFirst = samples[point][index];
                        double[] ofSecond = samples[point + (second - first) * stride][index];
                        PairedDifference result = PointSummary.RATES.contains(measures.get(index))
                                ? PairedDifference.ofRates(ofFirst, ofSecond)
                                : PairedDifference.ofMeans(ofFirst, ofSecond);
                        var pair = new ComparedPair(factor, point, first, second, measures.get(index), result);
                        each.accept(pair);
                        if (rows++ < MOST_KEPT) {
                            kept.add(pair);
                        }
                    }
                }
            }
        }
    }

    private List<Object> row(ComparedPair pair) {
        var row = new ArrayList<Object>(experiment.point(pair.point).labels());
        row.set(experiment.factors().indexOf(pair.factor), "");
        PairedDifference result = pair.result;
        IntervalEstimate difference = result.difference();
        row.addAll(List.of(pair.factor.name(), pair.label(pair.first), pair.label(pair.second), pair.measure));
        row.addAll(List.of(result.pairs(), result.firstMean(), result.secondMean()));
        row.addAll(List.of(difference.value(), difference.low(), difference.high(), result.lower(), result.higher()));
        row.add(PointSummary.RATES.contains(pair.measure) ? "mcnemar-exact" : "paired-t");
        // Six decimals would show a small p as zero.
        row.add(Double.isNaN(result.pValue()) ? "" : String.format(Locale.ROOT, "%.6g", result.pValue()));
        return row;
    }

    /** The first rows of the table. */
    List<ComparedPair> pairs() {
        return kept;
    }

    long rows() {
        return rows;
    }

    /** Why the table was not written, if it should have been. */
    Optional<String> obstacle() {
        return obstacle;
    }
}
