package v2x.core.channel;

/**
 * Where a node truly is at a border. Channel models see this, and nodes never do.
 *
 * @param vehicle false for a roadside unit
 * @param onRoad false for a roadside unit, and for a vehicle that has yet to enter or has left
 * @param positionM along the road, and within the lap on a ring
 */
public record NodePosition(String id, boolean vehicle, boolean onRoad, double positionM, double xM, double yM) {
    /** In a straight line on the map. */
    public double distanceM(NodePosition other) {
        double dxM = xM - other.xM;
        double dyM = yM - other.yM;
        return Math.sqrt(dxM * dxM + dyM * dyM);
    }
}
