package v2x.world.sumo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.message.VehicleState;
import v2x.core.road.Road;
import v2x.core.scenario.RangeRenewal;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.Timing;
import v2x.core.scenario.TopologyRows;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;
import v2x.core.topology.Topologies;
import v2x.core.topology.Topology;
import v2x.input.sumo.SumoNetwork;
import v2x.world.sumo.NodeStrings.StringNode;

/** Gives each node of a SUMO network its row. The topology applies within each string, as it does within a platoon. */
final class NodeOrder {
    /**
     * A node on the network.
     *
     * @param state the true one, with its place on the map
     * @param leaderSlot the slot of the next vehicle in its lane, or -1 if that is no node or beyond the sensors' range
     * @param gapM the true gap to that vehicle, from bumper to bumper
     */
    record NodeOnNetwork(int slot, VehicleSpec spec, VehicleState state, int leaderSlot, double gapM) {}

    /** All that the rows within a string depend on. */
    private record StringLayout(List<Topology.Member> members, List<Double> zerosM) {}

    private final Scenario scenario;
    private final @Nullable MergeApproaches merge;
    private final NodeStrings strings;
    private final RangeRenewal renewal;
    private Set<StringLayout> lastLayouts = Set.of();
    private Map<String, Row> lastRows = Map.of();

    NodeOrder(Scenario scenario) {
        this.scenario = scenario;
        SumoRoad road = requireNonNull(SumoRoad.of(scenario.road()));
        merge = road.merge() == null ? null : new MergeApproaches(SumoNetwork.of(road), road.merge());
        strings = new NodeStrings(merge);
        renewal = new RangeRenewal(scenario.topology(), Timing.of(scenario));
    }

    /** Whether the road has a merge, and a node in this state is no part of its order. */
    boolean isOutsideMerge(VehicleState state) {
        return merge != null && !merge.holds(state);
    }

    /** A row for each of the nodes, in the same order. Call at every control border, with all that are on the network. */
    List<Row> rows(long tick, List<NodeOnNetwork> nodes) {
        List<List<StringNode>> found = strings.of(nodes);
        Set<String> gone = new HashSet<>(lastRows.keySet());
        nodes.forEach(node -> gone.remove(node.spec().id()));
        boolean anyCame = nodes.size() + gone.size() > lastRows.size();
        boolean renewAll = renewal.isDue(tick) || (anyCame && scenario.topology() instanceof Topologies.Explicit);

        Row[] rows = new Row[nodes.size()];
        var layouts = new HashSet<StringLayout>();
        var rowsById = new HashMap<String, Row>();
        TopologyRows fresh = null;
        int indexInOrder = 0;
        for (List<StringNode> string : found) {
            var layout = new StringLayout(
                    string.stream().map(each -> member(nodes.get(each.index()))).toList(),
                    string.stream().map(StringNode::zeroM).toList());
            layouts.add(layout);
            boolean renew = renewAll || !lastLayouts.contains(layout);
            for (int place = 0; place < string.size(); place++, indexInOrder++) {
                String id = layout.members().get(place).id();
                Row row = lastRows.get(id);
                if (renew || row == null) {
                    fresh = fresh == null ? topologyRows(nodes, found) : fresh;
                    Row renewed = shifted(fresh.row(indexInOrder), place, layout.zerosM());
                    row = renewed.equals(row) ? requireNonNull(row) : renewed;
                } else if (!gone.isEmpty() && row.listens().stream().anyMatch(other -> gone.contains(other.id()))) {
                    row = row.without(gone);
                }
                rows[string.get(place).index()] = row;
                rowsById.put(id, row);
            }
        }
        lastLayouts = layouts;
        lastRows = rowsById;
        return Arrays.asList(rows);
    }

    private static Topology.Member member(NodeOnNetwork node) {
        return new Topology.Member(node.spec().id(), node.state().originLane());
    }

    /** For the strings laid end to end. */
    private TopologyRows topologyRows(List<NodeOnNetwork> nodes, List<List<StringNode>> found) {
        var order = new ArrayList<NodeOnNetwork>();
        var stringNumbers = new ArrayList<Integer>();
        for (int number = 0; number < found.size(); number++) {
            for (StringNode each : found.get(number)) {
                order.add(nodes.get(each.index()));
                stringNumbers.add(number);
            }
        }
        Road road = scenario.road();
        return new TopologyRows(
                scenario.topology(),
                road,
                order.stream().map(NodeOrder::member).toList(),
                stringNumbers::get,
                index -> road.poseOf(order.get(index).state()));
    }

    private static Row shifted(Row row, int place, List<Double> zerosM) {
        var listens = new ArrayList<Row.Neighbour>(row.listens().size());
        for (Row.Neighbour other : row.listens()) {
            double shiftM = zerosM.get(place) - zerosM.get(place - other.placesAhead());
            listens.add(
                    shiftM == 0
                            ? other
                            : new Row.Neighbour(other.id(), other.originLane(), other.placesAhead(), shiftM));
        }
        return new Row(row.predecessor(), listens);
    }
}
