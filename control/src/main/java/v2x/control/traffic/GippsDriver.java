package v2x.control.traffic;

import v2x.core.driving.Situation;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;

/** Limits a desired acceleration by Gipps's safe speed, and decides when to merge. */
final class GippsDriver {
    /** How far short of a red light it aims to stop. */
    private static final double SHORT_OF_LIGHT_M = 2;

    private final GippsModel model;
    private final LeaderSelection leaders;
    private final double mergeHeadwayS;

    GippsDriver(GippsModel model, double mergeHeadwayS, VehicleSpec vehicle, Briefing briefing) {
        this.model = model;
        this.mergeHeadwayS = mergeHeadwayS;
        leaders = new LeaderSelection(model, vehicle, briefing);
    }

    LeaderSelection leaders() {
        return leaders;
    }

    /** A {@code guided} vehicle has a slot, so it takes any safe gap, as soon as it would have to brake without one. */
    double commandMps2(Situation now, double desiredMps2, boolean guided) {
        double v = now.speedMps();
        double topMps2 =
                Math.min(model.accelMps2(), (leaders.wantedMps(now) - v - now.pendingSpeedChangeMps()) / now.tickS());
        double a = Math.max(-model.brakeMps2(), Math.min(desiredMps2, topMps2));
        double lightM = LeaderSelection.toRedLightM(now);
        if (lightM < Double.POSITIVE_INFINITY) {
            a = Math.min(a, model.boundMps2(lightM - SHORT_OF_LIGHT_M, v, 0));
        } else if (leaders.waiting()
                && (leaders.inMergingZone(now.positionM()) || (guided && leaders.stopBoundMps2(now) < a))) {
            leaders.tryToMerge(now, guided ? 0 : mergeHeadwayS);
        }
        if (leaders.waiting()) {
            a = Math.min(a, leaders.stopBoundMps2(now));
        }
        return Math.min(
                a,
                leaders.leastBehindLeaders(
                        now, leader -> model.boundMps2(leader.gapM() - model.restGapM(), v, leader.speedMps())));
    }
}
