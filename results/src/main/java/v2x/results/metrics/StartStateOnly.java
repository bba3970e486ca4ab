package v2x.results.metrics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import v2x.core.message.Order;
import v2x.core.message.Sighting;
import v2x.core.message.Topics;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;

/**
 * Finds the neighbours that a vehicle's law reads, and of which it knew only the state that it was handed at time zero.
 * Such a run can seem to survive a dead link.
 */
final class StartStateOnly {
    private StartStateOnly() {}

    /** By vehicle, in the scenario's order. */
    static Map<String, List<String>> of(Scenario scenario, LinkTable links) {
        if (scenario.network().startsCold() || links.current().noneMatch(StartStateOnly::lostEveryState)) {
            return Map.of();
        }
        Set<List<String>> unheard = links.current()
                .filter(StartStateOnly::lostEveryState)
                .map(link -> List.of(link.sender, link.receiver))
                .collect(Collectors.toSet());
        links.current()
                .filter(link -> link.delivered > 0
                        && Set.of(Topics.STATE, Topics.TRAJECTORY).contains(link.kind))
                .forEach(link -> unheard.remove(List.of(link.sender, link.receiver)));

        Map<String, Order> starts = scenario.orders();
        var found = new LinkedHashMap<String, List<String>>();
        for (VehicleSpec vehicle : scenario.vehicles()) {
            List<String> senders = read(vehicle, starts.getOrDefault(vehicle.id(), Order.NONE)).stream()
                    .filter(sender -> unheard.contains(List.of(sender, vehicle.id())))
                    .toList();
            if (!senders.isEmpty()) {
                found.put(vehicle.id(), senders);
            }
        }
        return found;
    }

    private static boolean lostEveryState(LinkStats link) {
        return link.delivered == 0 && link.offered > 0 && link.kind.equals(Topics.STATE);
    }

    /** Those whose state the start holds, and the vehicle's law reads. */
    private static List<String> read(VehicleSpec vehicle, Order start) {
        Set<String> handed = start.roster().stream().map(Sighting::id).collect(Collectors.toSet());
        return start.row().listens().stream()
                .filter(other -> handed.contains(other.id()))
                .filter(vehicle.readsIn(start.row()))
                .map(Row.Neighbour::id)
                .toList();
    }
}
