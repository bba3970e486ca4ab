package v2x.input.sumo;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.config.DataFile;
import v2x.core.scenario.SumoRoad;

/**
 * A .net.xml: the map's edges, lanes, connections and junctions, in the file's order.
 *
 * @param connectionsByLane by the id of the lane that they leave
 * @param netOffset what netconvert added to projected coordinates to give the map's
 * @param projParameter the projection in PROJ's words, or "!" for a map with no place on the Earth
 */
public record SumoNetwork(
        Map<String, SumoEdge> edges,
        Map<String, SumoLane> lanes,
        Map<String, List<SumoConnection>> connectionsByLane,
        List<SumoJunction> junctions,
        MapBounds bounds,
        MapPoint netOffset,
        String projParameter) {

    public record MapPoint(double xM, double yM) {}

    public record MapBounds(double minXM, double minYM, double maxXM, double maxYM) {}

    /**
     * A road in one direction, or a way across a junction.
     *
     * @param function "normal", or "internal", "crossing" or "walkingarea" inside a junction
     * @param from the junction at its start, or "" inside one
     * @param lanes from the right
     */
    public record SumoEdge(String id, String function, String from, String to, List<SumoLane> lanes) {
        public boolean internal() {
            return !function.equals("normal");
        }

        public double lengthM() {
            return lanes.get(0).lengthM();
        }
    }

    /**
     * A lane, with the shape of its centre line.
     *
     * @param lengthM what vehicles drive, which may differ from the shape's length
     * @param internal whether it lies inside a junction
     * @param allow the vehicle classes that may use it, or "" for all but those in {@code disallow}
     */
    public record SumoLane(
            String id,
            String edge,
            int index,
            List<MapPoint> shape,
            double widthM,
            double lengthM,
            double speedMps,
            boolean internal,
            String allow,
            String disallow) {
        /** Whether a vClass such as passenger may use it. */
        public boolean allows(String vehicleClass) {
            List<String> listed = SumoDemand.words(allow.isEmpty() ? disallow : allow);
            return (listed.contains(vehicleClass) || listed.contains("all")) != allow.isEmpty();
        }
    }

    /**
     * A way from the end of one lane to the start of another.
     *
     * @param from the edge that it leaves
     * @param to the edge that it reaches, never one inside a junction for a vehicle
     * @param via the id of the next lane inside the junction
     * @param state SUMO's letter, such as M for a major link and m for a minor one
     * @param light the id of its traffic light
     * @param linkIndex its place in that light's state, or -1
     */
    public record SumoConnection(
            String from,
            int fromLane,
            String to,
            int toLane,
            @Nullable String via,
            String state,
            @Nullable String light,
            int linkIndex) {
        /** Whether it has the right of way and no light. */
        public boolean hasPriority() {
            return light == null && state.equals("M");
        }
    }

    public record SumoJunction(String id, String type, MapPoint centre, List<MapPoint> shape) {}

    /** The road's network, parsed once. Hosts do not get it. */
    public static SumoNetwork of(SumoRoad road) {
        return of(road.config());
    }

    public static SumoNetwork of(DataFile zip) {
        SumoFiles files = SumoFiles.of(zip);
        String name = requireNonNull(files.option(SumoConfig.NETWORK));
        return zip.once(
                SumoNetwork.class,
                "",
                () -> SumoNetworkReader.read(
                        name, requireNonNull(files.contents().get(name))));
    }

    /** An edge's lane, if it has one of that index. */
    public @Nullable SumoLane lane(String edgeId, int index) {
        SumoEdge edge = edges.get(edgeId);
        return edge == null || index < 0 || index >= edge.lanes().size()
                ? null
                : edge.lanes().get(index);
    }

    /** The connections that leave a lane. */
    public List<SumoConnection> connectionsFrom(String laneId) {
        return connectionsByLane.getOrDefault(laneId, List.of());
    }

    /** The connections from any lane of one edge to another edge. */
    public List<SumoConnection> connections(String fromEdge, String toEdge) {
        SumoEdge edge = edges.get(fromEdge);
        return edge == null
                ? List.of()
                : edge.lanes().stream()
                        .flatMap(lane -> connectionsFrom(lane.id()).stream())
                        .filter(connection -> connection.to().equals(toEdge))
                        .toList();
    }

    /** The edges that an edge leads to. */
    public List<String> successors(String edgeId) {
        SumoEdge edge = edges.get(edgeId);
        return edge == null
                ? List.of()
                : edge.lanes().stream()
                        .flatMap(lane -> connectionsFrom(lane.id()).stream())
                        .map(SumoConnection::to)
                        .filter(to -> !to.startsWith(":"))
                        .distinct()
                        .toList();
    }

    /** Whether the map has a place on the Earth. */
    public boolean projected() {
        return !projParameter.equals("!");
    }
}
