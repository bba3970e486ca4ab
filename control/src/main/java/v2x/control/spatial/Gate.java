package v2x.control.spatial;

/** Where the vehicle behind leaves no room to enter the through lane. See {@link SpatialPlanner#gateAheadOf}. */
@FunctionalInterface
public interface Gate {
    Gate OPEN = positionM -> false;
    Gate CLOSED = positionM -> true;

    boolean isBlockedAt(double positionM);
}
