package v2x.control.spatial;

import java.util.List;
import java.util.Objects;
import v2x.core.driving.Reading;
import v2x.core.driving.Situation;
import v2x.core.road.Road;

/** What a planner makes of the vehicles that its sensors see, when it cannot go by their messages. */
record SensedNeighbours(MpcSettings settings, VehicleSize size, GapLaw gapLaw) {
    /** Less than a guard keeps, so that a vehicle which a guard has stopped counts as leaving room. */
    private static final double LEAST_GAP_M = 0.3;

    /** The most acceleration behind the vehicle ahead and, where a lane ends, behind those ahead in the other lane. */
    double followMps2(Situation now, PlannerRoad road) {
        Reading ahead = now.readings().ahead();
        double limitMps2 = ahead == null ? Double.POSITIVE_INFINITY : followMps2(now, ahead);
        for (Reading other : road.laneEnd() == null ? List.<Reading>of() : beside(now)) {
            if (other.positionAfterM(now.readingsAgeS()) > now.positionM()) {
                limitMps2 = Math.min(limitMps2, followMps2(now, other));
            }
        }
        return limitMps2;
    }

    private double followMps2(Situation now, Reading other) {
        double gapM = other.positionAfterM(now.readingsAgeS()) - other.lengthM() - now.positionM();
        double speedMps = other.speedAfterMps(now.readingsAgeS());
        // The gap law is linear, and would brake too late for a much slower vehicle.
        boolean tooFast =
                gapM < brakingM(now.speedMps(), speedMps) + settings.spacing().standstillGapM()
                        && now.speedMps() > speedMps;
        return tooFast ? -settings.limits().maxBrakeMps2() : gapLaw.accelMps2(gapM, now.speedMps(), speedMps);
    }

    /** Whether the through lane is free beside this vehicle. Once it has begun to cross, it needs no headway. */
    boolean leaveRoom(Situation now, PlannerRoad road) {
        double headwayS = now.offsetM() < 2 * road.halfLaneM() - size.widthM() / 4
                ? 0
                : settings.spacing().minHeadwayS();
        return beside(now).stream()
                .filter(other -> other.lane().equals(Road.MAIN))
                .allMatch(other -> {
                    double leadM = other.positionAfterM(now.readingsAgeS()) - now.positionM();
                    double speedMps = other.speedAfterMps(now.readingsAgeS());
                    return leadM > 0
                            ? isRoom(leadM - other.lengthM(), now.speedMps(), speedMps, headwayS)
                            : isRoom(-leadM - size.lengthM(), speedMps, now.speedMps(), headwayS);
                });
    }

    private boolean isRoom(double gapM, double rearMps, double frontMps, double headwayS) {
        return gapM >= LEAST_GAP_M + headwayS * rearMps + brakingM(rearMps, frontMps);
    }

    /** How much further the rear vehicle travels if both brake. */
    private double brakingM(double rearMps, double frontMps) {
        return Math.max(0, rearMps * rearMps - frontMps * frontMps)
                / (2 * settings.limits().maxBrakeMps2());
    }

    private static List<Reading> beside(Situation now) {
        return Objects.requireNonNullElse(now.readings().beside(), List.of());
    }
}
