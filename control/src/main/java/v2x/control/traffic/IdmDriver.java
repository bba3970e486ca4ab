package v2x.control.traffic;

import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;

/** One driver by an {@link IdmLaw}: it follows, merges, stops at a meter, and lets others in from an acceleration lane. */
final class IdmDriver implements Controller {
    /** The braking that a human accepts for a merge, its own or another's. */
    static final double HUMAN_YIELD_MPS2 = 3;

    private static final double MERGE_GAP_M = 2.5;

    private final IdmLaw law;
    private final LeaderSelection leaders;
    private final double yieldMps2;

    IdmDriver(IdmLaw law, double yieldMps2, double reactionS, VehicleSpec vehicle, Briefing briefing) {
        this.law = law;
        this.yieldMps2 = yieldMps2;
        leaders = new LeaderSelection(
                new GippsModel(law.speedMps(), law.accelMps2(), yieldMps2, reactionS, MERGE_GAP_M), vehicle, briefing);
    }

    @Override
    public double commandMps2(Situation now) {
        double followMps2 = mergeAndFollowMps2(now);
        double freeMps2 = Math.max(-yieldMps2, law.freeMps2(now.speedMps(), leaders.wantedMps(now)));
        return Math.min(law.combinedMps2(freeMps2, Math.min(law.accelMps2(), followMps2)), yieldBoundMps2(now));
    }

    /** Bounds a roadside unit's command. The following term is scaled to that command's limit, {@code topMps2}. */
    double guidedMps2(Situation now, double commandMps2, double topMps2) {
        double followMps2 = mergeAndFollowMps2(now) * topMps2 / law.accelMps2();
        return Math.min(Math.min(commandMps2, followMps2), yieldBoundMps2(now));
    }

    private double mergeAndFollowMps2(Situation now) {
        if (leaders.waiting()
                && leaders.inMergingZone(now.positionM())
                && LeaderSelection.toRedLightM(now) == Double.POSITIVE_INFINITY) {
            leaders.tryToMerge(now, 0);
        }
        return leaders.leastBehindLeaders(
                now, leader -> law.followMps2(leader.gapM(), now.speedMps(), leader.speedMps()));
    }

    /** For a red light, the end of the ramp, or a vehicle that wants to leave the ramp. */
    private double yieldBoundMps2(Situation now) {
        double lightM = LeaderSelection.toRedLightM(now);
        if (lightM < Double.POSITIVE_INFINITY) {
            return law.followMps2(lightM, now.speedMps(), 0);
        }
        if (leaders.waiting()) {
            return leaders.stopBoundMps2(now);
        }
        VehicleAhead other = leaders.toLetIn(now);
        return other == null
                ? Double.POSITIVE_INFINITY
                : Math.max(-yieldMps2, law.followMps2(other.gapM() - MERGE_GAP_M, now.speedMps(), other.speedMps()));
    }

    @Override
    public boolean merging() {
        return leaders.committed();
    }
}
