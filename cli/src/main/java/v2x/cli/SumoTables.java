package v2x.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import v2x.core.scenario.SumoRoad;
import v2x.input.config.InputErrors;
import v2x.input.config.TypeCatalogue;
import v2x.input.sumo.SumoDemand;
import v2x.input.sumo.SumoNetwork;
import v2x.results.files.DecimalWriter;

/** What {@code v2x check} and {@code v2x init} say of a SUMO network. */
final class SumoTables {
    private SumoTables() {}

    static String size(SumoNetwork network) {
        long edges = network.edges().values().stream()
                .filter(edge -> !edge.internal())
                .count();
        double lanesM = network.lanes().values().stream()
                .filter(lane -> !lane.internal())
                .mapToDouble(SumoNetwork.SumoLane::lengthM)
                .sum();
        return "The network has " + edges + (edges == 1 ? " edge" : " edges") + " with "
                + DecimalWriter.format(lanesM / 1000, 1) + " km of lanes, and "
                + (network.projected() ? "a" : "no") + " place on the Earth.";
    }

    static List<List<String>> types(SumoDemand demand) {
        var rows = new ArrayList<List<String>>();
        rows.add(List.of("vtype", "vehicles", "flows", "class"));
        for (SumoDemand.SumoType type : demand.types()) {
            rows.add(List.of(
                    InputErrors.quote(type.id()),
                    String.valueOf(type.vehicles()),
                    String.valueOf(type.flows()),
                    type.members().isEmpty()
                            ? InputErrors.quote(type.vehicleClass())
                            : "a mix of " + InputErrors.quote(String.join(", ", type.members()))));
        }
        return rows;
    }

    static List<List<String>> rules(SumoRoad road) {
        var rows = new ArrayList<List<String>>();
        rows.add(List.of("rule", "id", "vtype", "share", "controller", "listens to"));
        for (SumoRoad.NodeRule rule : road.nodes()) {
            rows.add(List.of(
                    rule.vehicle().id(),
                    InputErrors.quote(Objects.requireNonNullElse(rule.id(), "*")),
                    InputErrors.quote(Objects.requireNonNullElse(rule.vtype(), "*")),
                    DecimalWriter.format(100 * Objects.requireNonNullElse(rule.share(), 1.0), 1) + "%",
                    TypeCatalogue.nameOf(rule.vehicle().controller().getClass()),
                    DemandTable.listensTo(rule.vehicle(), "its row in the topology")));
        }
        return rows;
    }
}
