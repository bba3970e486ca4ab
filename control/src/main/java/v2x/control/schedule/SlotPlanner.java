package v2x.control.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Gives each connected vehicle the earliest free slot at the merge. Among connected vehicles that is the full
 * cooperation of Ding et al., beside a human on the main line the partial, and behind a human the adaptive.
 *
 * @param sameLegS the headway behind a vehicle of the same leg
 * @param acrossS the headway to a vehicle of the other leg
 * @param beforeHumanS the headway ahead of a human of the other leg
 */
public record SlotPlanner(ArrivalLaw law, double sameLegS, double acrossS, double beforeHumanS, double horizonS) {
    public static final double NO_SLOT = Double.POSITIVE_INFINITY;

    /** A vehicle that is slightly late keeps its place. */
    private static final double SLACK_S = 0.3;
    /** On the main line, a slot is fixed from this far before the last point at which the vehicle could stop. */
    private static final double FREEZE_M = 30;

    private static final double LEAST_HUMAN_MPS = 1;

    /** A vehicle before the line. {@code oldS} is the time that it was given last. */
    public record ApproachingVehicle(
            boolean onRamp, boolean connected, double toLineM, double speedMps, boolean committed, double oldS) {}

    /** Each vehicle's time at the line. The vehicles come in order of entry; a human's time is an estimate. */
    public double[] times(List<ApproachingVehicle> vehicles, double nowS) {
        double[] timeS = new double[vehicles.size()];
        var placed = new ArrayList<Integer>();
        for (int i = 0; i < timeS.length; i++) {
            ApproachingVehicle vehicle = vehicles.get(i);
            if (!vehicle.connected()) {
                timeS[i] = nowS + vehicle.toLineM() / Math.max(vehicle.speedMps(), LEAST_HUMAN_MPS);
            } else if (frozen(vehicle)) {
                timeS[i] = Math.max(vehicle.oldS() == NO_SLOT ? nowS : vehicle.oldS(), earliestS(vehicle, nowS));
            }
            // A human on the ramp yields, so it holds no slot until it has committed.
            if (vehicle.connected() ? frozen(vehicle) : !vehicle.onRamp() || vehicle.committed()) {
                placed.add(i);
            }
        }
        double[] lastOnMainAndRampS = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int i = 0; i < timeS.length; i++) {
            ApproachingVehicle vehicle = vehicles.get(i);
            int leg = vehicle.onRamp() ? 1 : 0;
            if (vehicle.connected() && !frozen(vehicle)) {
                placed.sort(Comparator.comparingDouble(j -> timeS[j]));
                double t = Math.max(earliestS(vehicle, nowS), lastOnMainAndRampS[leg] + sameLegS);
                for (int j : placed) {
                    t = vehicles.get(j).onRamp() == vehicle.onRamp()
                            ? t
                            : clearOf(vehicles.get(j), timeS[j], vehicle, t);
                }
                timeS[i] = t <= nowS + horizonS ? t : NO_SLOT;
                if (timeS[i] != NO_SLOT) {
                    placed.add(i);
                }
            }
            lastOnMainAndRampS[leg] = timeS[i];
        }
        return timeS;
    }

    /** {@code t}, or the first time after another's slot if the two would conflict. */
    private double clearOf(ApproachingVehicle other, double otherS, ApproachingVehicle own, double t) {
        double beforeS =
                (other.connected() ? acrossS : beforeHumanS) + lossS(own) - (own.oldS() < otherS ? SLACK_S : 0);
        double afterS = otherS + acrossS + lossS(other);
        return otherS - beforeS + 1e-6 < t && t < afterS ? afterS : t;
    }

    private boolean frozen(ApproachingVehicle vehicle) {
        return vehicle.onRamp()
                ? vehicle.committed()
                : vehicle.toLineM() < vehicle.speedMps() * vehicle.speedMps() / (2 * law.brakeMps2()) + FREEZE_M;
    }

    private double earliestS(ApproachingVehicle vehicle, double nowS) {
        return nowS + law.leastTimeS(vehicle.toLineM(), vehicle.speedMps());
    }

    private double lossS(ApproachingVehicle vehicle) {
        return vehicle.connected() ? law.startLossS(vehicle.toLineM(), vehicle.speedMps()) : 0;
    }
}
