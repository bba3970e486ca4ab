package v2x.study.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import v2x.core.scenario.Network;
import v2x.core.scenario.Scenario;
import v2x.input.config.RecordKeys;
import v2x.radio.loss.IndependentLoss;
import v2x.study.ParallelRuns;

/** Each vehicle's gap at each border of a run that loses no message by chance. */
final class LosslessGaps {
    static final LosslessGaps NONE = new LosslessGaps(List.of());

    /** By border, then by slot. */
    private final List<double[]> gapsM;

    private LosslessGaps(List<double[]> gapsM) {
        this.gapsM = gapsM;
    }

    static LosslessGaps of(Scenario scenario, ParallelRuns runs) {
        var gapsM = new ArrayList<double[]>();
        runs.passFrames(
                lossless(scenario),
                frame -> gapsM.add(frame.gaps().stream()
                        .mapToDouble(gap -> gap == null ? Double.POSITIVE_INFINITY : gap.gapM())
                        .toArray()),
                () -> false);
        return new LosslessGaps(gapsM);
    }

    /** A scripted blackout stays, though {@code drop_only} would undo it. It would else give every run the same score. */
    private static Scenario lossless(Scenario scenario) {
        boolean scripted = scenario.events().stream().anyMatch(event -> event.link() != null || event.radio() != null);
        Network network = scripted
                ? RecordKeys.with(scenario.network(), "loss", new IndependentLoss(0))
                : RecordKeys.with(scenario.network(), "drop_only", true);
        return RecordKeys.with(scenario, "network", network);
    }

    /** Infinite where that run had no vehicle, or none ahead of it. */
    double gapM(long border, int slot) {
        return border < gapsM.size() && slot < gapsM.get((int) border).length
                ? gapsM.get((int) border)[slot]
                : Double.POSITIVE_INFINITY;
    }

    boolean sameAs(LosslessGaps other) {
        return Arrays.deepEquals(gapsM.toArray(), other.gapsM.toArray());
    }
}
