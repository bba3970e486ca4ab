package v2x.control.spatial;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.road.LaneDrop;

/**
 * What a vehicle knows of the road. Every method must answer for any position, also before the start and past the end.
 * Lateral bounds apply to the vehicle's centre.
 */
public interface PlannerRoad {
    /** Positive where the road bends towards positive offsets. */
    double curvaturePerM(double positionM);

    /**
     * The inverse of the speed limit. A jump cannot be followed exactly, so a road replaces it by a buffer zone: a ramp
     * that is linear in pace and ends where the new limit starts.
     */
    double limitPaceSPerM(double positionM);

    /** The through lane spans this far to each side of the centre line. */
    default double halfLaneM() {
        return 1.8;
    }

    /**
     * Where control begins. A vehicle placed upstream cruises to this point, and so arrives at a chosen time and speed. By
     * default control is everywhere.
     */
    default double entryM() {
        return Double.NEGATIVE_INFINITY;
    }

    /** Where a second lane ends, if there is one. It is as wide as the through lane, and on its positive side. */
    default @Nullable LaneDrop laneEnd() {
        return null;
    }

    default List<BlockedArea> obstacles() {
        return List.of();
    }

    /** The first stop line at or after a position that is in force at this time, or infinity. */
    default double nextStopLineM(double positionM, double timeS) {
        return Double.POSITIVE_INFINITY;
    }

    /** A stretch that a vehicle's centre can pass only between two offsets. Either offset may be infinite. */
    record BlockedArea(double startM, double endM, double minOffsetM, double maxOffsetM) {
        public BlockedArea {
            RangeChecks.finite("startM", startM);
            RangeChecks.nonNegative("endM - startM", endM - startM);
            if (Double.isNaN(minOffsetM) || Double.isNaN(maxOffsetM)) {
                throw new IllegalArgumentException("an obstacle's offsets must be numbers");
            }
        }
    }
}
