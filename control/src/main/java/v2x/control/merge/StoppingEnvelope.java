package v2x.control.merge;

/**
 * The arithmetic of staying able to stop. A vehicle last known at (x, v) cannot come to rest before x + v²/(2b),
 * however old that knowledge is, so keeping one's own stopping point short of there is safe under any loss or delay.
 *
 * @param ownBrakeMps2 what this vehicle can do
 * @param othersBrakeMps2 the hardest that any vehicle can brake; no less than its own
 */
public record StoppingEnvelope(double ownBrakeMps2, double othersBrakeMps2, double tickS) {
    /** The nearest point at which another vehicle's front can come to rest. */
    public double earliestStopM(double positionM, double speedMps) {
        return positionM + speedMps * speedMps / (2 * othersBrakeMps2);
    }

    /**
     * The bound that a predecessor in the other lane sets: the merge point, unless it is surely {@code spacingM} ahead
     * of {@code ownPositionM} even after braking for all of {@code ageS}.
     */
    public double mergeBoundM(
            double ownPositionM, double positionM, double speedMps, double ageS, double spacingM, double mergeAtM) {
        double brakingS = Math.min(ageS, speedMps / othersBrakeMps2);
        double worstM = positionM + speedMps * brakingS - othersBrakeMps2 * brakingS * brakingS / 2;
        return worstM - ownPositionM >= spacingM ? Math.max(earliestStopM(positionM, speedMps), mergeAtM) : mergeAtM;
    }

    /** The most acceleration in this tick after which the vehicle can still stop by {@code stopByM}. */
    public double limitMps2(double positionM, double speedMps, double stopByM) {
        double roomM = Math.max(0, stopByM - positionM - speedMps * tickS / 2);
        double halfStepMps = ownBrakeMps2 * tickS / 2;
        return (Math.sqrt(halfStepMps * halfStepMps + 2 * ownBrakeMps2 * roomM) - halfStepMps - speedMps) / tickS;
    }
}
