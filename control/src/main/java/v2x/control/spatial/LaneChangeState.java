package v2x.control.spatial;

/** How far a vehicle has got with its lane change. Once inner, it stays inner. */
public enum LaneChangeState {
    /** In the through lane from the start. On a road with one lane, every vehicle is. */
    INNER,
    /** In the lane that ends. */
    OUTER,
    /** In the through lane, having come from the one that ends. */
    MERGED;

    public static LaneChangeState atStart(PlannerRoad road, VehicleSize size, double offsetM) {
        return road.laneEnd() == null || size.isInner(road, offsetM) ? INNER : OUTER;
    }

    public LaneChangeState after(PlannerRoad road, VehicleSize size, double offsetM) {
        return this == OUTER && size.isInner(road, offsetM) ? MERGED : this;
    }
}
