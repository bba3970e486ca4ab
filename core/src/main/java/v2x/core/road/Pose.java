package v2x.core.road;

/** A place on the map and a direction, anticlockwise from the x axis. */
public record Pose(double xM, double yM, double headingRad) {
    /** The pose that lies {@code offsetM} to the left. */
    public Pose beside(double offsetM) {
        return offsetM == 0
                ? this
                : new Pose(
                        xM - offsetM * StrictMath.sin(headingRad),
                        yM + offsetM * StrictMath.cos(headingRad),
                        headingRad);
    }

    /** The pose after {@code distanceM} along an arc; a negative distance goes back. */
    public Pose along(double distanceM, double curvaturePerM) {
        double halfTurnRad = distanceM * curvaturePerM / 2;
        double chordM = curvaturePerM == 0 ? distanceM : 2 * StrictMath.sin(halfTurnRad) / curvaturePerM;
        return new Pose(
                xM + chordM * StrictMath.cos(headingRad + halfTurnRad),
                yM + chordM * StrictMath.sin(headingRad + halfTurnRad),
                headingRad + 2 * halfTurnRad);
    }

    /** In a straight line on the map. */
    public double distanceM(Pose other) {
        double dxM = xM - other.xM;
        double dyM = yM - other.yM;
        return Math.sqrt(dxM * dxM + dyM * dyM);
    }
}
