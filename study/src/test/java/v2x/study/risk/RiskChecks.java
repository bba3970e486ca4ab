package v2x.study.risk;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import v2x.core.scenario.Scenario;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.RecordKeys;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.KeyOverride;
import v2x.study.ParallelRuns;
import v2x.study.ScenarioText;
import v2x.study.measure.IntervalEstimate;
import v2x.study.measure.Requirements;
import v2x.study.sweep.Experiment;
import v2x.study.sweep.ExperimentFile;
import v2x.study.sweep.Shard;

/** What bench/risk-checks runs: {@code v2x risk} against exact values and plain sampling. It exits with 1 on a miss. */
final class RiskChecks {
    private static final List<StreakModel> LINKS = List.of(
            new StreakModel(10, 0.2, 0),
            new StreakModel(16, 0.2, 0),
            new StreakModel(20, 0.5, 0),
            new StreakModel(40, 0.1, 3),
            new StreakModel(60, 0.2, 5),
            new StreakModel(100, 0.2, 5));
    private static final String LINK =
            "{duration: 30s, tick: 100ms, defaults: {speed: 20m/s}, vehicles: [{id: a, position: 100m}, {id: b}]}";
    private static final Path PLATOON = Path.of("examples/studies/rare-collision.yaml");

    private final Path out;
    private final Pattern wanted;
    private final ParallelRuns runs;
    private boolean missed;

    private RiskChecks(Path out, Pattern wanted, ParallelRuns runs) {
        this.out = out;
        this.wanted = wanted;
        this.runs = runs;
    }

    /** Takes a folder for the studies, and a pattern for the cases' names. */
    public static void main(String[] arguments) {
        boolean missed;
        try (var runs = new ParallelRuns(
                TypeCatalogue.installed(),
                ProgramSettings.NONE,
                Runtime.getRuntime().availableProcessors(),
                new ParallelRuns.StudyListener() {})) {
            var checks = new RiskChecks(Path.of(arguments[0]), Pattern.compile(arguments[1]), runs);
            LINKS.forEach(checks::coverage);
            LINKS.forEach(checks::link);
            // The references are those of an independent implementation: by plain runs, and the last by splitting.
            checks.platoon("platoon-bursts-10", loss(0.2, 10), 0.031, 2, 3000);
            checks.platoon("platoon-independent", loss(0.8, 0), 0.00105, 2, 30_000);
            checks.platoon("platoon-bursts-5", loss(0.2, 5), 266 / 3e6, 2, 0);
            // Its own ten answers lay between 1.1e-9 and 1.4e-8.
            checks.platoon("platoon-bursts-3", loss(0.2, 3), 6e-9, 6, 0);
            missed = checks.missed;
        }
        System.exit(missed ? 1 : 0);
    }

    private static List<KeyOverride> loss(double mean, double burst) {
        return List.of(KeyOverride.parse("network.loss="
                + (burst == 0
                        ? "{type: independent, mean: " + mean + "}"
                        : "{type: burst, mean: " + mean + ", length: " + burst + "}")));
    }

    private void coverage(StreakModel link) {
        String name = "coverage-" + link.streak();
        if (wanted.matcher(name).find()) {
            double exact = link.exactProbability();
            List<IntervalEstimate> answers = IntStream.rangeClosed(1, 100)
                    .mapToObj(seed -> link.answer(seed).probability())
                    .toList();
            long held = answers.stream()
                    .filter(answer -> answer.low() <= exact && exact <= answer.high())
                    .count();
            DoubleSummaryStatistics ratios = answers.stream()
                    .mapToDouble(answer -> answer.value() / exact)
                    .summaryStatistics();
            print(
                    name,
                    held >= 88,
                    String.format(
                            Locale.ROOT,
                            "%d of 100 intervals hold the exact value; answers are %.2f to %.2f times it, and %.3f on average",
                            held,
                            ratios.getMin(),
                            ratios.getMax(),
                            ratios.getAverage()));
        }
    }

    private void link(StreakModel link) {
        String name = "link-" + link.streak();
        if (wanted.matcher(name).find()) {
            compare(
                    name,
                    ScenarioText.bundled("link", LINK),
                    loss(link.loss(), link.burst()),
                    List.of("messages.max_burst < " + link.streak()),
                    link.exactProbability(),
                    2);
        }
    }

    private void platoon(String name, List<KeyOverride> loss, double reference, double factor, int plainRuns) {
        ScenarioText text = ScenarioText.of(PLATOON);
        if (wanted.matcher(name).find()) {
            compare(name, text, loss, List.of(), reference, factor);
        }
        if (plainRuns > 0
                && wanted.matcher("plain-" + name.replace("platoon-", "")).find()) {
            Scenario scenario = runs.read(text, loss);
            int[] collided = {0};
            runs.each(
                    LongStream.rangeClosed(1, plainRuns).iterator(),
                    (seed, unused) -> runs.run(RecordKeys.with(scenario, "seed", seed), frame -> {})
                                    .collisions()
                            > 0,
                    hit -> {
                        collided[0] += hit ? 1 : 0;
                        return true;
                    });
            IntervalEstimate rate = IntervalEstimate.rate(collided[0], plainRuns);
            print(
                    "plain-" + name.replace("platoon-", ""),
                    rate.low() <= reference && reference <= rate.high(),
                    collided[0] + " of " + plainRuns + " runs: " + words(rate) + ", against "
                            + RiskText.number(reference));
        }
    }

    private void compare(
            String name,
            ScenarioText text,
            List<KeyOverride> settings,
            List<String> required,
            double reference,
            double factor) {
        Experiment experiment = ExperimentFile.read(text, name)
                .withFlags(settings, List.of(), List.of(), null, Requirements.parse(required), List.of());
        var study =
                new RiskStudy(experiment, new RiskSettings(10, 200, 1e-15, 1), runs, unused -> text, out.resolve(name));
        study.run(Shard.WHOLE);
        RiskAnswer answer = RiskResults.join(study.folder()).answers().get(0);
        double ratio = answer.probability().value() / reference;
        print(
                name,
                ratio >= 1 / factor && ratio <= factor,
                (answer.found() ? words(answer.probability()) : "no failure") + " from " + answer.runs() + " runs, "
                        + answer.diedOut() + " died out" + (answer.reliable() ? "" : ", unreliable") + ", against "
                        + RiskText.number(reference));
    }

    private static String words(IntervalEstimate estimate) {
        return RiskText.number(estimate.value()) + " [" + RiskText.number(estimate.low()) + ", "
                + RiskText.number(estimate.high()) + "]";
    }

    private void print(String name, boolean met, String figures) {
        missed |= !met;
        System.out.printf("%-4s %-20s %s%n", met ? "ok" : "MISS", name, figures);
    }
}
