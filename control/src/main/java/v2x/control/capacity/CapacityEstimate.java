package v2x.control.capacity;

import java.util.List;

/**
 * An estimate of capacity, in vehicles an hour.
 *
 * @param followingVph one lane's flow at the mean headway
 * @param mergingVph the mean of the flows at a merge
 * @param mergingCountVph the flow at the mean headway of a merge, which is what a detector would count
 * @param timeGapS the mean time gap in car following
 * @param levels for 1, 2 and more leaders
 */
public record CapacityEstimate(
        double followingVph,
        double followingSdVph,
        double mergingVph,
        double mergingSdVph,
        double mergingCountVph,
        double timeGapS,
        List<LeaderLevel> levels) {

    /** The flow of vehicles that use so many leaders, and their shares of all vehicles. */
    public record LeaderLevel(
            int leaders, double timeGapS, double flowVph, double followingShare, double mergingShare) {}
}
