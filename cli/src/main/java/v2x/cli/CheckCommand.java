package v2x.cli;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import v2x.core.InputException;
import v2x.core.scenario.Demand;
import v2x.core.scenario.Event;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;
import v2x.emulator.RunTopics;
import v2x.input.config.ConfigEncoder;
import v2x.input.config.InputErrors;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.ImpossibleLinks;
import v2x.input.sumo.SumoNetwork;
import v2x.mqtt.BrokerAddress;
import v2x.mqtt.TopicBranch;
import v2x.study.analysis.GainWarnings;
import v2x.study.analysis.GuardWarnings;
import v2x.study.analysis.OfferedLoad;
import v2x.study.analysis.UnheardNeighbours;
import v2x.study.analysis.UnreadLinks;

/** {@code v2x check}. */
@CommandLine.Command(
        name = "check",
        description =
                "Validate a scenario, and print who listens to whom and the offered load. With --broker, say what would stop or slow a run there.",
        defaultValueProvider = CheckCommand.OptionalScenario.class,
        footer = {
            "%nExamples:",
            "  v2x check my.yaml",
            "  v2x check mlt-merge --set topology=predecessor",
            "  v2x check --broker mqtts://lab-pc --ca-file ca.pem"
        })
final class CheckCommand extends Subcommand {
    private static final int MOST_NAMED = 5;

    @Mixin
    private ScenarioOptions scenarioOptions = new ScenarioOptions();

    @CommandLine.Option(
            names = "--strict",
            description = "Refuse every entry of links that can never apply, also where a run only warns.")
    private boolean strict;

    @Mixin
    private BrokerOptions brokerOptions = new BrokerOptions();

    /** A broker can be checked without a scenario. */
    static final class OptionalScenario implements CommandLine.IDefaultValueProvider {
        @Override
        public @Nullable String defaultValue(CommandLine.Model.ArgSpec argument) {
            return argument.isPositional() ? "" : null;
        }
    }

    @Override
    public Integer call() {
        BrokerAddress broker = brokerOptions.broker();
        Optional<String> run = brokerOptions.runName();
        boolean named = !scenarioOptions.name().isEmpty();
        if (!named && (broker == null || strict || !scenarioOptions.settings().isEmpty())) {
            throw new InputException("check needs a SCENARIO, or only --broker URL. See v2x check --help.");
        }
        Duration unused = brokerOptions.startTimeout(); // accepted, so that a run's flags can be pasted
        if (broker == null && run.isPresent()) {
            throw new InputException("--run has no effect without a broker. Add --broker URL.");
        }
        Scenario scenario = named ? checkScenario() : null;
        if (broker == null) {
            return 0;
        }
        List<TopicBranch> branches = scenario == null ? RunTopics.ofAnyRun() : RunTopics.of(scenario);
        String name =
                run.orElseGet(() -> "check-" + UUID.randomUUID().toString().substring(0, 8));
        return BrokerFindings.print(broker, name, branches, out()) ? 0 : 1;
    }

    private Scenario checkScenario() {
        var warnings = new ArrayList<String>();
        Scenario scenario = scenarioOptions.read(TypeCatalogue.installed(), warnings::add);
        List<String> impossible = strict ? ImpossibleLinks.warnings(scenario, TypeCatalogue.installed()) : List.of();
        if (!impossible.isEmpty()) {
            throw new InputException(String.join("\n", impossible));
        }
        warnings.forEach(this::warn);
        Demand demand = scenario.demand();
        SumoRoad sumo = SumoRoad.of(scenario.road());
        String arriving = sumo == null ? "demand" : "SUMO's traffic";
        String listed = count(scenario.vehicles().size(), "vehicle", "vehicles");
        out().printf(
                        "%s is valid: %s and %s for %s, with the %s topology.%n",
                        InputErrors.quote(scenario.name()),
                        demand == null && sumo == null
                                ? listed
                                : scenario.vehicles().isEmpty() ? arriving : arriving + ", " + listed,
                        count(scenario.rsus().size(), "RSU", "RSUs"),
                        ConfigEncoder.format(scenario.duration()),
                        TypeCatalogue.nameOf(scenario.topology().getClass()));
        Map<String, VehicleSpec> byId =
                scenario.vehicles().stream().collect(Collectors.toMap(VehicleSpec::id, vehicle -> vehicle));

        var rows = new ArrayList<List<String>>();
        rows.add(List.of("vehicle", "lane", "controller", "listens to"));
        scenario.orders().forEach((id, order) -> {
            VehicleSpec vehicle = requireNonNull(byId.get(id));
            String heard = order.row().listens().stream()
                    .map(other ->
                            other.id() + (requireNonNull(byId.get(other.id())).beacons() ? "" : " (sends no state)"))
                    .collect(Collectors.joining(", "));
            rows.add(row(vehicle, DemandTable.listensTo(vehicle, heard.isEmpty() ? "nobody" : heard)));
        });
        scenario.timeline().stream()
                .filter(Event::brings)
                .forEach(event -> rows.add(row(requireNonNull(byId.get(event.vehicle())), "(joins later)")));
        scenario.rsus()
                .forEach(rsu -> rows.add(List.of(
                        rsu.id(),
                        "",
                        TypeCatalogue.nameOf(rsu.strategy().getClass()),
                        "every vehicle"
                                + (rsu.rangeM() == null ? "" : " within " + Dimension.LENGTH.format(rsu.rangeM()))
                                + (rsu.cellular() ? ", via " + rsu.network() : ""))));
        if (demand != null) {
            table("  ", DemandTable.lanes(scenario, demand));
            out().println();
            table("  ", DemandTable.types(demand));
            out().print(rows.size() > 1 ? "\n" : "");
        }
        if (sumo != null) {
            out().println(SumoTables.size(SumoNetwork.of(sumo)));
            if (!sumo.nodes().isEmpty()) {
                table("  ", SumoTables.rules(sumo));
                out().print(rows.size() > 1 ? "\n" : "");
            }
        }
        if (rows.size() > 1) {
            table("  ", rows);
        }
        DrawnValues.show(scenarioOptions, scenario, this);
        var load = new OfferedLoad(scenario);
        if (sumo == null || sumo.nodes().isEmpty()) {
            load.lines().forEach(out()::println);
        } else {
            out().println("The offered load depends on SUMO's traffic, so only a run can tell it.");
        }
        load.warning().ifPresent(this::warn);
        List<String> unread = UnreadLinks.of(scenario);
        if (!unread.isEmpty()) {
            warn("no controller reads " + count(unread.size(), "link", "links") + ": "
                    + String.join(", ", unread.subList(0, Math.min(MOST_NAMED, unread.size())))
                    + (unread.size() > MOST_NAMED ? " and more" : "")
                    + ". A narrower topology gives the same motion with fewer messages.");
        }
        UnheardNeighbours.of(scenario).forEach(this::warn);
        GainWarnings.of(scenario).forEach(this::warn);
        GuardWarnings.of(scenario).forEach(this::warn);
        return scenario;
    }

    private static List<String> row(VehicleSpec vehicle, String listensTo) {
        String controller = TypeCatalogue.nameOf(vehicle.controller().getClass());
        return List.of(vehicle.id(), vehicle.lane(), controller, listensTo);
    }
}
