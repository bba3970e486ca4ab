package v2x.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import v2x.core.driving.ControlLaw;
import v2x.core.external.ExternalSpec;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.gateway.program.ProgramSettings;
import v2x.gateway.program.ProgramSpec;
import v2x.input.config.TypeCatalogue;

/** Tells Python which nodes each {@code --controller} would get, and which laws there are. It runs nothing. */
@CommandLine.Command(name = "describe")
final class PythonDescribeCommand extends Subcommand {
    /**
     * @param list the key of the scenario's list that holds it
     * @param label what names it within that list, in a path of --set
     * @param flag which of the flags has it, from 0
     */
    record ControlledNode(String id, String list, String label, int flag, double maxAccelMps2, double maxBrakeMps2) {}

    record ScenarioOutline(List<ControlledNode> nodes, Set<String> laws) {}

    private final PythonCall call;
    private final List<ControlledNode> nodes = new ArrayList<>();

    @Mixin
    private ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Mixin
    private ControllerOptions controllers = new ControllerOptions();

    /** Python gives every command the same flags. */
    @Mixin
    private SumoOptions unusedSumo = new SumoOptions();

    PythonDescribeCommand(PythonCall call) {
        this.call = call;
    }

    @Override
    public Integer call() {
        TypeCatalogue catalogue = TypeCatalogue.installed();
        ProgramSettings programs = controllers.programs();
        if (!programs.programs().isEmpty()) {
            add(programs, scenarioOptions.read(catalogue, programs, warning -> {}));
        }
        call.reply(
                "outline",
                new ScenarioOutline(nodes, catalogue.options(ControlLaw.class).keySet()));
        return 0;
    }

    private void add(ProgramSettings programs, Scenario scenario) {
        scenario.vehicles().forEach(vehicle -> add(programs, "vehicles", vehicle.id(), vehicle));
        if (scenario.demand() != null) {
            scenario.demand().types().forEach(type -> add(programs, "demand.types", type.id(), type));
        }
        if (scenario.road() instanceof SumoRoad road) {
            var labels = new HashSet<String>();
            for (int i = 0; i < road.nodes().size(); i++) {
                SumoRoad.NodeRule rule = road.nodes().get(i);
                String number = Integer.toString(i + 1);
                String label =
                        rule.id() == null ? number : labels.add(rule.id()) ? rule.id() : rule.id() + " " + number;
                add(programs, "road.nodes", label, rule.vehicle());
            }
        }
        scenario.rsus().forEach(rsu -> add(programs, "rsus", rsu.id(), rsu));
    }

    private void add(ProgramSettings programs, String list, String label, NodeSpec node) {
        double maxAccelMps2 = node instanceof VehicleSpec vehicle ? vehicle.maxAccelMps2() : 0;
        double maxBrakeMps2 = node instanceof VehicleSpec vehicle ? vehicle.maxBrakeMps2() : 0;
        ExternalSpec external = ExternalSpec.of(node);
        ProgramSpec program = external == null ? null : programs.programOf(node.id(), external.program());
        if (program != null) {
            nodes.add(new ControlledNode(
                    node.id(), list, label, programs.programs().lastIndexOf(program), maxAccelMps2, maxBrakeMps2));
        }
    }
}
