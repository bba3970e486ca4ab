package v2x.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import v2x.core.config.Catalogue;
import v2x.core.config.Encoder;
import v2x.core.config.Problems;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;
import v2x.core.topology.VirtualOrder;

/** {@code v2x check}. */
@CommandLine.Command(name = "check", description = "Validate a scenario, and print who listens to whom.")
final class CheckCommand extends Subcommand {
    @Mixin
    private ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Override
    public Integer call() {
        Scenario scenario = scenarioOptions.read(Catalogue.installed(), this::warn);
        out().printf(
                        "%s is valid: %s and %s for %s, with the %s topology.%n",
                        Problems.quote(scenario.name()),
                        ResultOptions.count(scenario.vehicles().size(), "vehicle", "vehicles"),
                        ResultOptions.count(scenario.rsus().size(), "RSU", "RSUs"),
                        Encoder.format(scenario.duration()),
                        Catalogue.nameOf(scenario.topology().getClass()));
        Map<String, VehicleSpec> byId =
                scenario.vehicles().stream().collect(Collectors.toMap(VehicleSpec::id, vehicle -> vehicle));
        var rows = new ArrayList<List<String>>();
        rows.add(List.of("vehicle", "lane", "controller", "listens to"));
        VirtualOrder.orders(scenario.roster(), scenario.topology()).forEach((id, order) -> {
            VehicleSpec vehicle = requireNonNull(byId.get(id));
            String heard = order.row().listens().stream().map(Row.Neighbour::id).collect(Collectors.joining(", "));
            rows.add(List.of(
                    id,
                    vehicle.lane(),
                    Catalogue.nameOf(vehicle.controller().getClass()),
                    heard.isEmpty() ? "nobody" : heard));
        });
        scenario.rsus()
                .forEach(rsu -> rows.add(
                        List.of(rsu.id(), "", Catalogue.nameOf(rsu.strategy().getClass()), "every vehicle")));
        table("  ", rows);
        return 0;
    }
}
