package v2x.core.road;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.message.RoadMap;
import v2x.core.road.PathRoad.Limit;
import v2x.core.road.PathRoad.Obstacle;
import v2x.core.road.PathRoad.Segment;
import v2x.core.road.PathRoad.StopLine;

/**
 * A road whose lanes lie side by side between two edges, with what stands on it. It lists its {@link #lanes} from right
 * to left, and the main lane follows the centre line. To cross an edge or to enter an obstacle is a collision.
 */
public interface LaneLayout extends Road {
    /** The width of each lane. */
    double laneWidthM();

    /** The end of a lane, or null if it goes on. Lanes end from the outside in, and the main lane never does. */
    default @Nullable LaneDrop laneDrop(String lane) {
        return null;
    }

    /** The centre line's straights and arcs from position 0, for programs, or none if it is not made of those. */
    default List<Segment> segments() {
        return List.of();
    }

    /** The rectangles on the road that no vehicle may enter. */
    default List<Obstacle> obstacles() {
        return List.of();
    }

    /** The lines that planning vehicles wait at. */
    default List<StopLine> stopLines() {
        return List.of();
    }

    /** The limits that planning vehicles keep, in order of position. The first also holds before its start. */
    default List<Limit> speedLimits() {
        return List.of();
    }

    /** The position up to which planning vehicles cruise, or null if they plan everywhere. */
    default @Nullable Double entryM() {
        return null;
    }

    /**
     * What roadside units broadcast with their orders, or null for nothing. A vehicle that has heard it knows the whole
     * road, and not only the part that it has {@link #seenUpTo seen}.
     */
    default @Nullable RoadMap map() {
        return null;
    }

    @Override
    default double laneOffsetM(String lane) {
        return (lanes().indexOf(lane) - lanes().indexOf(MAIN)) * laneWidthM();
    }

    /** The nearest lane that has not ended. */
    @Override
    default String laneAt(String originLane, double positionM, double offsetM) {
        List<String> lanes = lanes();
        String nearest = MAIN;
        for (int i = 0; i < lanes.size(); i++) {
            String lane = lanes.get(i);
            if (openShare(lane, positionM) > 0
                    && Math.abs(offsetM - laneOffsetM(lane)) < Math.abs(offsetM - laneOffsetM(nearest))) {
                nearest = lane;
            }
        }
        return nearest;
    }

    /** The offset of the left edge. */
    default double leftEdgeM(double positionM) {
        return edgeM(1, positionM);
    }

    /** The offset of the right edge, which is negative. */
    default double rightEdgeM(double positionM) {
        return edgeM(-1, positionM);
    }

    /** The inverse of the speed limit, or zero where there is none. */
    default double limitPaceSPerM(double positionM) {
        List<Limit> limits = speedLimits();
        double paceSPerM = limits.isEmpty() ? 0 : 1 / limits.get(0).speedMps();
        for (Limit limit : limits) {
            double toGoM = limit.fromM() - positionM;
            if (toGoM > 0) {
                return toGoM < limit.bufferM()
                        ? paceSPerM + (1 / limit.speedMps() - paceSPerM) * (1 - toGoM / limit.bufferM())
                        : paceSPerM;
            }
            paceSPerM = 1 / limit.speedMps();
        }
        return paceSPerM;
    }

    /** A road's layout, or null. */
    static @Nullable LaneLayout of(Road road) {
        return road instanceof LaneLayout layout ? layout : null;
    }

    private double edgeM(int side, double positionM) {
        List<String> lanes = lanes();
        double widths = 0.5;
        for (int i = lanes.indexOf(MAIN) + side; i >= 0 && i < lanes.size(); i += side) {
            widths += openShare(lanes.get(i), positionM);
        }
        return side * widths * laneWidthM();
    }

    private double openShare(String lane, double positionM) {
        LaneDrop drop = laneDrop(lane);
        return drop == null ? 1 : drop.openShare(positionM);
    }
}
