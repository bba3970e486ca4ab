package v2x.world;

import v2x.control.guard.MergeLines;
import v2x.control.guard.StoppingEnvelope;
import v2x.core.driving.Reading;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;

/** The speed at which a guarded vehicle of the demand may enter, so that its guard and the others' hold from the start. */
final class GuardedEntry {
    private GuardedEntry() {}

    /** NaN if it must wait. */
    static double safeSpeedMps(VehicleSpec own, Briefing briefing, TrafficState traffic) {
        var envelope = new StoppingEnvelope(own, briefing);
        MergeLines lines = MergeLines.of(briefing, envelope);
        double ownLaneM = Double.POSITIVE_INFINITY;
        double allLanesM = Double.POSITIVE_INFINITY;
        for (int place = 0; place < traffic.size(); place++) {
            int other = traffic.at(place);
            double stopByM = stopByM(own, traffic.reading(other), envelope);
            allLanesM = Math.min(allLanesM, stopByM);
            if (traffic.carriageway(other).equals(own.lane()) || traffic.pastMerge(traffic.positionM(other))) {
                ownLaneM = Math.min(ownLaneM, stopByM);
            }
        }
        // It either can wait before a merge, or fits into the line of all lanes' vehicles.
        double stopByM = lines == null ? ownLaneM : Math.max(Math.min(ownLaneM, lines.waitM()), allLanesM);
        return envelope.safeSpeedMps(stopByM - own.positionM());
    }

    private static double stopByM(VehicleSpec own, Reading other, StoppingEnvelope envelope) {
        if (envelope.isSurelyAhead(other, 0, own.positionM())) {
            return envelope.behindM(other);
        }
        double rearM = own.positionM() - own.lengthM() - VehicleSpec.GUARD_MARGIN_M;
        return envelope.latestStopM(other, envelope.unseenS()) <= rearM
                ? Double.POSITIVE_INFINITY
                : Double.NEGATIVE_INFINITY;
    }
}
