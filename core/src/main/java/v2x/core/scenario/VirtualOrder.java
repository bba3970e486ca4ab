package v2x.core.scenario;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import v2x.core.message.Order;
import v2x.core.message.Sighting;
import v2x.core.road.Road;
import v2x.core.topology.Row;
import v2x.core.topology.Topology;

/** The order of a virtual platoon: vehicles of all lanes are projected onto one axis, and numbered from the front. */
public final class VirtualOrder {
    /** Front first. Ties go to the main line, then to the lower id. */
    public static final Comparator<Sighting> FRONT_FIRST = Comparator.comparingDouble(
                    (Sighting vehicle) -> 0.0 - vehicle.state().positionM())
            .thenComparing(vehicle -> !vehicle.state().originLane().equals(Road.MAIN))
            .thenComparing(Sighting::id);

    private VirtualOrder() {}

    /** The vehicles, front first. */
    public static List<Topology.Member> of(Collection<Sighting> vehicles) {
        return vehicles.stream()
                .sorted(FRONT_FIRST)
                .map(vehicle ->
                        new Topology.Member(vehicle.id(), vehicle.state().originLane()))
                .toList();
    }

    /**
     * Each vehicle's place and neighbours, by its id and front first.
     *
     * @param silent the vehicles that send no state, which their neighbours therefore do not know
     */
    public static Map<String, Order> orders(
            List<Sighting> vehicles, Topology topology, boolean ring, Set<String> silent) {
        List<Topology.Member> order = of(vehicles);
        return orders(vehicles, index -> topology.row(index, order, ring), silent);
    }

    /** A scenario's rows at time zero, for the vehicles in the order that {@link #of} gives its roster. */
    public static TopologyRows rowsAtStart(Scenario scenario) {
        List<Sighting> frontFirst =
                scenario.roster().stream().sorted(FRONT_FIRST).toList();
        Map<String, String> platoons = Platoons.namesById(scenario);
        return new TopologyRows(
                scenario.topology(),
                scenario.road(),
                of(frontFirst),
                index -> platoons.get(frontFirst.get(index).id()),
                index -> scenario.road().poseOf(frontFirst.get(index).state()));
    }

    static Map<String, Order> orders(List<Sighting> vehicles, IntFunction<Row> rows, Set<String> silent) {
        Map<String, Sighting> byId = vehicles.stream().collect(Collectors.toMap(Sighting::id, vehicle -> vehicle));
        List<Topology.Member> order = of(vehicles);
        var orders = new LinkedHashMap<String, Order>();
        for (int index = 0; index < order.size(); index++) {
            Row row = rows.apply(index);
            List<Sighting> roster = row.listens().stream()
                    .filter(neighbour -> !silent.contains(neighbour.id()))
                    .map(neighbour -> requireNonNull(byId.get(neighbour.id())))
                    .toList();
            orders.put(order.get(index).id(), new Order(index + 1, row, roster));
        }
        return orders;
    }
}
