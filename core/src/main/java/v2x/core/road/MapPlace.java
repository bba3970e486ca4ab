package v2x.core.road;

/**
 * Where a front bumper is in a SUMO network, on which a position along a route does not tell that.
 *
 * @param headingRad anticlockwise from the x axis
 * @param laneIndex SUMO's, with 0 for the edge's rightmost lane
 */
public record MapPlace(double xM, double yM, double headingRad, String edge, int laneIndex) {
    /** So much further on in a straight line. */
    public MapPlace ahead(double distanceM) {
        Pose moved = pose().along(distanceM, 0);
        return new MapPlace(moved.xM(), moved.yM(), headingRad, edge, laneIndex);
    }

    public Pose pose() {
        return new Pose(xM, yM, headingRad);
    }
}
