package v2x.control.spatial;

import v2x.core.driving.Situation;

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

    static RoadState of(Situation now) {
        return new RoadState(now.positionM(), now.speedMps(), now.offsetM(), now.headingRad());
    }

    public double paceSPerM() {
        return 1 / Math.max(speedMps, CREEP_MPS);
    }
}
