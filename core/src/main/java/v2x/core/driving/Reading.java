package v2x.core.driving;

/** Another vehicle, as a sensor measured it. Its position is that of its front bumper, along the road. */
public record Reading(String id, String lane, double positionM, double speedMps, double accelMps2, double lengthM) {
    /** Where it is after {@code ageS} at its measured acceleration, stopping rather than reversing. */
    public double positionAfterM(double ageS) {
        double movingS = speedMps + accelMps2 * ageS < 0 ? -speedMps / accelMps2 : ageS;
        return positionM + speedMps * movingS + accelMps2 * movingS * movingS / 2;
    }

    /** Its speed after {@code ageS} at its measured acceleration, and never below zero. */
    public double speedAfterMps(double ageS) {
        return Math.max(0, speedMps + accelMps2 * ageS);
    }
}
