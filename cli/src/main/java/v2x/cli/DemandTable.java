package v2x.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import v2x.core.scenario.Demand;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;
import v2x.input.config.ConfigEncoder;
import v2x.input.config.TypeCatalogue;
import v2x.results.files.DecimalWriter;

/** What {@code v2x check} says of a scenario's demand. */
final class DemandTable {
    private DemandTable() {}

    static List<List<String>> lanes(Scenario scenario, Demand demand) {
        var rows = new ArrayList<List<String>>();
        rows.add(List.of("lane", "from", "to", "arrivals"));
        for (String lane : demand.fedLanes(scenario.road())) {
            Demand.Inflow inflow = demand.inflow(lane);
            String arrivals = inflow.arrivals().isEmpty()
                    ? demand.phases(lane).stream()
                            .map(phase -> DecimalWriter.format(3600 * phase.ratePerS(), 1) + " veh/h"
                                    + (inflow.phases().isEmpty()
                                            ? ""
                                            : " for " + ConfigEncoder.format(phase.duration())))
                            .collect(Collectors.joining(", then "))
                    : inflow.arrivals().size() + " listed";
            rows.add(List.of(
                    lane,
                    Dimension.LENGTH.format(inflow.entryM()),
                    Dimension.LENGTH.format(scenario.exitAtM()),
                    arrivals));
        }
        return rows;
    }

    static List<List<String>> types(Demand demand) {
        var rows = new ArrayList<List<String>>();
        rows.add(List.of("type", "share", "controller", "listens to"));
        for (VehicleSpec type : demand.types()) {
            rows.add(List.of(
                    type.id(),
                    DecimalWriter.format(100 * demand.shareOf(type), 1) + "%",
                    TypeCatalogue.nameOf(type.controller().getClass()),
                    listensTo(type, "its row in the topology")));
        }
        return rows;
    }

    /** Whom a vehicle hears. {@code row} is the answer for one that follows its row in the topology. */
    static String listensTo(VehicleSpec vehicle, String row) {
        return switch (vehicle.equipment()) {
            case BEACONS -> row;
            case SEND_ONLY -> "(only sends)";
            case ROADSIDE -> "roadside units";
            case NONE -> "(no radio)";
        };
    }
}
