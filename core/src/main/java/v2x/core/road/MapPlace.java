package v2x.core.road;

/**
 * Where a front bumper is in a SUMO network, on which a position along a route does not tell that.
 *
 * @param headingRad anticlockwise from the x axis
 * @param laneIndex SUMO's, with 0 for the edge's rightmost lane
 */
public record MapPlace(double xM, double yM, double headingRad, String edge, int laneIndex) {
    public Pose pose() {
        return new Pose(xM, yM, headingRad);
    }
}
