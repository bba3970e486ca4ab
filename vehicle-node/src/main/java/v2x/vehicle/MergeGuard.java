package v2x.vehicle;

import java.util.List;
import v2x.control.guard.MergeLines;
import v2x.control.guard.StoppingEnvelope;
import v2x.core.driving.Reading;

/**
 * The right of way where two lanes become one, by the sensors alone. A vehicle commits only behind those that may have
 * committed. Two never do so unseen by each other: one from a later lane of the road goes only if the other cannot
 * commit before it has seen that.
 */
final class MergeGuard {
    /** A driver that waits this near the merge looks for a gap. */
    private static final double DECIDES_WITHIN_M = 15;

    private final StoppingEnvelope envelope;
    private final MergeLines lines;
    private final List<String> lanes;

    MergeGuard(StoppingEnvelope envelope, MergeLines lines, List<String> lanes) {
        this.envelope = envelope;
        this.lines = lines;
        this.lanes = lanes;
    }

    /** An {@code undecided} driver would wait at the ramp's very end, where nobody could be sure that it waits. */
    double stopByM(VehicleSituation now, boolean undecided) {
        boolean committed = envelope.ownStopM(now.body()) > lines.commitM();
        List<Reading> beside = now.readings().beside();
        if (beside == null) {
            return committed ? Double.POSITIVE_INFINITY : lines.waitM();
        }
        double stopByM = undecided && !committed
                ? Math.max(lines.waitM(), lines.commitM() - DECIDES_WITHIN_M)
                : Double.POSITIVE_INFINITY;
        for (Reading other : beside) {
            if (committed ? goesFirst(other, now) : mayCommitUnseen(other, now)) {
                stopByM = Math.min(stopByM, committed ? envelope.behindM(other) : waitOrFollowM(other, now));
            }
        }
        return stopByM;
    }

    /** One that it follows is at least its length ahead, which no error of measurement may hide. */
    private boolean goesFirst(Reading other, VehicleSituation now) {
        return envelope.latestStopM(other, 0) > lines.commitM()
                && other.positionM() - now.sampledAtM() >= Math.min(0, other.lengthM() - envelope.errorM());
    }

    private boolean mayCommitUnseen(Reading other, VehicleSituation now) {
        boolean precedes = lanes.indexOf(now.lane()) < lanes.indexOf(other.lane());
        return envelope.latestStopM(other, precedes ? 0 : now.readingsAgeS() + envelope.unseenS()) > lines.commitM();
    }

    private double waitOrFollowM(Reading other, VehicleSituation now) {
        return envelope.isSurelyAhead(other, now.readingsAgeS(), now.positionM())
                ? Math.max(lines.waitM(), envelope.behindM(other))
                : lines.waitM();
    }
}
