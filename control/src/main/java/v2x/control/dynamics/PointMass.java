package v2x.control.dynamics;

import static v2x.core.speed.FastMinMax.max;
import static v2x.core.speed.FastMinMax.min;

import v2x.core.scenario.VehicleSpec;

/** Motion along the road, with limits on acceleration and a first-order lag. It never rolls backwards. */
public final class PointMass {
    private final double tickS;
    private final double maxAccelMps2;

    private final double lagShare;
    private double positionM;
    private double speedMps;
    private double accelMps2;
    private double commandMps2;

    public PointMass(VehicleSpec vehicle, double tickS) {
        this.tickS = tickS;
        maxAccelMps2 = vehicle.maxAccelMps2();

        lagShare = tickS / (vehicle.lagS() + tickS);
        positionM = vehicle.positionM();
        speedMps = vehicle.speedMps();
    }

    public void place(double newPositionM, double newSpeedMps) {
        positionM = newPositionM;
        speedMps = newSpeedMps;
    }

    /** Takes over a motion that somebody else has decided. */
    public void place(double newPositionM, double newSpeedMps, double newAccelMps2) {
        place(newPositionM, newSpeedMps);
        accelMps2 = newAccelMps2;
    }

    /** Advances one tick at its last acceleration, with no lag or limit. */
    public void coast() {
        accelMps2 = max(0.0 - speedMps / tickS, accelMps2);
        commandMps2 = accelMps2;
        positionM += speedMps * tickS + accelMps2 * tickS * tickS / 2;
        speedMps = max(0, speedMps + accelMps2 * tickS);
    }

    /**
     * Advances one tick, and returns the distance covered. The limit on braking acts after the lag, as in SUMO, so a
     * command beyond it makes the brakes build up sooner.
     */
    public double step(double askedMps2, double maxBrakeMps2) {
        double haltMps2 = 0.0 - speedMps / tickS;
        double driveMps2 = max(haltMps2, min(maxAccelMps2, askedMps2));
        commandMps2 = max(-maxBrakeMps2, driveMps2);
        accelMps2 = max(max(haltMps2, -maxBrakeMps2), lagShare * driveMps2 + (1 - lagShare) * accelMps2);
        double distanceM = speedMps * tickS + accelMps2 * tickS * tickS / 2;
        positionM += distanceM;
        speedMps = max(0, speedMps + accelMps2 * tickS); // rounding could leave it just below zero
        return distanceM;
    }

    public double positionM() {
        return positionM;
    }

    public double speedMps() {
        return speedMps;
    }

    public double accelMps2() {
        return accelMps2;
    }

    /** The last command, within the limits. */
    public double commandMps2() {
        return commandMps2;
    }
}
