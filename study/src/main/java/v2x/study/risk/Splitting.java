package v2x.study.risk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import v2x.core.channel.Dice;
import v2x.network.transport.RunFailure;

/**
 * One estimate by adaptive multilevel splitting: Bréhier, Gazeau, Goudenège, Lelièvre and Rousset, <i>Unbiasedness of
 * some generalized adaptive multilevel splitting algorithms</i>, 2016. It keeps the runs that came nearest to failing,
 * and gives them new futures. Each level at least halves the probability, so the floor bounds the work.
 */
final class Splitting {
    /** Seeds stay whole numbers in any tool that reads them as doubles. */
    private static final double SEED_RANGE = 1e15;

    /** Does a level's runs, and gives their scores in order. It may leave out the highs that are not above the level. */
    interface TrialSource {
        List<TrialScore> run(List<TrialSeeds> trials, int levelNumber, double level);
    }

    private record ScoredTrial(TrialSeeds seeds, TrialScore result) {}

    private final RiskSettings settings;
    private final int number;
    private final TrialSource source;
    private final Dice parents;
    private final Dice branchSeeds;
    private long runs;
    private int levels;

    private Splitting(RiskSettings settings, int number, TrialSource source) {
        this.settings = settings;
        this.number = number;
        this.source = source;
        Dice dice = Dice.of(settings.seed(), "splitting", Integer.toString(number));
        parents = dice.forPurpose("parent");
        branchSeeds = dice.forPurpose("seed");
    }

    /** Without {@code split}, it is the share of its first runs that fail. */
    static SplittingEstimate estimate(RiskSettings settings, int number, boolean split, TrialSource source) {
        return new Splitting(settings, number, source).estimate(split);
    }

    private SplittingEstimate estimate(boolean split) {
        int size = settings.runs();
        List<ScoredTrial> first = run(
                IntStream.range(0, size)
                        .mapToObj(run -> new TrialSeeds(settings.rootSeed(number, run), List.of()))
                        .toList(),
                Double.NEGATIVE_INFINITY);
        List<ScoredTrial> held = first;
        double depth = 1;
        while (split && depth >= settings.floor()) {
            double level = median(held);
            // Those that tie with the level all go. Keeping some of a tie would bias the estimate.
            List<ScoredTrial> kept = held.stream()
                    .filter(trial -> trial.result().score() > level)
                    .toList();
            if (level >= 1 || kept.isEmpty()) {
                break;
            }
            depth *= (double) kept.size() / size;
            levels++;
            held = Stream.concat(kept.stream(), branches(kept, size - kept.size(), level).stream())
                    .toList();
        }
        List<ScoredTrial> failed = failed(held);
        ScoredTrial best = Collections.max(
                held, Comparator.comparingDouble(trial -> trial.result().score()));
        return new SplittingEstimate(
                depth * failed.size() / size,
                runs,
                levels,
                depth,
                depth < settings.floor(),
                failed(first).size(),
                first.stream()
                        .map(trial -> trial.result().driven())
                        .reduce(TrialScore.Exposure.NONE, TrialScore.Exposure::plus),
                best.result().nearest(),
                failed.isEmpty() ? null : failed.get(0).seeds());
    }

    private static double median(List<ScoredTrial> trials) {
        return trials.stream()
                .mapToDouble(trial -> trial.result().score())
                .sorted()
                .toArray()[(trials.size() - 1) / 2];
    }

    private static List<ScoredTrial> failed(List<ScoredTrial> trials) {
        return trials.stream().filter(trial -> trial.result().failed()).toList();
    }

    private List<ScoredTrial> branches(List<ScoredTrial> kept, int count, double level) {
        var crossings = new ArrayList<TrialScore.ScoreHigh>();
        var seeds = new ArrayList<TrialSeeds>();
        for (long draw = runs; draw < runs + count; draw++) {
            ScoredTrial parent = kept.get((int) (parents.uniform(draw) * kept.size()));
            TrialScore.ScoreHigh crossing = parent.result().firstAbove(level).orElseThrow();
            crossings.add(crossing);
            seeds.add(parent.seeds().branch(crossing.tick(), (long) (branchSeeds.uniform(draw) * SEED_RANGE)));
        }
        List<ScoredTrial> branches = run(seeds, level);
        for (int i = 0; i < count; i++) {
            if (!branches.get(i).result().firstAbove(level).equals(Optional.of(crossings.get(i)))) {
                throw new RunFailure(
                        "a run did not repeat with the same draws, so no estimate can be made. A controller must"
                                + " depend on its observations alone, and start afresh with each run. A plugin's model must number its draws by their tick.");
            }
        }
        return branches;
    }

    private List<ScoredTrial> run(List<TrialSeeds> seeds, double level) {
        List<TrialScore> results = source.run(seeds, levels, level);
        runs += seeds.size();
        return IntStream.range(0, seeds.size())
                .mapToObj(i -> new ScoredTrial(seeds.get(i), results.get(i)))
                .toList();
    }
}
