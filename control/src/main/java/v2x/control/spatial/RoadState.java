package v2x.control.spatial;

/** A vehicle in road coordinates: along the centre line, across it, and its heading relative to it. */
public record RoadState(double positionM, double speedMps, double offsetM, double headingErrorRad) {
    /** Pace is infinite at rest, so slower vehicles are given the pace of this speed. */
    private static final double CREEP_MPS = 0.1;

    public RoadState {
        RangeChecks.finite("positionM", positionM);
        RangeChecks.nonNegative("speedMps", speedMps);
        RangeChecks.finite("offsetM", offsetM);
        RangeChecks.finite("headingErrorRad", headingErrorRad);
    }

    public double paceSPerM() {
        return 1 / Math.max(speedMps, CREEP_MPS);
    }

    /** The state after holding a command for a time. A vehicle that brakes to rest stays there. */
    public RoadState after(DriveCommand command, double durationS) {
        double a = command.accelMps2();
        double movingS = speedMps + a * durationS < 0 ? -speedMps / a : durationS;
        double distanceM = speedMps * movingS + a * movingS * movingS / 2;
        return afterArc(distanceM, command.relativeCurvaturePerM(), Math.max(0, speedMps + a * durationS));
    }

    RoadState afterArc(double distanceM, double relativeCurvaturePerM, double finalSpeedMps) {
        // (cos psi - cos(psi + k h)) / k, as a product that keeps its digits as k goes to zero.
        double halfTurnRad = relativeCurvaturePerM * distanceM / 2;
        double chordM = halfTurnRad == 0 ? distanceM : distanceM * StrictMath.sin(halfTurnRad) / halfTurnRad;
        return new RoadState(
                positionM + distanceM,
                finalSpeedMps,
                offsetM + chordM * StrictMath.sin(headingErrorRad + halfTurnRad),
                headingErrorRad + 2 * halfTurnRad);
    }
}
