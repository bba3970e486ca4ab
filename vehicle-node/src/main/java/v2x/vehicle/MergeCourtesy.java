package v2x.vehicle;

import java.util.List;
import v2x.control.guard.MergeLines;
import v2x.control.guard.StoppingEnvelope;
import v2x.core.driving.Reading;
import v2x.core.road.Road;

/** Leaves a gap for a vehicle that waits at a merge, so that the lanes take turns and a busy one starves nobody. */
final class MergeCourtesy {
    /** Enough for a driver's own test of the gap. */
    private static final double GAP_M = 3.5;

    /** How long it stands for a vehicle that does not take the gap. */
    private static final double PATIENCE_S = 2 * StandstillTimer.WAIT_S;

    /** Drivers stop a little short of the line, and a lag carries a vehicle a little beyond it. */
    private static final double TOLERANCE_M = 1;

    private final StoppingEnvelope envelope;
    private final MergeLines lines;
    private final boolean pointMerge;
    private double waitedS;

    MergeCourtesy(StoppingEnvelope envelope, MergeLines lines, boolean pointMerge) {
        this.pointMerge = pointMerge;
        this.envelope = envelope;
        this.lines = lines;
    }

    /** {@code otherwiseM} is where the vehicle has to stop in any case. Call it once a tick. */
    double stopByM(VehicleSituation now, double otherwiseM) {
        List<Reading> beside = now.readings().beside();
        if (beside == null || waitedS > PATIENCE_S) {
            return otherwiseM;
        }
        double ownStopM = envelope.ownStopM(now.body());
        double stopByM = otherwiseM;
        for (Reading other : beside) {
            if (envelope.earliestStopM(other) <= lines.commitM()) {
                stopByM = Math.min(stopByM, Math.min(giveWayM(other, ownStopM), keepOrderM(other, now, ownStopM)));
            }
        }
        if (stopByM < otherwiseM && otherwiseM > lines.commitM() && now.speedMps() < StandstillTimer.STANDING_MPS) {
            waitedS += now.tickS();
        }
        return stopByM;
    }

    /** Holds back for one that is just ahead, far enough for it to be sure that this vehicle will not commit. */
    private double keepOrderM(Reading other, VehicleSituation now, double ownStopM) {
        double doubtM = envelope.doubtedStopM(now.speedMps(), now.accelMps2()) - (ownStopM - now.positionM());
        double holdAtM = lines.waitM() - Math.max(0, doubtM);
        boolean justAhead = other.positionM() > now.sampledAtM()
                && envelope.earliestStopM(other.positionM(), other.speedMps()) + 2 * doubtM >= ownStopM;
        return pointMerge && justAhead && now.lane().equals(Road.MAIN) && ownStopM <= holdAtM + doubtM / 2 + TOLERANCE_M
                ? holdAtM
                : Double.POSITIVE_INFINITY;
    }

    private double giveWayM(Reading other, double ownStopM) {
        double otherStopM = envelope.earliestStopM(other.positionM(), other.speedMps());
        double gapAtM = lines.waitM() - 2 * TOLERANCE_M - lines.stepM() - other.lengthM() - GAP_M;
        // One that is too far on to leave a whole gap goes first instead.
        if (ownStopM <= gapAtM + TOLERANCE_M && otherStopM + envelope.errorM() >= lines.waitM() - TOLERANCE_M) {
            return gapAtM;
        }
        // Two that set off together would both end up too near the line for either to be sure of the other.
        boolean setOffFirst = otherStopM > Math.max(ownStopM, lines.waitM() + lines.stepM() / 4);
        return setOffFirst && ownStopM <= lines.giveWayM() ? lines.waitM() : Double.POSITIVE_INFINITY;
    }
}
