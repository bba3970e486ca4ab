package v2x.study.risk;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import v2x.core.scenario.Scenario;
import v2x.emulator.ControllerOverrides;
import v2x.monitor.metrics.Summary;
import v2x.network.transport.RunFailure;
import v2x.study.ParallelRuns;
import v2x.study.ScenarioText;
import v2x.study.sweep.Experiment;
import v2x.study.sweep.RunJournal;
import v2x.study.sweep.Shard;

/** Makes those estimates of a study that its folder lacks. Shards share out whole estimates, and jobs the runs of one. */
public final class RiskStudy {
    static final int MOST_FAILURES = 5;

    private final Experiment experiment;
    private final RiskSettings settings;
    private final ParallelRuns runs;
    private final RiskPoints points;
    private final RiskFolder folder;

    /** Checks every point, and only then touches the folder. {@code finder} gives the scenario that a name stands for. */
    public RiskStudy(
            Experiment experiment,
            RiskSettings settings,
            ParallelRuns runs,
            Function<String, ScenarioText> finder,
            Path path) {
        this.experiment = experiment;
        this.settings = settings;
        this.runs = runs;
        points = new RiskPoints(experiment, settings, runs, finder);
        folder = RiskFolder.open(path, points.manifest());
        runs.logIn(folder.out());
    }

    public RiskFolder folder() {
        return folder;
    }

    /** Makes the shard's missing estimates, and returns how many those were. */
    public int run(Shard shard) {
        folder.remember();
        List<SortedMap<Integer, RiskFolder.FinishedEstimate>> finished = folder.estimates();
        int made = 0;
        for (int point = 0; point < finished.size(); point++) {
            SortedMap<Integer, RiskFolder.FinishedEstimate> known = finished.get(point);
            int first = point * settings.estimates();
            int[] missing = IntStream.range(0, settings.estimates())
                    .filter(number -> (first + number) % shard.count() == shard.index() && !known.containsKey(number))
                    .toArray();
            if (missing.length > 0) {
                runPoint(point, missing, known);
            }
            made += missing.length;
        }
        return made;
    }

    private void runPoint(int point, int[] missing, SortedMap<Integer, RiskFolder.FinishedEstimate> known) {
        var trials = new PointTrials(
                seed -> points.read(point, seed).scenario(), settings.rootSeed(0, 0), experiment.requirements(), runs);
        try (RunJournal journal = folder.newEstimateJournal()) {
            for (int number : missing) {
                String name = (experiment.points() == 1
                                ? "Estimate "
                                : "Point " + (point + 1) + "/" + experiment.points() + ", estimate ")
                        + (number + 1) + "/" + settings.estimates();
                SplittingEstimate estimate;
                try (var source = new JournalledTrials(trials, runs, folder, point, number, name)) {
                    estimate = Splitting.estimate(settings, number, trials.splits(), source);
                }
                long savedBefore = known.headMap(number).values().stream()
                        .filter(each -> each.saved() != null)
                        .count();
                var result = new RiskFolder.FinishedEstimate(
                        point,
                        number,
                        estimate,
                        estimate.failure() == null || savedBefore >= MOST_FAILURES
                                ? null
                                : save(point, number, estimate.failure()));
                journal.add(result);
                known.put(number, result);
                folder.deleteTrials(point, number);
                trials.forgetRoots();
                runs.listener().milestone(name + ": " + RiskText.of(estimate));
            }
        }
    }

    /** Runs it to its end, for the digest, and as a check that its summary misses the requirement too. */
    private RiskFolder.SavedFailure save(int point, int number, TrialSeeds seeds) {
        ControllerOverrides.Overridden root = points.read(point, seeds.root());
        Scenario scenario = seeds.applyTo(root.scenario());
        Summary summary = runs.run(scenario, frame -> {});
        List<String> missed = experiment.requirements().missedBy(summary);
        if (missed.isEmpty()) {
            throw new RunFailure(
                    "a run that failed did not fail again with the same draws. A controller must depend on its observations alone, and start afresh with each run.");
        }
        String ofPoint = "point-" + (point + 1);
        String file = folder.saveScenario(
                RiskFolder.FAILURES + (points.fileNamesClash() ? "/" + ofPoint : ""),
                (experiment.points() == 1 ? "" : ofPoint + "-") + "failure-" + (number + 1) + ".yaml",
                scenario);
        return new RiskFolder.SavedFailure(
                file,
                requireNonNull(summary.digest()),
                missed,
                experiment.runFlags(root.unmatched().keySet()));
    }
}
