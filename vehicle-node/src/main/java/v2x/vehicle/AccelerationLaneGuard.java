package v2x.vehicle;

import java.util.List;
import v2x.control.guard.MergeLines;
import v2x.control.guard.StoppingEnvelope;
import v2x.core.driving.Reading;
import v2x.core.road.Merge;
import v2x.core.road.Road;
import v2x.core.scenario.VehicleSpec;

/** Keeps a vehicle on an acceleration lane, and short of its end, until the gap beside it is safe. */
final class AccelerationLaneGuard {
    /** A controller that gives no signal changes lane from this long before it would have to brake. */
    private static final double LOOK_AHEAD_S = 3;

    private final StoppingEnvelope envelope;
    private final Merge merge;
    private final VehicleSpec vehicle;
    private final double endM;
    private double changedAtS = Double.NEGATIVE_INFINITY;

    AccelerationLaneGuard(StoppingEnvelope envelope, MergeLines lines, Merge merge, VehicleSpec vehicle) {
        this.envelope = envelope;
        this.merge = merge;
        this.vehicle = vehicle;
        endM = Math.max(lines.waitM(), merge.mergeStartM() + 2);
    }

    double stopByM(VehicleSituation now) {
        if (!now.lane().equals(Road.MAIN)) {
            return endM;
        }
        // Its sample may be from before the change, and one ahead of it on the ramp may change before it has seen this
        // one.
        double stopByM = Double.POSITIVE_INFINITY;
        List<Reading> beside = now.readings().beside();
        if (beside != null && now.timeS() - changedAtS <= 2 * envelope.unseenS()) {
            for (Reading other : beside) {
                if (other.positionM() > now.sampledAtM()) {
                    stopByM = Math.min(stopByM, envelope.behindM(other));
                }
            }
        }
        return stopByM;
    }

    /** Whether the vehicle leaves the ramp in this tick. */
    boolean changesLane(VehicleSituation now, boolean signals) {
        List<Reading> beside = now.readings().beside();
        if (now.lane().equals(Road.MAIN) || beside == null || !merge.reachedAccelerationLane(now.positionM())) {
            return false;
        }
        double ownStopM = envelope.ownStopM(now.body());
        boolean due = !vehicle.controller().looksAround() && ownStopM + LOOK_AHEAD_S * (now.speedMps() + 1) >= endM;
        if (!(signals || due) || !beside.stream().allMatch(other -> leavesRoom(other, now, ownStopM))) {
            return false;
        }
        changedAtS = now.timeS();
        return true;
    }

    private boolean leavesRoom(Reading other, VehicleSituation now, double ownStopM) {
        // A change counts for its whole round, so the other must have been clear at the sample already.
        if (envelope.isSurelyAhead(other, 0, now.positionM())) {
            return ownStopM <= envelope.behindM(other);
        }
        double unawareS = now.readingsAgeS() + envelope.unseenS();
        double roomM = vehicle.lengthM() + VehicleSpec.GUARD_MARGIN_M;
        return envelope.furthestM(other, 0) <= now.sampledAtM() - roomM
                && envelope.furthestM(other, unawareS) <= now.positionM() - roomM
                && envelope.latestStopM(other, unawareS)
                        <= envelope.earliestStopM(now.positionM(), now.speedMps()) - roomM;
    }
}
