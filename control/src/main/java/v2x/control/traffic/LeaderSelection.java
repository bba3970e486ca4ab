package v2x.control.traffic;

import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Reading;
import v2x.core.driving.Situation;
import v2x.core.driving.Surroundings;
import v2x.core.driving.Surroundings.Seen;
import v2x.core.node.Briefing;
import v2x.core.road.Merge;
import v2x.core.road.Road;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;

/** Selects the vehicles that one driver must stay behind, and makes its final decision to leave the ramp. */
final class LeaderSelection {
    /** The reaction times that a driver expects of whoever would follow it. */
    static final double HUMAN_REACTION_S = 1;

    static final double AUTOMATED_REACTION_S = 0.4;

    private static final double STOP_SHORT_M = 2.5;
    /** Where there is no acceleration lane, drivers look for a gap this close to the merge. */
    private static final double DECIDE_WITHIN_M = 20;

    private final GippsModel model;
    /** Null on a road without one. */
    private final @Nullable Merge merge;

    private final double lengthM;
    private final boolean fromRamp;
    private final double rangeM;
    private final double errorM;
    private final double latencyS;
    private final double unseenReactionS;
    private boolean committed;

    LeaderSelection(GippsModel model, VehicleSpec vehicle, Briefing briefing) {
        this.model = model;
        merge = Merge.of(briefing.scenario().road());
        lengthM = vehicle.lengthM();
        fromRamp = !vehicle.lane().equals(Road.MAIN) && merge != null;
        committed = fromRamp && vehicle.positionM() >= merge().mergeAtM();
        Scenario.Sensors sensors = briefing.scenario().sensors();
        rangeM = sensors.rangeM();
        errorM = sensors.worstErrorM();
        latencyS = (double) sensors.latency().toNanos() / 1e9;
        // The follower sees the signal only in its next sample, and may speed up until then. In a time t at speed v,
        // that moves its stopping point on by v t (1 + A/B), and a reaction time T keeps v T / 2 in hand.
        double unseenS = (double) sensors.period().toNanos() / 1e9 + 2 * latencyS;
        unseenReactionS = 2 * unseenS * (1 + model.accelMps2() / model.brakeMps2());
    }

    /** Only for a driver who comes from a ramp, or sees one. */
    private Merge merge() {
        return Objects.requireNonNull(merge);
    }

    /** Whether it is on the ramp and has not found a gap. */
    boolean waiting() {
        return fromRamp && !committed;
    }

    boolean committed() {
        return committed;
    }

    boolean inMergingZone(double positionM) {
        return merge != null
                && positionM
                        >= (merge.hasAccelerationLane() ? merge.mergeStartM() : merge.mergeAtM() - DECIDE_WITHIN_M);
    }

    /** The most acceleration that still lets it stop before the end of the ramp. */
    double stopBoundMps2(Situation now) {
        return model.boundMps2(merge().mergeAtM() - STOP_SHORT_M - now.positionM(), now.speedMps(), 0);
    }

    /** Commits if it is first in line and the gap beside it is safe, and at least {@code headwayS} on either side. */
    void tryToMerge(Situation now, double headwayS) {
        Surroundings around = now.readings().around();
        boolean justSampled = now.readingsAgeS() < latencyS + now.tickS() / 2;
        // From further back, somebody might be waiting out of sight.
        boolean seesMerge =
                merge().mergeAtM() - now.positionM() <= rangeM || merge().reachedAccelerationLane(now.positionM());
        if (around != null && around.waiting() == null && justSampled && seesMerge) {
            committed = fitsBehind(around.streamAhead(), now, headwayS)
                    && fitsAheadOf(around.streamBehind(), now, headwayS);
        }
    }

    private boolean fitsBehind(@Nullable Seen seen, Situation now, double headwayS) {
        if (seen == null) {
            return true;
        }
        VehicleAhead leader = VehicleAhead.of(seen, now);
        return canFollow(leader, now) && leader.gapM() + leader.lengthM() >= headwayS * now.speedMps();
    }

    private boolean canFollow(VehicleAhead leader, Situation now) {
        return model.canFollow(
                leader.gapM() - model.restGapM() - errorM, now.speedMps(), leader.speedMps(), model.reactionS());
    }

    private boolean fitsAheadOf(@Nullable Seen follower, Situation now, double headwayS) {
        if (follower == null) {
            return true;
        }
        double spacingM = now.positionM() - follower.reading().positionAfterM(now.readingsAgeS());
        double speedMps = follower.reading().speedAfterMps(now.readingsAgeS());
        double reactionS = Math.max(unseenReactionS, follower.connected() ? AUTOMATED_REACTION_S : HUMAN_REACTION_S);
        return model.canFollow(spacingM - lengthM - model.restGapM() - errorM, speedMps, now.speedMps(), reactionS)
                && spacingM >= headwayS * speedMps;
    }

    /** The least that a law allows behind the vehicle ahead and, unless it is waiting, behind the stream. */
    double leastBehindLeaders(Situation now, ToDoubleFunction<VehicleAhead> lawMps2) {
        Surroundings around = now.readings().around();
        if (around == null) {
            Reading ahead = now.readings().ahead();
            return ahead == null ? Double.POSITIVE_INFINITY : lawMps2.applyAsDouble(VehicleAhead.of(ahead, false, now));
        }
        double leastMps2 = around.ahead() == null
                ? Double.POSITIVE_INFINITY
                : lawMps2.applyAsDouble(VehicleAhead.of(around.ahead(), now));
        return waiting() || around.streamAhead() == null
                ? leastMps2
                : Math.min(leastMps2, lawMps2.applyAsDouble(VehicleAhead.of(around.streamAhead(), now)));
    }

    /** The vehicle in the acceleration lane that this one could let in without hard braking, if there is one. */
    @Nullable
    VehicleAhead toLetIn(Situation now) {
        Surroundings around = now.readings().around();
        if (around == null
                || around.waiting() == null
                || waiting()
                || !merge().reachedAccelerationLane(around.waiting().reading().positionM())) {
            return null;
        }
        VehicleAhead other = VehicleAhead.of(around.waiting(), now);
        return canFollow(other, now) ? other : null;
    }

    /** The distance to a red light, or infinity. */
    static double toRedLightM(Situation now) {
        Surroundings around = now.readings().around();
        return around == null || around.redLightM() == null
                ? Double.POSITIVE_INFINITY
                : around.redLightM() - now.positionM();
    }

    /** Its desired speed, or the ramp's limit where that is lower. */
    double wantedMps(Situation now) {
        return waiting() ? merge().rampSpeedMps(now.positionM(), model.speedMps()) : model.speedMps();
    }
}
