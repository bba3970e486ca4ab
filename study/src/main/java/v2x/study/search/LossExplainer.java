package v2x.study.search;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.channel.LossCause;
import v2x.core.scenario.Event;
import v2x.core.scenario.Network;
import v2x.core.scenario.Network.Drop;
import v2x.core.scenario.Scenario;
import v2x.input.config.RecordKeys;
import v2x.monitor.metrics.Summary;
import v2x.network.transport.RunFailure;
import v2x.radio.loss.IndependentLoss;
import v2x.study.ParallelRuns;
import v2x.study.measure.Requirements;
import v2x.study.search.RequirementWatcher.MissedRequirement;

/** Shrinks the messages that a failing run lost to a set from which none can be let through. */
public final class LossExplainer {
    private static final Comparator<Drop> BY_LINK = Comparator.comparing(Drop::to)
            .thenComparing(Drop::from)
            .thenComparing(Drop::kind)
            .thenComparing(Drop::at);

    /** Until the last pass, a candidate counts as passing if it has not failed this long after the previous one did. */
    private static final double PATIENCE_S = 5;

    private final Scenario scenario;
    private final Requirements requirements;
    private final ParallelRuns runs;
    private double certainAtS;
    private long runCount;

    public LossExplainer(Scenario scenario, Requirements requirements, ParallelRuns runs) {
        this.scenario = scenario;
        this.requirements = requirements;
        this.runs = runs;
    }

    /** {@code digest} is that of the run in question, if it is known. */
    public LossExplanation explain(@Nullable String digest) {
        var lost = new LostMessages(scenario);
        var watcher = new RequirementWatcher(scenario, requirements);
        Summary original = runs.run(scenario, watcher.andThen(lost));
        Optional<MissedRequirement> miss = watcher.missIn(original);
        if (digest != null && !digest.equals(original.digest())) {
            throw new InputException("its scenario does not repeat the run's digest. Give the same --controller and"
                    + " --plugin as the run had, and a controller that depends on its observations alone. To explain"
                    + " the scenario as it is now, name its scenario.yaml.");
        }
        requirements.requireLoggedIn(original);
        if (miss.isEmpty()) {
            throw new InputException("there is nothing to explain, as the run meets its requirement: " + requirements
                    + ". Name a run that misses it, or state another with --require.");
        }
        Summary lossless = runs.run(losing(List.of(), true), frame -> {});
        List<Drop> blamed = requirements.missedBy(lossless).isEmpty()
                ? shrink(lost.avoidable().sorted(BY_LINK).toList(), miss.get())
                : List.of();
        return conclude(original, lossless, lost.causesOf(blamed));
    }

    private List<Drop> shrink(List<Drop> lost, MissedRequirement miss) {
        certainAtS = miss.certainAtS();
        var shrinker = new DeltaDebugger<>(upTo(lost, certainAtS));
        // As long as possible, hold on to the very collision that the user saw.
        DeltaDebugger.FailureTest<Drop> same =
                failureTest(found -> found.pair().equals(miss.pair()) || !requirements.usual(), PATIENCE_S);
        shrinker.byGroups(Drop::to, same);
        shrinker.byGroups(drop -> List.of(drop.from(), drop.to(), drop.kind()), same);
        shrinker.byHalves(same);
        shrinker.toMinimum(same);
        shrinker.toMinimum(failureTest(found -> true, Double.POSITIVE_INFINITY));
        return shrinker.items().stream()
                .sorted(Comparator.comparing(Drop::at).thenComparing(BY_LINK))
                .toList();
    }

    private DeltaDebugger.FailureTest<Drop> failureTest(Predicate<MissedRequirement> accepted, double patienceS) {
        record FailingCandidate(int place, MissedRequirement miss) {}
        return (candidates, candidate) -> {
            double horizonS = certainAtS + patienceS;
            runs.listener().begin("Shrinking " + candidate.apply(0).size() + " losses", candidates);
            Optional<FailingCandidate> found = runs.first(
                    IntStream.range(0, candidates).iterator(),
                    (place, worker) -> RequirementWatcher.of(
                                    worker, losing(candidate.apply(place), true), requirements, horizonS)
                            .filter(accepted)
                            .map(miss -> new FailingCandidate(place, miss)));
            runCount += found.map(first -> first.place() + 1).orElse(candidates);
            found.ifPresent(first -> certainAtS = first.miss().certainAtS());
            return found.map(first ->
                    new DeltaDebugger.Reduction<>(first.place(), upTo(candidate.apply(first.place()), certainAtS)));
        };
    }

    /** What is sent after a miss is certain cannot have caused it. */
    private static List<Drop> upTo(List<Drop> drops, double timeS) {
        return drops.stream()
                .filter(drop -> (double) drop.at().toNanos() / 1e9 <= timeS)
                .toList();
    }

    private LossExplanation conclude(Summary original, Summary lossless, Map<Drop, LossCause> blamed) {
        // If only the loss model lost anything, drop_only is left out, so that --loss still works on the scenario.
        // A radio that loses nothing in the lossless run may well do so once the vehicles move otherwise.
        boolean onlyModel = scenario.network().radio() == null
                && requireNonNull(lossless.digest())
                        .equals(runs.run(losing(List.of(), false), frame -> {}).digest())
                && scenario.network().links().isEmpty()
                && scenario.directOnly()
                && scenario.events().isEmpty();
        Scenario minimal = losing(List.copyOf(blamed.keySet()), !onlyModel);
        var beliefs = new BeliefRecorder(minimal, blamed);
        var lost = new LostMessages(minimal);
        var watcher = new RequirementWatcher(minimal, requirements);
        Summary outcome = runs.watch(minimal, watcher.andThen(beliefs).andThen(lost));
        MissedRequirement miss = watcher.missIn(outcome)
                .orElseThrow(() -> new RunFailure("the same losses gave two different results. A controller must"
                        + " depend on its observations alone, and start afresh with each run."));
        long dropped = lost.queueDrops();
        var queues = new QueueDrops(dropped, dropped == 0 ? null : failsWithoutRadio(minimal));
        return new LossExplanation(
                requirements,
                original,
                minimal,
                blamed,
                queues,
                outcome,
                miss.certainAtS(),
                beliefs,
                WrongInformation.in(minimal, requirements, miss, runs),
                runCount);
    }

    /** The only way to do without a radio's queues. Null if a requirement needs the radio's own figures. */
    private @Nullable Boolean failsWithoutRadio(Scenario minimal) {
        if (requirements.measures().stream().anyMatch(measure -> measure.startsWith("radio."))) {
            return null;
        }
        List<Event> events = minimal.events().stream()
                .filter(event -> event.backgroundPerKm() == null)
                .toList();
        Network network = RecordKeys.with(minimal.network(), "radio", null);
        Scenario without = RecordKeys.with(RecordKeys.with(minimal, "events", events), "network", network);
        return runs.one(worker -> RequirementWatcher.of(worker, without, requirements, Double.POSITIVE_INFINITY))
                .isPresent();
    }

    private Scenario losing(List<Drop> drops, boolean nothingElse) {
        Network network = RecordKeys.with(scenario.network(), "loss", new IndependentLoss(0));
        network = RecordKeys.with(RecordKeys.with(network, "drop", drops), "drop_only", nothingElse);
        return RecordKeys.with(scenario, "network", network);
    }
}
