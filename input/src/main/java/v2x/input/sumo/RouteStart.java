package v2x.input.sumo;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import v2x.core.InputException;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;
import v2x.input.config.InputErrors;
import v2x.input.sumo.SumoNetwork.SumoConnection;
import v2x.input.sumo.SumoNetwork.SumoLane;

/** Where on its route a listed vehicle starts. {@code index} is that of its edge, or of the one before its junction. */
public record RouteStart(SumoRoute route, int index, SumoLane lane, double lanePositionM) {
    private static final String VEHICLE_CLASS = "passenger";

    /** SUMO takes a vehicle that is nearly at its route's end to have arrived. */
    private static final double ARRIVAL_M = 1;

    /** A key of the vehicle does not fit the network. The message follows the key's name. */
    public static final class Misfit extends Exception {
        private static final long serialVersionUID = 1L;

        private final String key;

        Misfit(String key, String complaint) {
            super(complaint);
            this.key = key;
        }

        public String key() {
            return key;
        }

        public InputException of(VehicleSpec vehicle) {
            return new InputException("the " + key + " of " + vehicle.id() + " " + getMessage());
        }
    }

    /** The edges that its key {@code route} lists, or those of the route that it names. */
    public static List<String> edgesOf(SumoRoad road, VehicleSpec vehicle) {
        return SumoFiles.of(road).demand().edgesOf(Objects.requireNonNullElse(vehicle.route(), ""));
    }

    public static RouteStart of(SumoRoad road, VehicleSpec vehicle) throws Misfit {
        SumoNetwork network = SumoNetwork.of(road);
        List<String> edges = edgesOf(road, vehicle);
        requireDrivable(network, edges);
        var route = new SumoRoute(network, road, edges);
        double positionM = vehicle.positionM();
        double endM = route.endM(route.size() - 1) - ARRIVAL_M;
        if (positionM < route.startM(0) || positionM > endM) {
            throw new Misfit(
                    "position",
                    "is %s, but on its route it can start from %s to %s. Write a position between those, with room for any platoon behind it."
                            .formatted(metres(positionM), metres(route.startM(0)), metres(endM)));
        }
        int index = route.indexAt(positionM);
        SumoLane lane = laneOf(vehicle, route, index);
        if (positionM <= route.endM(index)) {
            return new RouteStart(route, index, lane, Math.min(lane.lengthM(), positionM - route.startM(index)));
        }
        double insideM = positionM - route.endM(index);
        for (SumoConnection way : route.onward(index, lane).stream().limit(1).toList()) {
            for (SumoLane inside : SumoRoute.lanesInside(network, way)) {
                if (insideM <= inside.lengthM()) {
                    return new RouteStart(route, index, inside, insideM);
                }
                insideM -= inside.lengthM();
            }
        }
        throw new Misfit(
                "position",
                "is %s, in a junction that the lane %s does not cross. Write %s or less, or another lane_index."
                        .formatted(metres(positionM), InputErrors.quote(lane.id()), metres(route.endM(index))));
    }

    private static void requireDrivable(SumoNetwork network, List<String> edges) throws Misfit {
        if (edges.isEmpty()) {
            throw new Misfit("route", "is missing. On a SUMO network, write the edges that it drives along.");
        }
        for (int i = 0; i < edges.size(); i++) {
            String name = InputErrors.quote(edges.get(i));
            SumoNetwork.SumoEdge edge = network.edges().get(edges.get(i));
            if (edge == null || edge.internal()) {
                throw new Misfit(
                        "route",
                        "names " + name + ", which is no edge of the network"
                                + (edges.size() == 1 ? " and no route of the configuration" : "")
                                + ". Write the ids of edges with spaces between them, or that of one route.");
            }
            if (edge.lanes().stream().noneMatch(lane -> lane.allows(VEHICLE_CLASS))) {
                throw new Misfit("route", "has the edge " + name + ", which is closed to cars. Choose another way.");
            }
            if (i > 0 && network.connections(edges.get(i - 1), edge.id()).isEmpty()) {
                throw new Misfit(
                        "route",
                        "has no way from " + InputErrors.quote(edges.get(i - 1)) + " to " + name
                                + ". Add the edges between them.");
            }
        }
    }

    /** The lane that it asks for, or else the rightmost of those that follow the route furthest. */
    private static SumoLane laneOf(VehicleSpec vehicle, SumoRoute route, int index) throws Misfit {
        var open = new ArrayList<>(route.edge(index).lanes());
        open.removeIf(lane -> !lane.allows(VEHICLE_CLASS));
        Integer asked = vehicle.laneIndex();
        if (asked != null) {
            return open.stream()
                    .filter(lane -> lane.index() == asked)
                    .findAny()
                    .orElseThrow(() -> new Misfit(
                            "lane_index",
                            "is %d, but it starts on the edge %s, whose lanes for cars are %s. Choose from those."
                                    .formatted(
                                            asked,
                                            InputErrors.quote(route.edge(index).id()),
                                            open.stream().map(SumoLane::index).toList())));
        }
        int[] reach = edgesWithoutLaneChange(route, index);
        return open.stream()
                .reduce((best, lane) -> reach[lane.index()] > reach[best.index()] ? lane : best)
                .orElseThrow();
    }

    /** For each lane of an edge, how many further edges can be reached from it with no change of lane. */
    private static int[] edgesWithoutLaneChange(SumoRoute route, int index) {
        int[] next = {};
        for (int at = route.size() - 1; at >= index; at--) {
            int[] reach = new int[route.edge(at).lanes().size()];
            for (SumoLane lane : route.edge(at).lanes()) {
                for (SumoConnection way : route.onward(at, lane)) {
                    reach[lane.index()] = Math.max(reach[lane.index()], 1 + next[way.toLane()]);
                }
            }
            next = reach;
        }
        return next;
    }

    private static String metres(double lengthM) {
        return Dimension.LENGTH.format(Math.rint(lengthM * 100) / 100);
    }
}
