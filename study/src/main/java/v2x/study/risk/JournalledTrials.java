package v2x.study.risk;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import v2x.input.scenario.RunFiles;
import v2x.network.transport.RunFailure;
import v2x.study.ParallelRuns;
import v2x.study.sweep.RunJournal;

/** Does the runs of one estimate in parallel. It takes from the folder those that an earlier command has done. */
final class JournalledTrials implements Splitting.TrialSource, AutoCloseable {
    private final PointTrials trials;
    private final ParallelRuns runs;
    private final RiskFolder folder;
    private final String name;
    private final Map<Long, TrialScore> done;
    private final RunJournal journal;
    private long count;

    JournalledTrials(PointTrials trials, ParallelRuns runs, RiskFolder folder, int point, int estimate, String name) {
        this.trials = trials;
        this.runs = runs;
        this.folder = folder;
        this.name = name;
        done = folder.trials(point, estimate);
        journal = folder.newTrialJournal(point, estimate);
    }

    /** A run's score, or why it has none. */
    private record TrialOutcome(
            long number,
            @Nullable TrialScore score,
            @Nullable RunFailure problem) {}

    @Override
    public List<TrialScore> run(List<TrialSeeds> seeds, int levelNumber, double level) {
        long first = count;
        count += seeds.size();
        List<Long> missing = LongStream.range(first, count)
                .filter(number -> !done.containsKey(number))
                .boxed()
                .toList();
        if (!missing.isEmpty()) {
            runs.listener().begin(name + (levelNumber == 0 ? "" : ", level " + levelNumber), missing.size());
            runs.each(
                    missing.iterator(),
                    (number, unused) -> perform(number, seeds.get((int) (number - first)), level),
                    outcome -> {
                        if (outcome.score() == null) {
                            throw broken(
                                    seeds.get((int) (outcome.number() - first)), requireNonNull(outcome.problem()));
                        }
                        journal.add(new RiskFolder.FinishedTrial(outcome.number(), outcome.score()));
                        done.put(outcome.number(), outcome.score());
                        return true;
                    });
        }
        return LongStream.range(first, count)
                .mapToObj(number -> requireNonNull(done.remove(number)))
                .toList();
    }

    private TrialOutcome perform(long number, TrialSeeds seeds, double level) {
        try {
            return new TrialOutcome(number, trials.run(seeds).above(level), null);
        } catch (RunFailure e) {
            return new TrialOutcome(number, null, e);
        }
    }

    /** To leave such a run out would bias the estimate, since it may well be one that was about to fail. */
    private RunFailure broken(TrialSeeds seeds, RunFailure cause) {
        String file = folder.saveScenario(RiskFolder.BROKEN_RUN, RunFiles.SCENARIO, trials.scenario(seeds));
        return new RunFailure(
                cause.getMessage() + "\nAn estimate needs every one of its runs. This one's scenario is "
                        + folder.out().path().resolve(file) + ".",
                cause);
    }

    @Override
    public void close() {
        journal.close();
    }
}
