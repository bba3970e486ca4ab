package v2x.control.spatial;

/** How far a vehicle has got with its lane change. Once inner, it stays inner. */
public enum LaneChangeState {
    /** In the through lane from the start. On a road with one lane, every vehicle is. */
    INNER,
    /** In the lane that ends. */
    OUTER,
    /** In the through lane, having come from the one that ends. */
    MERGED;

    public static LaneChangeState atStart(PlannerRoad course, VehicleSize body, double offsetM) {
        return course.laneEnd() == null || body.isInner(course, offsetM) ? INNER : OUTER;
    }

    public LaneChangeState after(PlannerRoad course, VehicleSize body, double offsetM) {
        return this == OUTER && body.isInner(course, offsetM) ? MERGED : this;
    }
}
