package v2x.control.spatial;

/** A vehicle's size. Its position is that of its front bumper, and its offset that of its centre. */
public record VehicleSize(double lengthM, double widthM) {
    /** A waiting vehicle sits exactly on its line, so round-off must not count as crossing it. */
    private static final double CROSSING_MARGIN_M = 0.01;

    public VehicleSize {
        RangeChecks.nonNegative("lengthM", lengthM);
        RangeChecks.nonNegative("widthM", widthM);
    }

    /** The offset at which this vehicle just clears the through lane, and where it waits for a gap. */
    public double laneBoundaryM(PlannerRoad road) {
        return road.halfLaneM() + widthM / 2;
    }

    /** Whether this vehicle, at that offset, takes up room in the through lane. */
    public boolean isInner(PlannerRoad road, double offsetM) {
        return offsetM < laneBoundaryM(road) - CROSSING_MARGIN_M;
    }
}
