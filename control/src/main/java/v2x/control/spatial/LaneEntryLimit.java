package v2x.control.spatial;

/** Where the vehicle behind leaves no room to enter the through lane. See {@link SpatialPlanner#entryLimitAheadOf}. */
@FunctionalInterface
public interface LaneEntryLimit {
    LaneEntryLimit OPEN = positionM -> false;
    LaneEntryLimit CLOSED = positionM -> true;

    boolean isBlockedAt(double positionM);
}
