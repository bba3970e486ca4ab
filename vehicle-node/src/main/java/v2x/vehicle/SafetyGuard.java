package v2x.vehicle;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.control.merge.StoppingEnvelope;
import v2x.core.driving.Contact;
import v2x.core.driving.Reading;
import v2x.core.driving.Situation;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.road.Merge;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;
import v2x.core.topology.Topology;

/**
 * The safety envelope in its sensor form: it caps the command so that the vehicle can always stop behind whoever is
 * ahead, and short of a merge until its turn. It uses readings and messages as sampled, never extrapolated.
 */
final class SafetyGuard {
    private static final double MARGIN_M = VehicleSpec.GUARD_MARGIN_M;

    private final StoppingEnvelope envelope;
    private final VehicleSpec vehicle;
    private final @Nullable Merge merge;
    private final double rangeM;
    private final double errorM;
    private final double errorMps;

    SafetyGuard(VehicleSpec vehicle, Briefing briefing) {
        this.vehicle = vehicle;
        envelope = new StoppingEnvelope(
                vehicle.maxBrakeMps2(),
                briefing.hardestBrakeMps2(),
                briefing.timing().seconds(1));
        merge = Merge.of(briefing.scenario().road());
        rangeM = briefing.scenario().sensors().rangeM();
        errorM = briefing.scenario().sensors().worstErrorM();
        errorMps = Scenario.Sensors.NOISE_LIMIT * briefing.scenario().sensors().speedNoiseMps();
    }

    double limitMps2(VehicleSituation now, Row row) {
        double stopByM = aheadBoundM(now, row, now.sampledAtM());
        if (merge != null) {
            stopByM = Math.min(stopByM, mergeBoundM(now, row, merge.mergeAtM()));
        }
        if (stopByM == Double.POSITIVE_INFINITY) {
            return stopByM;
        }
        // Under a first-order lag, x + lag * v moves like a point mass without lag whose speed is v + lag * a.
        double lagS = vehicle.lagS();
        double settlingMps = Math.max(0, now.speedMps() + lagS * now.accelMps2());
        return envelope.limitMps2(now.positionM() + lagS * now.speedMps(), settlingMps, stopByM - MARGIN_M);
    }

    private double aheadBoundM(Situation now, Row row, double sampledAtM) {
        Reading seen = now.readings().ahead();
        if (seen != null) {
            return envelope.earliestStopM(seen.positionM() - errorM, Math.max(0, seen.speedMps() - errorMps))
                    - seen.lengthM();
        }
        if (row.predecessor() == null) {
            return Double.POSITIVE_INFINITY;
        }
        // Somebody may stand just out of range, unless the predecessor is in this lane and its message says otherwise.
        double clearToM = sampledAtM + rangeM;
        Contact predecessor = heardPredecessor(now);
        if (predecessor != null && predecessor.originLane().equals(vehicle.lane()) && merge == null) {
            VehicleState last = predecessor.last();
            return Math.max(clearToM, envelope.earliestStopM(last.positionM(), last.speedMps()) - last.lengthM());
        }
        return clearToM;
    }

    /** A predecessor from the same lane has waited for its own turn, so following it is enough. */
    private double mergeBoundM(Situation now, Row row, double mergeAtM) {
        Topology.Member first = row.predecessor();
        Reading seen = now.readings().ahead();
        if (first == null
                || first.originLane().equals(vehicle.lane())
                || now.positionM() >= mergeAtM
                || (seen != null && seen.id().equals(first.id()))) {
            return Double.POSITIVE_INFINITY;
        }
        List<Reading> beside = now.readings().beside();
        if (beside != null) {
            for (Reading other : beside) {
                if (other.id().equals(first.id())) {
                    return yieldBoundM(
                            now,
                            mergeAtM,
                            other.positionM() - errorM,
                            Math.max(0, other.speedMps() - errorMps),
                            other.lengthM(),
                            now.readingsAgeS());
                }
            }
            return Double.POSITIVE_INFINITY; // It has merged, or is too far back to matter.
        }
        Contact predecessor = heardPredecessor(now);
        if (predecessor == null) {
            return mergeAtM - vehicle.lengthM();
        }
        VehicleState last = predecessor.last();
        return yieldBoundM(now, mergeAtM, last.positionM(), last.speedMps(), last.lengthM(), predecessor.ageS());
    }

    private double yieldBoundM(
            Situation now, double mergeAtM, double positionM, double speedMps, double lengthM, double ageS) {
        return envelope.mergeBoundM(now.positionM(), positionM, speedMps, ageS, lengthM + MARGIN_M, mergeAtM) - lengthM;
    }

    private static @Nullable Contact heardPredecessor(Situation now) {
        Contact nearest = now.ahead().isEmpty() ? null : now.ahead().get(0);
        return nearest != null && nearest.placesAhead() == 1 && nearest.heard() ? nearest : null;
    }
}
