package v2x.world.sumo;

import java.util.HashMap;
import java.util.Map;
import v2x.input.sumo.SumoNetwork;
import v2x.input.sumo.SumoNetwork.SumoConnection;
import v2x.input.sumo.SumoNetwork.SumoLane;
import v2x.input.sumo.SumoRoute;

/** Ties each lane inside a junction to the edge before it, since routes name no such lanes. */
final class JunctionLanes {
    /** A lane begins {@code startM} beyond the start of {@code edge}. */
    record EdgeOffset(String edge, double startM) {}

    private final Map<String, EdgeOffset> byLane = new HashMap<>();

    JunctionLanes(SumoNetwork network) {
        for (SumoLane from : network.lanes().values()) {
            if (from.internal()) {
                continue;
            }
            for (SumoConnection way : network.connectionsFrom(from.id())) {
                double startM = from.lengthM();
                for (SumoLane inside : SumoRoute.lanesInside(network, way)) {
                    byLane.put(inside.id(), new EdgeOffset(from.edge(), startM));
                    startM += inside.lengthM();
                }
            }
        }
    }

    /** For any other lane, that is its own edge. */
    EdgeOffset of(SumoLane lane) {
        EdgeOffset inside = lane.internal() ? byLane.get(lane.id()) : null;
        return inside == null ? new EdgeOffset(lane.edge(), 0) : inside;
    }
}
