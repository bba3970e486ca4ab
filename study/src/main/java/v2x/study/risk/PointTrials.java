package v2x.study.risk;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.Scenario;
import v2x.input.config.RecordKeys;
import v2x.input.scenario.SerializedScenario;
import v2x.monitor.metrics.Summary;
import v2x.results.metrics.RunOutputs;
import v2x.study.ParallelRuns;
import v2x.study.measure.Requirements;

/** The runs of one point of a study. Several threads may share it. */
final class PointTrials {
    /** What the runs of one root seed share. */
    private record RootRun(Scenario scenario, LosslessGaps lossless) {}

    private final LongFunction<Scenario> scenarioOfSeed;
    private final Requirements requirements;
    private final ParallelRuns runs;
    private final boolean plain;
    private final boolean scoresGaps;
    /** Soft, since the gaps of a long run are large and can be had again. */
    private final Map<Long, SoftReference<RootRun>> roots = new ConcurrentHashMap<>();

    private final Scenario firstWithoutSeed;
    private final Map<String, @Nullable Object> firstDocument;
    /** Those of every seed whose scenario is the first one's, unless the seed moves the vehicles even without loss. */
    private final @Nullable LosslessGaps sharedGaps;

    PointTrials(LongFunction<Scenario> scenarioOfSeed, long firstSeed, Requirements requirements, ParallelRuns runs) {
        this.scenarioOfSeed = scenarioOfSeed;
        this.requirements = requirements;
        this.runs = runs;
        plain = !ScoreWatcher.unscored(requirements).isEmpty();
        scoresGaps = !plain && ScoreWatcher.leastGapM(requirements).isPresent();
        Scenario first = scenarioOfSeed.apply(firstSeed);
        firstWithoutSeed = withoutSeed(first);
        firstDocument = SerializedScenario.of(firstWithoutSeed).document();
        LosslessGaps gaps = scoresGaps ? LosslessGaps.of(first, runs) : null;
        sharedGaps = gaps != null && gaps.sameAs(LosslessGaps.of(RecordKeys.with(first, "seed", firstSeed + 1), runs))
                ? gaps
                : null;
    }

    private static Scenario withoutSeed(Scenario scenario) {
        return RecordKeys.with(scenario, "seed", 0L);
    }

    /** Records that hold arrays are unequal when read twice, so their keys decide then. */
    private boolean sameAsFirst(Scenario scenario) {
        Scenario other = withoutSeed(scenario);
        return other.equals(firstWithoutSeed)
                || SerializedScenario.of(other).document().equals(firstDocument);
    }

    boolean splits() {
        return !plain;
    }

    Scenario scenario(TrialSeeds seeds) {
        return seeds.applyTo(scenarioOfSeed.apply(seeds.root()));
    }

    /** It ends the run once that has failed. */
    TrialScore run(TrialSeeds seeds) {
        RootRun root = root(seeds.root());
        Scenario scenario = seeds.applyTo(root.scenario());
        var watcher = new ScoreWatcher(scenario, requirements, root.lossless());
        if (!plain) {
            if (watcher.needsReceptions()) {
                runs.run(scenario, RunOutputs.giving(List.of()), watcher, watcher::failed);
            } else {
                runs.passFrames(scenario, watcher, watcher::failed);
            }
            return watcher.result();
        }
        Summary summary = runs.run(scenario, requirements.outputs(), watcher, watcher::failed);
        if (!watcher.failed()) {
            requirements.requireLoggedIn(summary);
        }
        return watcher.resultOf(summary);
    }

    private RootRun root(long seed) {
        SoftReference<RootRun> held = roots.get(seed);
        RootRun root = held == null ? null : held.get();
        if (root == null) {
            Scenario scenario = scenarioOfSeed.apply(seed);
            root = new RootRun(scenario, lossless(scenario));
            roots.put(seed, new SoftReference<>(root));
        }
        return root;
    }

    private LosslessGaps lossless(Scenario scenario) {
        if (!scoresGaps) {
            return LosslessGaps.NONE;
        }
        return sharedGaps != null && sameAsFirst(scenario) ? sharedGaps : LosslessGaps.of(scenario, runs);
    }

    /** Call it between estimates, which share no root. */
    void forgetRoots() {
        roots.clear();
    }
}
