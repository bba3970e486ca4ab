package v2x.core.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.core.topology.Row;
import v2x.core.topology.Topologies;
import v2x.core.topology.Topology;

/**
 * The rows that a topology gives the vehicles of one moment. It applies within each platoon. Only {@code range} and
 * {@code explicit} reach beyond, to neighbours that have no place in the listener's order.
 */
public final class TopologyRows {
    private final Topology topology;
    private final boolean ring;
    private final boolean oneAxis;
    private final List<Topology.Member> order;
    private final @Nullable NearbyVehicles nearby;

    // By index in the order.
    private final List<List<Topology.Member>> platoons = new ArrayList<>();
    private final int[] places;

    /**
     * @param order front first within each platoon
     * @param platoonOf by index, what the vehicles of one platoon have in common. Those with null form one too
     * @param poseOf by index, the place on the map, which only {@code range} asks for
     */
    public TopologyRows(
            Topology topology,
            Road road,
            List<Topology.Member> order,
            IntFunction<@Nullable Object> platoonOf,
            IntFunction<Pose> poseOf) {
        this.topology = topology;
        this.order = order;
        ring = road.closed();
        oneAxis = SumoRoad.of(road) == null;
        places = new int[order.size()];
        Map<@Nullable Object, List<Topology.Member>> byName = new HashMap<>();
        for (int index = 0; index < order.size(); index++) {
            List<Topology.Member> platoon = byName.computeIfAbsent(platoonOf.apply(index), name -> new ArrayList<>());
            places[index] = platoon.size();
            platoon.add(order.get(index));
            platoons.add(platoon);
        }
        nearby = topology instanceof Topologies.Range range
                ? new NearbyVehicles(
                        IntStream.range(0, order.size()).mapToObj(poseOf).toList(), range.withinM())
                : null;
    }

    /** The row of the vehicle at an index of the order. */
    public Row row(int index) {
        if (nearby != null) {
            return rowOf(index, nearby.of(index));
        }
        List<Topology.Member> platoon = platoons.get(index);
        if (!(topology instanceof Topologies.Explicit) || platoon.size() == order.size()) {
            return topology.row(places[index], platoon, ring);
        }
        // A leader that is told to listen to the platoon ahead is meant to follow it.
        if (oneAxis && places[index] == 0) {
            Row whole = topology.row(index, order, ring);
            if (whole.listens().stream().anyMatch(other -> other.placesAhead() == 1 && !isIn(platoon, other.id()))) {
                return whole;
            }
        }
        return rowOf(index, topology.listensTo(index, order));
    }

    /** No fewer than {@link #row} has neighbours, and quicker to find. */
    public long mostNeighbours(int index) {
        if (nearby != null) {
            return nearby.of(index).count();
        }
        boolean whole = topology instanceof Topologies.Explicit;
        List<Topology.Member> among = whole ? order : platoons.get(index);
        return Math.min(
                among.size(),
                topology.listensTo(whole ? index : places[index], among)
                        .filter(other -> ring || (other >= 0 && other < among.size()))
                        .count());
    }

    private static boolean isIn(List<Topology.Member> platoon, String id) {
        return platoon.stream().anyMatch(member -> member.id().equals(id));
    }

    @SuppressWarnings("ReferenceEquality") // a platoon's vehicles share one list
    private Row rowOf(int index, IntStream heard) {
        List<Topology.Member> platoon = platoons.get(index);
        var own = IntStream.builder();
        var others = new ArrayList<Row.Neighbour>();
        heard.forEach(other -> {
            if (platoons.get(other) == platoon) {
                own.add(places[other]);
            } else {
                Topology.Member member = order.get(other);
                others.add(new Row.Neighbour(member.id(), member.originLane(), Row.NO_PLACE));
            }
        });
        Topology listed = (place, members) -> own.build();
        Row placed = listed.row(places[index], platoon, ring);
        // By id, so that a row stays the same while they move about.
        others.sort(Comparator.comparing(Row.Neighbour::id));
        others.addAll(0, placed.listens());
        return new Row(placed.predecessor(), List.copyOf(others));
    }
}
