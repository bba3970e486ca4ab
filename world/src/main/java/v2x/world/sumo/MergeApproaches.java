package v2x.world.sumo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import v2x.core.message.VehicleState;
import v2x.core.road.MapPlace;
import v2x.core.road.Road;
import v2x.core.scenario.SumoRoad;
import v2x.input.sumo.SumoNetwork;
import v2x.input.sumo.SumoNetwork.SumoConnection;
import v2x.input.sumo.SumoNetwork.SumoLane;

/**
 * The lanes whose nodes form a merge's one order: the ramp, the main lane beside it with all that lead into it, and the
 * lanes that those two become, up to where the road next forks.
 */
final class MergeApproaches {
    private final SumoNetwork network;
    private final double atM;
    private final Set<String> mainBefore = new HashSet<>();
    private final Set<String> after = new HashSet<>();

    /** No way through {@link #after} is longer, so a vehicle that is further on has come round again. */
    private double afterM;

    MergeApproaches(SumoNetwork network, SumoRoad.MergeEdges merge) {
        this.network = network;
        atM = merge.atM();
        List<SumoConnection> fromRamp = network.connections(merge.ramp(), merge.edge());
        SumoConnection beside = network.connections(merge.main(), merge.edge()).stream()
                .min(Comparator.comparingInt(main -> fromRamp.stream()
                        .mapToInt(ramp -> Math.abs(ramp.toLane() - main.toLane()))
                        .min()
                        .orElse(0)))
                .orElseThrow();
        addUpstream(laneId(beside.from(), beside.fromLane()));
        var entries = new ArrayList<>(fromRamp);
        entries.add(beside);
        // At the junction itself, rounding decides on which side of it a position lies.
        addJunctionLanes(beside, mainBefore);
        mainBefore.add(laneId(beside.to(), beside.toLane()));
        addDownstream(entries);
    }

    private static String laneId(String edge, int index) {
        return edge + "_" + index;
    }

    private static String nextLane(SumoConnection connection) {
        return connection.via() == null ? laneId(connection.to(), connection.toLane()) : connection.via();
    }

    private void addJunctionLanes(SumoConnection connection, Set<String> lanes) {
        if (connection.via() != null && lanes.add(connection.via())) {
            network.connectionsFrom(connection.via()).forEach(next -> addJunctionLanes(next, lanes));
        }
    }

    private void addUpstream(String last) {
        Map<String, List<String>> feeders = new HashMap<>();
        network.connectionsByLane()
                .forEach((from, connections) -> connections.forEach(
                        connection -> feeders.computeIfAbsent(nextLane(connection), lane -> new ArrayList<>())
                                .add(from)));
        var open = new ArrayDeque<>(List.of(last));
        while (!open.isEmpty()) {
            String lane = open.remove();
            if (mainBefore.add(lane)) {
                open.addAll(feeders.getOrDefault(lane, List.of()));
            }
        }
    }

    private void addDownstream(List<SumoConnection> entries) {
        var open =
                new ArrayDeque<>(entries.stream().map(MergeApproaches::nextLane).toList());
        var edges = new HashSet<String>();
        while (!open.isEmpty()) {
            SumoLane lane = requireNonNull(network.lanes().get(open.remove()));
            if (after.add(lane.id())) {
                afterM += edges.add(lane.edge()) ? lane.lengthM() : 0;
                if (!forks(lane.edge())) {
                    network.connectionsFrom(lane.id()).forEach(next -> open.add(nextLane(next)));
                }
            }
        }
    }

    private boolean forks(String edge) {
        return requireNonNull(network.edges().get(edge)).lanes().stream()
                        .flatMap(lane -> network.connectionsFrom(lane.id()).stream())
                        .map(SumoConnection::to)
                        .distinct()
                        .count()
                > 1;
    }

    /** Whether a node belongs to the merge's order. */
    boolean holds(VehicleState state) {
        if (state.originLane().equals(SumoRoad.OTHER_LANE)) {
            return false;
        }
        MapPlace place = requireNonNull(state.map());
        String lane = laneId(place.edge(), place.laneIndex());
        if (isPassed(state)) {
            return after.contains(lane) && state.positionM() <= atM + afterM;
        }
        return !state.originLane().equals(Road.MAIN) || mainBefore.contains(lane);
    }

    boolean isPassed(VehicleState state) {
        return state.positionM() >= atM;
    }
}
