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
}
