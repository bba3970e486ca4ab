package v2x.study.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Equipment;
import v2x.core.external.ExternalSpec;
import v2x.core.message.Order;
import v2x.core.scenario.Platoons;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;
import v2x.input.config.TypeCatalogue;

/** Finds the vehicles whose law needs the messages of a neighbour that they do not hear at the start. */
public final class UnheardNeighbours {
    private final Map<String, VehicleSpec> byId;
    private final VehicleWarnings warnings = new VehicleWarnings();

    private UnheardNeighbours(Scenario scenario) {
        byId = scenario.vehicles().stream().collect(Collectors.toMap(VehicleSpec::id, vehicle -> vehicle));
    }

    public static List<String> of(Scenario scenario) {
        var check = new UnheardNeighbours(scenario);
        Map<String, Order> orders = scenario.orders();
        orders.forEach((id, order) -> {
            if (order.row().predecessor() != null) {
                String aheadId = order.row().predecessor().id();
                check.pair(aheadId, requireNonNull(orders.get(aheadId)).row(), id, order.row());
            }
        });
        orders.forEach((id, order) -> check.leader(id, order.row()));
        check.leadersOfPlatoons(scenario, orders);
        return check.warnings.lines();
    }

    private void pair(String aheadId, Row aheadRow, String id, Row row) {
        VehicleSpec ahead = vehicle(aheadId);
        VehicleSpec own = vehicle(id);
        if (needs(own, 1, false)) {
            require(own, "predecessor", heard(row, aheadId), "predecessor");
        }
        // Behind a vehicle that follows nobody, the predecessor is the leader.
        boolean leaderIsFurther = aheadRow.predecessor() != null && needs(ahead, 1, false);
        if (leaderIsFurther && needs(own, 2, true) && !needs(own, 2, false)) {
            List<Row.Neighbour> further = row.listens().stream()
                    .filter(other -> other.placesAhead() > 1)
                    .toList();
            require(own, "leader", further, "predecessor-leader");
        }
        // A planner reads its follower only to change lane.
        if (needs(ahead, -1, false) && !ahead.controller().plans()) {
            require(ahead, "follower", heard(aheadRow, id), "bidirectional");
        }
    }

    /** A second platoon that has no name takes the first one's leader for its own. */
    private void leader(String id, Row row) {
        VehicleSpec own = vehicle(id);
        Row.Neighbour leader = row.listens().stream()
                .max(Comparator.comparingInt(Row.Neighbour::placesAhead))
                .orElse(null);
        if (leader == null
                || leader.placesAhead() < 2
                || !needs(own, 2, true)
                || needs(own, 2, false)
                || row.predecessor() == null) {
            return;
        }
        VehicleSpec ahead = vehicle(row.predecessor().id());
        if (!ahead.controller().reads(1, false) && !ahead.controller().looksAround() && ahead.followsRow()) {
            warnings.add(
                    id,
                    "the law " + TypeCatalogue.nameOf(own.controller().getClass()) + " takes " + leader.id()
                            + " for its leader, although " + ahead.id()
                            + " ahead of it reads no neighbour. If that leads a platoon of its own, give its vehicles a name, as in platoon: b.");
        }
    }

    /** A leader's row has no predecessor, whoever is ahead of it on the road. */
    private void leadersOfPlatoons(Scenario scenario, Map<String, Order> orders) {
        Platoons.leaders(scenario).stream()
                .skip(1)
                .filter(id -> requireNonNull(orders.get(id)).row().predecessor() == null)
                .map(this::vehicle)
                .filter(leader -> needs(leader, 1, false))
                .forEach(
                        leader -> warnings.add(
                                leader.id(),
                                "the law "
                                        + TypeCatalogue.nameOf(
                                                leader.controller().getClass())
                                        + " needs its predecessor, and a platoon's leader has none. Choose a law such as acc, or name the vehicle ahead in an explicit topology."));
    }

    private static List<Row.Neighbour> heard(Row row, String id) {
        return row.listens().stream().filter(other -> other.id().equals(id)).toList();
    }

    /** A program, or a law that claims every neighbour, has not said whom it needs. */
    private static boolean needs(VehicleSpec vehicle, int placesAhead, boolean first) {
        ControlLaw law = vehicle.controller();
        boolean unstated = law instanceof ExternalSpec || (law.needs(2, false) && law.needs(-2, false));
        return !unstated && law.equipment() == Equipment.BEACONS && law.needs(placesAhead, first);
    }

    /** {@code listened} are those in the vehicle's row that can play the role. */
    private void require(VehicleSpec vehicle, String role, List<Row.Neighbour> listened, String topology) {
        String cause;
        if (!vehicle.followsRow()) {
            cause = "its radio does not listen. Set radio: two-way, or choose a law such as acc.";
        } else if (listened.isEmpty()) {
            cause = "the topology has no such link. Add it, or use topology: " + topology + ".";
        } else if (listened.stream().noneMatch(other -> vehicle(other.id()).beacons())) {
            cause = "that vehicle sends no state. Give it radio: send-only, or choose a law such as acc.";
        } else {
            return;
        }
        String law = TypeCatalogue.nameOf(vehicle.controller().getClass());
        warnings.add(vehicle.id(), "the law " + law + " needs its " + role + ", and does not hear it: " + cause);
    }

    private VehicleSpec vehicle(String id) {
        return requireNonNull(byId.get(id));
    }
}
