package v2x.study.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.Gap;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Collision;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;
import v2x.protocol.EmuMessage;
import v2x.study.ParallelRuns;
import v2x.study.measure.Requirements;
import v2x.study.measure.SummaryValues;

/** Follows one run, to learn whether and when it misses the requirements. */
final class RequirementWatcher implements Consumer<EmuMessage.Frame> {
    /**
     * @param certainAtS from when nothing could have saved the run; its end, for a figure that only the whole run has
     * @param pair the first two to collide, or empty
     */
    record MissedRequirement(double certainAtS, List<String> pair) {}

    private final Requirements requirements;
    private final Timing timing;
    private List<String> pair = List.of();
    private long collisions;
    private double minGapM = Double.POSITIVE_INFINITY;
    private double timeS;
    private boolean lost;

    RequirementWatcher(Scenario scenario, Requirements requirements) {
        this.requirements = requirements;
        timing = Timing.of(scenario);
    }

    /** Runs until a miss is certain. One that is not by {@code horizonS} does not count. */
    static Optional<MissedRequirement> of(
            ParallelRuns.ScenarioRunner worker, Scenario scenario, Requirements requirements, double horizonS) {
        var watcher = new RequirementWatcher(scenario, requirements);
        return watcher.missIn(worker, scenario, frame -> {}, () -> watcher.lost || watcher.timeS > horizonS);
    }

    /** Does the run, with only the results that the requirements need, and passes its frames on. */
    Optional<MissedRequirement> missIn(
            ParallelRuns.ScenarioRunner worker,
            Scenario scenario,
            Consumer<EmuMessage.Frame> frames,
            BooleanSupplier stop) {
        if (!List.of(SummaryValues.COLLISIONS, SummaryValues.MIN_GAP).containsAll(requirements.measures())) {
            return missIn(worker.run(scenario, requirements.outputs(), andThen(frames), stop));
        }
        var ending = worker.passFrames(scenario, andThen(frames), stop);
        var numbers =
                new HashMap<>(Map.of(SummaryValues.COLLISIONS, (double) collisions, SummaryValues.MIN_GAP, minGapM));
        numbers.values().removeIf(value -> value.isInfinite());
        return verdict(ending.status(), ending.cause(), () -> requirements.heldBy(numbers));
    }

    @Override
    public void accept(EmuMessage.Frame frame) {
        if (lost) {
            return;
        }
        timeS = timing.seconds(timing.borderTick(frame.border()));
        if (collisions == 0 && !frame.collisions().isEmpty()) {
            Collision first = frame.collisions().get(0);
            pair = List.of(first.behind(), first.ahead());
        }
        collisions += frame.collisions().size();
        for (Gap gap : frame.gaps()) {
            minGapM = gap == null ? minGapM : Math.min(minGapM, gap.gapM());
        }
        lost = requirements.lostWith(collisions, minGapM);
    }

    /** The verdict, once the run is over. */
    Optional<MissedRequirement> missIn(Summary summary) {
        return verdict(
                summary.status(),
                summary.cause(),
                () -> requirements.missedBy(summary).isEmpty());
    }

    private Optional<MissedRequirement> verdict(Status status, @Nullable String cause, BooleanSupplier heldAtEnd) {
        if (status == Status.FAILED) {
            throw new RunFailure("a run of the search failed: " + cause);
        }
        boolean missed = lost || (status == Status.FINISHED && !heldAtEnd.getAsBoolean());
        return missed ? Optional.of(new MissedRequirement(timeS, pair)) : Optional.empty();
    }
}
