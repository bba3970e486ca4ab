package v2x.study.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.Gap;
import v2x.core.frame.NodeReport;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.monitor.metrics.Summary;
import v2x.protocol.EmuMessage;
import v2x.results.metrics.RunMetrics;
import v2x.study.measure.Requirement;
import v2x.study.measure.Requirements;
import v2x.study.measure.SummaryValues;

/**
 * Follows one run, and scores each border by how near it is to missing a requirement. A gap counts by the share that
 * it has lost of what it would be without loss, since the least gap itself is mostly that of the start.
 */
final class ScoreWatcher implements Consumer<EmuMessage.Frame> {
    static final String BURST = "messages.max_burst";
    static final String AGE = "messages.max_age_ms";

    /** A gap that is wider than this is no nearer to a collision for having shrunk. */
    private static final double WIDE_GAP_M = 30;
    /** Stands in for the room of a vehicle that has none even without loss. */
    private static final double LEAST_ROOM_M = 0.01;
    /** For a border with nothing to score. It is finite, as a journal needs. */
    private static final double NO_SCORE = -1e9;

    private final Requirements requirements;
    private final Timing timing;
    private final LosslessGaps lossless;
    private final OptionalDouble leastGapM;
    private final List<Requirement> onLinks;
    private final @Nullable RunMetrics metrics;
    private final List<TrialScore.ScoreHigh> highs = new ArrayList<>();
    private TrialScore.@Nullable NearestMiss nearest;
    private double greatest = NO_SCORE;
    private long collisions;
    private double minGapM = Double.POSITIVE_INFINITY;
    private boolean failed;
    private long tick;
    private double drivenS;
    private double drivenM;

    ScoreWatcher(Scenario scenario, Requirements requirements, LosslessGaps lossless) {
        this.requirements = requirements;
        this.lossless = lossless;
        timing = Timing.of(scenario);
        leastGapM = leastGapM(requirements);
        onLinks = requirements.all().stream().filter(ScoreWatcher::boundsLinks).toList();
        metrics = onLinks.isEmpty() ? null : new RunMetrics(scenario, List.of(), requirements.outputs());
    }

    /** The requirements that have no score, and so leave only plain sampling. */
    static List<Requirement> unscored(Requirements requirements) {
        return requirements.all().stream()
                .filter(each -> !boundsLinks(each) && leastGapM(each).isEmpty())
                .toList();
    }

    /** The gap at which a run fails, if any. */
    static OptionalDouble leastGapM(Requirements requirements) {
        return requirements.all().stream()
                .flatMapToDouble(each -> leastGapM(each).stream())
                .max();
    }

    private static OptionalDouble leastGapM(Requirement requirement) {
        if (requirement.measure().equals(SummaryValues.MIN_GAP)
                && requirement.relation().startsWith(">")) {
            return OptionalDouble.of(requirement.bound());
        }
        boolean noCollision = requirement.measure().equals(SummaryValues.COLLISIONS)
                && requirement.heldBy(Map.of(SummaryValues.COLLISIONS, 0.0))
                && new Requirements(List.of(requirement)).lostWith(1, Double.POSITIVE_INFINITY);
        return noCollision ? OptionalDouble.of(0) : OptionalDouble.empty();
    }

    private static boolean boundsLinks(Requirement requirement) {
        return List.of(BURST, AGE).contains(requirement.measure())
                && requirement.relation().startsWith("<");
    }

    @Override
    public void accept(EmuMessage.Frame frame) {
        if (failed) {
            return;
        }
        addDriving(frame);
        double before = greatest;
        if (leastGapM.isPresent()) {
            scoreGaps(frame, leastGapM.getAsDouble());
        }
        if (metrics != null) {
            metrics.add(frame);
            scoreLinks(metrics.messages());
        }
        if (failed || greatest > before || highs.isEmpty()) {
            highs.add(new TrialScore.ScoreHigh(tick, failed ? 1 : greatest));
        }
    }

    private void addDriving(EmuMessage.Frame frame) {
        long previous = tick;
        tick = timing.borderTick(frame.border());
        double roundS = timing.seconds(tick - previous);
        for (NodeReport node : frame.nodes()) {
            if (node.truth() != null) {
                drivenS += roundS;
                drivenM += roundS * node.truth().state().speedMps();
            }
        }
    }

    private void scoreGaps(EmuMessage.Frame frame, double boundM) {
        double wideM = Math.max(WIDE_GAP_M, 2 * boundM);
        for (int slot = 0; slot < frame.gaps().size(); slot++) {
            Gap gap = frame.gaps().get(slot);
            if (gap != null) {
                double roomM = Math.max(LEAST_ROOM_M, Math.min(lossless.gapM(frame.border(), slot), wideM) - boundM);
                offer(SummaryValues.MIN_GAP, gap.gapM(), 1 - (gap.gapM() - boundM) / roomM);
                minGapM = Math.min(minGapM, gap.gapM());
            }
        }
        collisions += frame.collisions().size();
        failed |= requirements.lostWith(collisions, minGapM);
    }

    private void scoreLinks(Summary.Messages messages) {
        for (Requirement requirement : onLinks) {
            double value = requirement.measure().equals(BURST) ? (double) messages.maxBurst() : messages.maxAgeMs();
            offer(requirement.measure(), value, value / Math.max(1e-9, requirement.bound()));
            failed |= !requirement.heldBy(Map.of(requirement.measure(), value));
        }
    }

    /** Only the requirement itself decides a failure: a figure may reach a bound that it is allowed to reach. */
    private void offer(String measure, double value, double score) {
        double belowOne = Math.min(score, Math.nextDown(1.0));
        if (belowOne > greatest) {
            greatest = belowOne;
            nearest = new TrialScore.NearestMiss(measure, value, belowOne);
        }
    }

    boolean needsReceptions() {
        return metrics != null;
    }

    boolean failed() {
        return failed;
    }

    TrialScore result() {
        return new TrialScore(List.copyOf(highs), nearest, new TrialScore.Exposure(drivenS, drivenM));
    }

    /** For a plain run, which only its summary can judge. */
    TrialScore resultOf(Summary summary) {
        boolean missed = failed || !requirements.missedBy(summary).isEmpty();
        return new TrialScore(List.of(new TrialScore.ScoreHigh(tick, missed ? 1 : 0)), null, result().driven());
    }
}
