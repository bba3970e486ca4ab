package v2x.monitor.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.road.MapPlace;
import v2x.core.road.Pose;
import v2x.input.sumo.LaneCentreLine;
import v2x.input.sumo.SumoNetwork;
import v2x.input.sumo.SumoNetwork.SumoConnection;
import v2x.input.sumo.SumoNetwork.SumoLane;

/** Finds the place so far ahead of a vehicle or behind it. A frame holds no route, so at a fork it takes the straightest way. */
final class LaneWalker {
    private static final int MOST_LANES = 50;

    private final SumoNetwork network;
    private final Map<String, List<SumoLane>> nextByLane = new HashMap<>();
    private final Map<String, List<SumoLane>> previousByLane = new HashMap<>();

    LaneWalker(SumoNetwork network) {
        this.network = network;
        for (SumoLane lane : network.lanes().values()) {
            for (SumoConnection way : network.connectionsFrom(lane.id())) {
                SumoLane next = way.via() == null
                        ? network.lane(way.to(), way.toLane())
                        : network.lanes().get(way.via());
                if (next != null) {
                    nextByLane
                            .computeIfAbsent(lane.id(), unused -> new ArrayList<>())
                            .add(next);
                    previousByLane
                            .computeIfAbsent(next.id(), unused -> new ArrayList<>())
                            .add(lane);
                }
            }
        }
    }

    /** A negative distance goes back. */
    Pose along(MapPlace from, double distanceM) {
        SumoLane lane = network.lane(from.edge(), from.laneIndex());
        if (lane == null) {
            return from.pose().along(distanceM, 0);
        }
        var line = new LaneCentreLine(lane);
        double startM = line.positionM(from.xM(), from.yM());
        Pose start = line.at(startM);
        double atM = startM + distanceM;
        for (int walked = 0; walked < MOST_LANES && (atM < 0 || atM > line.lengthM()); walked++) {
            boolean forward = atM > 0;
            SumoLane onward = straightest(lane, line, forward);
            if (onward == null) {
                break;
            }
            atM += forward ? -lane.lengthM() : onward.lengthM();
            lane = onward;
            line = new LaneCentreLine(lane);
        }
        // A vehicle that is changing lane, or is parked, is beside the line.
        Pose end = line.at(atM);
        return new Pose(
                end.xM() + from.xM() - start.xM(),
                end.yM() + from.yM() - start.yM(),
                from.headingRad() + end.headingRad() - start.headingRad());
    }

    private @Nullable SumoLane straightest(SumoLane lane, LaneCentreLine line, boolean forward) {
        double headingRad = line.at(forward ? line.lengthM() : 0).headingRad();
        return (forward ? nextByLane : previousByLane)
                .getOrDefault(lane.id(), List.of()).stream()
                        .max(Comparator.comparingDouble(other -> Math.cos(new LaneCentreLine(other)
                                        .at(forward ? other.lengthM() : 0)
                                        .headingRad()
                                - headingRad)))
                        .orElse(null);
    }
}
