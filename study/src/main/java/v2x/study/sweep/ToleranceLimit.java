package v2x.study.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.config.InputErrors;
import v2x.results.files.DecimalWriter;
import v2x.study.measure.IntervalEstimate;

/**
 * The content of tolerance.json. Every value is tried from the least upwards, with every seed, until one fails: bisection
 * would step over a failure that larger values do not have.
 *
 * @param limit the largest value, in SI units, up to which every run held; null if the least value fails
 * @param firstFailure null if no value fails
 * @param failureRateBound what the failure rate is below, with that confidence, at a value where every seed held
 */
public record ToleranceLimit(
        int format,
        String scenario,
        String key,
        List<String> requirements,
        int seeds,
        @Nullable Double limit,
        @Nullable String limitText,
        @Nullable FirstFailure firstFailure,
        double failureRateBound,
        double confidence,
        List<String> valuesTried) {
    private static final Map<String, String> USUAL_VALUES = Map.of(
            "network.loss", "0%..100%:1%",
            "network.loss.mean", "0%..100%:1%",
            "network.loss.length", "1..100:1",
            "network.delay", "0ms..3000ms:20ms",
            "network.jitter", "0ms..3000ms:20ms",
            "network.beacon", "100ms..10000ms:100ms");

    /** The usual lengths under fading, whose spells are times where a burst's are counts. */
    private static final String USUAL_SPELLS = "100ms..10000ms:100ms";

    public record FirstFailure(double value, String valueText, int seed, int failingSeeds, String command) {}

    /**
     * The values to try, in rising order, for {@code PATH} or {@code PATH=VALUES}. Of a key's usual values, those that the
     * scenario cannot have are left out, such as a loss too high for its bursts.
     *
     * @param sweepOf makes a sweep over given values
     */
    public static Factor values(String of, Function<Factor, Sweep> sweepOf) {
        if (of.contains("=")) {
            return rising(Factor.parse(of, "--of"));
        }
        String usual = USUAL_VALUES.get(of.strip());
        if (usual == null) {
            throw new InputException("--of " + InputErrors.quote(of) + " needs the values to try, as in --of "
                    + InputErrors.quote(of) + "=0..10:0.5. Only these have usual ones: "
                    + String.join(", ", USUAL_VALUES.keySet().stream().sorted().toList()) + ".");
        }
        Factor all = Factor.parse(of + "=" + usual, "--of");
        List<Factor.Level> possible = possible(all, sweepOf);
        boolean lengths = all.name().equals("network.loss.length");
        if (possible.isEmpty() && lengths) {
            possible = possible(Factor.parse(of + "=" + USUAL_SPELLS, "--of"), sweepOf);
        }
        if (possible.isEmpty() && lengths) {
            // Any mistake that the scenario has without this key comes first.
            sweepOf.apply(new Factor(all.name(), List.of(new Factor.Level("", null, List.of()))))
                    .scenario(0, 1);
            throw new InputException("--of network.loss.length needs loss in bursts. Add, for example, --set"
                    + " 'network.loss={type: burst, mean: 30%}'.");
        }
        return new Factor(all.name(), possible.isEmpty() ? all.levels().subList(0, 1) : possible);
    }

    private static List<Factor.Level> possible(Factor all, Function<Factor, Sweep> sweepOf) {
        Sweep sweep = sweepOf.apply(all);
        var possible = new ArrayList<Factor.Level>();
        for (int index = 0; index < all.levels().size(); index++) {
            try {
                sweep.scenario(index, 1);
                possible.add(all.levels().get(index));
            } catch (InputException impossible) {
                // If all are, the sweep reports why.
            }
        }
        return possible;
    }

    private static Factor rising(Factor factor) {
        if (factor.numbers("").isEmpty()) {
            throw new InputException("--of " + InputErrors.quote(factor.name())
                    + ": a limit needs values that are numbers. To compare other values, use v2x sweep.");
        }
        return new Factor(
                factor.name(),
                factor.rising("").stream().map(factor.levels()::get).toList());
    }

    static ToleranceLimit of(SweepFolder folder, List<PointSummary> points) {
        Experiment experiment = folder.experiment();
        Factor factor = experiment.factors().get(0);
        List<Double> numbers = factor.numbers("").orElseThrow();
        List<String> tried = factor.levels().stream()
                .limit(points.size())
                .map(Factor.Level::label)
                .toList();
        int last = points.size() - 1;
        PointSummary top = points.get(last);
        int held = top.missed == 0 ? last : last - 1;
        int seed = top.firstMiss;
        FirstFailure failure = top.missed == 0
                ? null
                : new FirstFailure(numbers.get(last), tried.get(last), seed, top.missed, folder.command(last, seed));
        return new ToleranceLimit(
                1,
                experiment.scenario(),
                factor.name(),
                experiment.requirements().texts(),
                experiment.seeds(),
                held < 0 ? null : numbers.get(held),
                held < 0 ? null : tried.get(held),
                failure,
                IntervalEstimate.failureRateBound(experiment.seeds()),
                IntervalEstimate.CONFIDENCE,
                tried);
    }

    String verdict() {
        String required = String.join(" and ", requirements);
        String failure = firstFailure == null
                ? "No larger value was tried, so the limit may be higher."
                : "At %s it fails for %s of %s seeds, first for seed %s."
                        .formatted(firstFailure.valueText(), firstFailure.failingSeeds(), seeds, firstFailure.seed());
        if (limitText == null) {
            return required + " does not hold even at the least value of " + key + ". " + failure;
        }
        return "%s holds for %s up to %s. %s Up to the limit every seed held, so the failure rate is below %s%% with 95%% confidence."
                .formatted(
                        required,
                        key,
                        limitText,
                        failure,
                        DecimalWriter.format(Math.ceil(1000 * failureRateBound) / 10, 1));
    }
}
