package v2x.study.sweep;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.gateway.program.ProgramSpec;
import v2x.input.config.InputErrors;
import v2x.input.scenario.KeyOverride;
import v2x.results.files.RunCommands;
import v2x.results.metrics.RunOutputs;
import v2x.study.measure.MetricLabels;
import v2x.study.measure.Requirements;
import v2x.study.measure.SummaryValues;

/**
 * What a sweep runs: {@code seeds} seeds of each point, which is one level of every factor. Runs are numbered
 * from 0, with the seed running fastest and the first factor slowest.
 *
 * @param scenario a file or a bundled scenario, as the user would type it
 * @param flags what else {@code v2x run} needs to repeat a run
 * @param plots the numbers to plot besides the usual ones
 * @param endsAtFirstMiss whether no point is run after the first at which a run misses the requirements
 * @param seedOffset how far the first seed lies above 1
 * @param workingFolder where its paths start; the first release did not record it
 * @param sharedRadio whether any point has a radio, which loses messages besides those of network.loss
 * @param columns the numbers that runs.csv has besides those plotted or required. If there are none, it has all
 */
public record Experiment(
        String scenario,
        List<KeyOverride> settings,
        List<String> flags,
        List<Factor> factors,
        int seeds,
        Requirements requirements,
        List<String> plots,
        boolean endsAtFirstMiss,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) int seedOffset,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String workingFolder,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean sharedRadio,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> columns) {

    private static final String CONTROLLER_FLAG = "--controller=";

    /** One combination of levels. */
    public record SweepPoint(String scenario, List<KeyOverride> settings, List<String> labels) {
        /** In the order in which {@code v2x run} applies them: flags such as --loss come after every --set. */
        public List<KeyOverride> settings(long seed) {
            return Stream.concat(
                            settings.stream().sorted(Comparator.comparing(KeyOverride::keepsType)),
                            Stream.of(KeyOverride.ofFlag("--seed", "seed", Long.toString(seed))))
                    .toList();
        }
    }

    public Experiment {
        columns = Objects.requireNonNullElse(columns, List.of()); // a file leaves out an empty one
        if (seeds < 1 || seeds > SeedRange.MOST) {
            throw new InputException("--seeds is " + seeds + ", but must lie between 1 and 1,000,000.");
        }
        var names = new HashSet<String>();
        double points = 1;
        for (Factor factor : factors) {
            points *= factor.levels().size();
            if (!names.add(factor.name())) {
                throw new InputException(
                        InputErrors.quote(factor.name()) + " is varied twice. Put its values in one list.");
            }
        }
        if (points > ValueRanges.MOST) {
            throw new InputException("the values make more than 100,000 combinations. Vary fewer keys or values.");
        }
        if (settings.stream().anyMatch(setting -> setting.path().equalsIgnoreCase("seed"))) {
            throw new InputException("every point runs the seeds 1 to N, so none can be set. Use --seeds N.");
        }
    }

    /** With the seeds from 1. */
    public Experiment(
            String scenario,
            List<KeyOverride> settings,
            List<String> flags,
            List<Factor> factors,
            int seeds,
            Requirements requirements,
            List<String> plots,
            boolean endsAtFirstMiss) {
        this(
                scenario,
                settings,
                flags,
                factors,
                seeds,
                requirements,
                plots,
                endsAtFirstMiss,
                0,
                RunCommands.currentFolder(),
                false,
                List.of());
    }

    public Experiment withSharedRadio(boolean any) {
        return new Experiment(
                scenario,
                settings,
                flags,
                factors,
                seeds,
                requirements,
                plots,
                endsAtFirstMiss,
                seedOffset,
                workingFolder,
                any,
                columns);
    }

    /** With these columns too. */
    public Experiment withColumns(List<String> more) {
        return new Experiment(
                scenario,
                settings,
                flags,
                factors,
                seeds,
                requirements,
                plots,
                endsAtFirstMiss,
                seedOffset,
                workingFolder,
                sharedRadio,
                Stream.concat(columns.stream(), more.stream()).distinct().toList());
    }

    /** A factor's name on an axis. */
    public String words(Factor factor) {
        return factor.words(sharedRadio);
    }

    public SeedRange seedRange() {
        return new SeedRange(seedOffset + 1, seedOffset + seeds);
    }

    Experiment with(List<Factor> otherFactors, SeedRange range) {
        return new Experiment(
                scenario,
                settings,
                flags,
                otherFactors,
                range.count(),
                requirements,
                plots,
                endsAtFirstMiss,
                range.first() - 1,
                workingFolder,
                sharedRadio,
                columns);
    }

    /** Refuses a plot, a column or a requirement of a number that no run has. */
    void checkMeasures(MetricLabels labels) {
        plots.forEach(plot -> SummaryValues.check(plot, "--plot", labels, PointSummary.RATES));
        requirements.measures().forEach(name -> SummaryValues.check(name, "--require", labels, List.of()));
        columns.forEach(name -> SummaryValues.check(name, "--columns", labels, List.of(RunOutputs.DIGEST)));
    }

    public int points() {
        return factors.stream().mapToInt(factor -> factor.levels().size()).reduce(1, Math::multiplyExact);
    }

    public long runs() {
        return (long) points() * seeds;
    }

    int pointOf(long run) {
        return (int) (run / seeds);
    }

    int seedOf(long run) {
        return (int) (run % seeds) + 1 + seedOffset;
    }

    /** The first run that is not needed, given this one. */
    long endAfter(SweepRunResult outcome) {
        boolean last = endsAtFirstMiss && !(outcome.finished() && requirements.heldBy(outcome.numbers()));
        return last ? (pointOf(outcome.run()) + 1L) * seeds : runs();
    }

    /** How many points lie between one level of a factor and the next. */
    public int stride(Factor factor) {
        return factors.stream()
                .skip(factors.indexOf(factor) + 1L)
                .mapToInt(later -> later.levels().size())
                .reduce(1, Math::multiplyExact);
    }

    public SweepPoint point(int index) {
        String name = scenario;
        var all = new ArrayList<>(settings);
        var labels = new ArrayList<String>();
        int stride = points();
        for (Factor factor : factors) {
            stride /= factor.levels().size();
            Factor.Level level =
                    factor.levels().get(index / stride % factor.levels().size());
            name = level.scenario() == null ? name : level.scenario();
            all.addAll(level.settings());
            labels.add(level.label());
        }
        return new SweepPoint(name, all, labels);
    }

    public List<String> names() {
        return factors.stream().map(Factor::name).toList();
    }

    /** Each factor's name, followed by its levels' labels. */
    public List<List<String>> labels() {
        return factors.stream()
                .map(factor -> Stream.concat(
                                Stream.of(factor.name()),
                                factor.levels().stream().map(Factor.Level::label))
                        .toList())
                .toList();
    }

    /** "network.loss=30%, seed 7". */
    String describe(long run) {
        return Stream.concat(assignments(pointOf(run)).stream(), Stream.of("seed " + seedOf(run)))
                .collect(Collectors.joining(", "));
    }

    public List<String> assignments(int point) {
        var assignments = new ArrayList<String>();
        point(point)
                .labels()
                .forEach(label -> assignments.add(
                        InputErrors.quote(factors.get(assignments.size()).name() + "=" + label)));
        return assignments;
    }

    /** The usual rates and numbers, and then those that were asked for. */
    List<String> plotted() {
        List<String> rates = requirements.usual() ? List.of(PointSummary.COLLISION_RATE) : PointSummary.RATES;
        return Stream.of(rates, List.of(SummaryValues.MIN_GAP, "rms_accel_mps2"), plots)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The figures that a plot, a requirement or a column names. */
    List<String> measures() {
        return Stream.of(plots, requirements.measures(), columns)
                .flatMap(List::stream)
                .toList();
    }

    /** Whether the tables have a column for a number that the runs have. */
    boolean shows(String name) {
        return columns.isEmpty()
                || name.equals(SummaryValues.COLLISIONS)
                || plotted().contains(name)
                || measures().contains(name);
    }

    RunOutputs outputs() {
        return columns.isEmpty() ? RunOutputs.ALL : RunOutputs.giving(measures());
    }

    /** The figures of single vehicles among those. */
    List<String> vehicleMeasures() {
        return measures().stream()
                .filter(SummaryValues::onRequest)
                .distinct()
                .sorted()
                .toList();
    }

    /** What {@code v2x run} takes to repeat one run. It leaves out the {@code idle} programs, which it would refuse. */
    List<String> runArguments(int index, int seed, Collection<String> idle) {
        SweepPoint point = point(index);
        var words = new ArrayList<>(List.of(point.scenario()));
        for (KeyOverride setting : point.settings(seed)) {
            words.addAll(
                    setting.keepsType()
                            ? List.of("--" + setting.path().replaceFirst(".*\\.", ""), setting.value())
                            : List.of("--set", setting.path() + "=" + setting.value()));
        }
        words.addAll(runFlags(idle));
        return words;
    }

    /** What {@code v2x run} needs besides a point's scenario. */
    public List<String> runFlags(Collection<String> idle) {
        return Stream.concat(
                        flags.stream().flatMap(flag -> without(idle, flag).stream()), requirements.flags().stream())
                .toList();
    }

    private static List<String> without(Collection<String> idle, String flag) {
        if (idle.isEmpty() || !flag.startsWith(CONTROLLER_FLAG)) {
            return List.of(flag);
        }
        ProgramSpec program = ProgramSpec.parse(flag.substring(CONTROLLER_FLAG.length()));
        List<String> used =
                program.nodes().stream().filter(name -> !idle.contains(name)).toList();
        return used.isEmpty() ? List.of() : List.of(CONTROLLER_FLAG + new ProgramSpec(used, program.command()));
    }
}
