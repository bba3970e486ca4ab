package v2x.control.spatial;

import v2x.core.driving.Situation;

/** Brings a vehicle to rest at a point. Once it has begun to brake, it goes on until that point no longer applies. */
final class StopBraking {
    /** This close to the point, {@code v^2 / 2D} is mostly round-off. */
    private static final double ARRIVED_M = 0.01;

    /** The deceleration of a planned stop. */
    private static final double BRAKE_MPS2 = 2;

    private static final double HALTED_MPS = 1;
    private static final double SHORT_M = 10;

    private double pointM = Double.POSITIVE_INFINITY;

    boolean isLatched() {
        return pointM < Double.POSITIVE_INFINITY;
    }

    /** Where to look for stop lines from: overshooting the latched one must not cancel it. */
    double searchFromM(Situation now) {
        return Math.min(now.positionM(), pointM);
    }

    /** Takes the nearest stop point now in force, which is infinity if there is none. */
    void update(Situation now, double nearestM) {
        boolean due = now.speedMps() * now.speedMps() >= 2 * BRAKE_MPS2 * (nearestM - now.positionM());
        pointM = due || nearestM == pointM ? nearestM : Double.POSITIVE_INFINITY;
    }

    /** Lets a vehicle that something else has halted well short of a point drive up to it. */
    void resumeIfShortOf(double atM, Situation now) {
        if (pointM == atM && now.speedMps() < HALTED_MPS && atM - now.positionM() > SHORT_M) {
            pointM = Double.POSITIVE_INFINITY;
        }
    }

    double maxAccelMps2(Situation now) {
        if (!isLatched()) {
            return Double.POSITIVE_INFINITY;
        }
        double distanceM = pointM - now.positionM();
        return distanceM <= ARRIVED_M ? Double.NEGATIVE_INFINITY : -now.speedMps() * now.speedMps() / (2 * distanceM);
    }
}
