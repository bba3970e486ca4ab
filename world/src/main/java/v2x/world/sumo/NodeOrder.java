package v2x.world.sumo;

import java.util.ArrayList;
import java.util.List;
import v2x.core.message.VehicleState;
import v2x.core.road.Road;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;
import v2x.core.topology.Topology;

/** Puts the nodes of a SUMO network in order, and gives each its row. */
final class NodeOrder {
    /**
     * A node on the network.
     *
     * @param state the true one, with its place on the map
     * @param route the edges of its route
     * @param leaderSlot the slot of the next vehicle in its lane, or -1 if that is no node or beyond the sensors' range
     * @param gapM the true gap to that vehicle, from bumper to bumper
     */
    record Placed(int slot, VehicleSpec spec, VehicleState state, List<String> route, int leaderSlot, double gapM) {}

    private final Scenario scenario;

    NodeOrder(Scenario scenario) {
        this.scenario = scenario;
    }

    /** The lane of origin of a vehicle with this route. */
    static String originLane(SumoRoad road, List<String> route) {
        SumoRoad.MergeEdges merge = road.merge();
        return merge != null && route.contains(merge.ramp()) ? "ramp" : Road.MAIN;
    }

    /** A row for each of the nodes, in the same order. Call at every control border, with all that are on the network. */
    List<Row> rows(long tick, List<Placed> nodes) {
        var rows = new ArrayList<Row>();
        for (Placed node : nodes) {
            var string = new ArrayList<Topology.Member>();
            for (Placed at = node; at != null && string.size() < nodes.size(); ) {
                string.add(0, new Topology.Member(at.spec().id(), at.state().originLane()));
                int leader = at.leaderSlot();
                at = nodes.stream()
                        .filter(each -> each.slot() == leader)
                        .findAny()
                        .orElse(null);
            }
            rows.add(scenario.topology().row(string.size() - 1, string));
        }
        return rows;
    }
}
