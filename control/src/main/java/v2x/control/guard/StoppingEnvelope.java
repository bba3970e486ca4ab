package v2x.control.guard;

import v2x.control.dynamics.PointMass;
import v2x.core.driving.Reading;
import v2x.core.node.Briefing;
import v2x.core.node.FleetLimits;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;

/**
 * The arithmetic of staying able to stop. A vehicle last seen at (x, v) cannot come to rest before x + v²/(2b), however
 * old that reading is, so keeping one's own stopping point short of there is safe.
 *
 * <p>Under a first-order lag, x + lag v moves like a point mass without lag whose speed is v + lag a. Under a dead time, the same holds from where the commands already given will take the vehicle.
 */
public final class StoppingEnvelope {
    private static final double MARGIN_M = VehicleSpec.GUARD_MARGIN_M;

    private final double ownBrakeMps2;
    private final double lagS;
    private final double deadTimeS;
    private final double hardestBrakeMps2;
    private final FleetLimits fleet;
    private final double tickS;
    private final double errorM;
    private final double errorMps;
    private final double unseenS;

    public StoppingEnvelope(VehicleSpec vehicle, Briefing briefing) {
        this(
                vehicle.maxBrakeMps2(),
                vehicle.lagS(),
                vehicle.deadTicks(briefing.timing().seconds(1))
                        * briefing.timing().seconds(1),
                briefing.hardestBrakeMps2(),
                briefing.fleet(),
                briefing.timing().seconds(1),
                briefing.scenario().sensors());
    }

    StoppingEnvelope(
            double ownBrakeMps2,
            double lagS,
            double deadTimeS,
            double hardestBrakeMps2,
            FleetLimits fleet,
            double tickS,
            Scenario.Sensors sensors) {
        this.ownBrakeMps2 = ownBrakeMps2;
        this.lagS = lagS;
        this.deadTimeS = deadTimeS;
        this.hardestBrakeMps2 = hardestBrakeMps2;
        this.fleet = fleet;
        this.tickS = tickS;
        errorM = sensors.worstErrorM();
        errorMps = Scenario.Sensors.NOISE_LIMIT * sensors.speedNoiseMps();
        unseenS = (double) sensors.period().plus(sensors.latency()).toNanos() / 1e9;
    }

    /** How long it can take until others' sensors show what this vehicle does now. */
    public double unseenS() {
        return unseenS;
    }

    /** The most that a measured position is wrong by. */
    public double errorM() {
        return errorM;
    }

    /** Where this vehicle's front comes to rest if it brakes now, from a steady speed. */
    public double ownStopM(double positionM, double speedMps) {
        return stopM(positionM + deadTimeS * speedMps, speedMps, 0);
    }

    /** The same from any motion. */
    public double ownStopM(PointMass own) {
        PointMass later = own.afterDeadTime();
        return stopM(later.positionM(), later.speedMps(), later.accelMps2());
    }

    private double stopM(double positionM, double speedMps, double accelMps2) {
        double settlingMps = Math.max(0, speedMps + lagS * accelMps2);
        return positionM + lagS * speedMps + settlingMps * settlingMps / (2 * ownBrakeMps2);
    }

    /** The nearest point at which any vehicle's front can come to rest. */
    public double earliestStopM(double positionM, double speedMps) {
        return positionM + speedMps * speedMps / (2 * hardestBrakeMps2);
    }

    /** The same for a measured vehicle. */
    public double earliestStopM(Reading other) {
        return earliestStopM(other.positionM() - errorM, Math.max(0, other.speedMps() - errorMps));
    }

    /** The point by which a follower of this vehicle must be able to stop. */
    public double behindM(Reading other) {
        return earliestStopM(other) - other.lengthM() - MARGIN_M;
    }

    /** The furthest point at which another vehicle may come to rest, if it speeds up for so long after the sample. */
    public double latestStopM(Reading other, double unawareS) {
        // No sensor shows the commands that are within its dead time, which is rounded to ticks.
        double speedingUpS = unawareS + Math.round(fleet.longestDeadTimeS() / tickS) * tickS;
        double speedMps = other.speedMps() + errorMps;
        double settlingMps = speedMps + fleet.longestLagS() * Math.max(0, other.accelMps2());
        double topMps = settlingMps + fleet.hardestAccelMps2() * speedingUpS;
        return other.positionM()
                + errorM
                + fleet.longestLagS() * speedMps
                + (settlingMps + topMps) / 2 * speedingUpS
                + topMps * topMps / (2 * fleet.weakestBrakeMps2());
    }

    /** The furthest that another vehicle's front can be so long after the sample. */
    public double furthestM(Reading other, double afterS) {
        return other.positionM()
                + errorM
                + (other.speedMps() + errorMps + fleet.hardestAccelMps2() * afterS / 2) * afterS;
    }

    /** Whether another vehicle's rear is clear of a position, even if it has braked ever since the sample. */
    public boolean isSurelyAhead(Reading other, double ageS, double positionM) {
        double speedMps = Math.max(0, other.speedMps() - errorMps);
        double brakingS = Math.min(ageS, speedMps / hardestBrakeMps2);
        double frontM = other.positionM() - errorM + speedMps * brakingS - hardestBrakeMps2 * brakingS * brakingS / 2;
        return frontM - other.lengthM() - MARGIN_M >= positionM;
    }

    /** How far beyond its front others can take a vehicle's {@link #latestStopM} to be, until it has seen them. */
    public double doubtedStopM(double speedMps, double accelMps2) {
        return latestStopM(new Reading("", "", errorM, speedMps + errorMps, accelMps2, 0), 2 * unseenS);
    }

    /** The most acceleration in this tick after which the vehicle can still stop by {@code stopByM}. */
    public double limitMps2(PointMass own, double stopByM) {
        PointMass later = own.afterDeadTime();
        return limitMps2(later.positionM(), later.speedMps(), later.accelMps2(), stopByM);
    }

    double limitMps2(double positionM, double speedMps, double accelMps2, double stopByM) {
        if (stopByM == Double.POSITIVE_INFINITY) {
            return stopByM;
        }
        double settlingMps = Math.max(0, speedMps + lagS * accelMps2);
        double roomM = Math.max(0, stopByM - (positionM + lagS * speedMps) - settlingMps * tickS / 2);
        double halfStepMps = ownBrakeMps2 * tickS / 2;
        return (Math.sqrt(halfStepMps * halfStepMps + 2 * ownBrakeMps2 * roomM) - halfStepMps - settlingMps) / tickS;
    }

    /** The highest steady speed from which this vehicle stops within a distance, or NaN if that is negative. */
    public double safeSpeedMps(double roomM) {
        double lagLossMps = ownBrakeMps2 * (lagS + deadTimeS);
        return roomM < 0 ? Double.NaN : Math.sqrt(lagLossMps * lagLossMps + 2 * ownBrakeMps2 * roomM) - lagLossMps;
    }
}
