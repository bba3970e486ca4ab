package v2x.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import v2x.core.driving.ControlLaw;
import v2x.core.external.ExternalSpec;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.gateway.program.ProgramSettings;
import v2x.gateway.program.ProgramSpec;
import v2x.input.config.TypeCatalogue;

/** Tells Python which nodes each {@code --controller} would get, and which laws there are. It runs nothing. */
@CommandLine.Command(name = "describe")
final class PythonDescribeCommand extends Subcommand {
    /**
     * @param list the key of the scenario's list that holds it
     * @param flag which of the flags has it, from 0
     */
    record ControlledNode(String id, String list, int flag, double maxAccelMps2, double maxBrakeMps2) {}

    record ScenarioOutline(List<ControlledNode> nodes, Set<String> laws) {}

    private final PythonCall call;
    private final List<ControlledNode> nodes = new ArrayList<>();

    @Mixin
    private ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Mixin
    private ControllerOptions controllers = new ControllerOptions();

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
        scenario.vehicles().forEach(vehicle -> add(programs, "vehicles", vehicle));
        if (scenario.demand() != null) {
            scenario.demand().types().forEach(type -> add(programs, "demand.types", type));
        }
        scenario.rsus().forEach(rsu -> add(programs, "rsus", rsu, 0, 0));
    }

    private void add(ProgramSettings programs, String list, VehicleSpec vehicle) {
        add(programs, list, vehicle, vehicle.maxAccelMps2(), vehicle.maxBrakeMps2());
    }

    private void add(ProgramSettings programs, String list, NodeSpec node, double maxAccelMps2, double maxBrakeMps2) {
        ExternalSpec external = ExternalSpec.of(node);
        ProgramSpec program = external == null ? null : programs.programOf(node.id(), external.program());
        if (program != null) {
            nodes.add(new ControlledNode(
                    node.id(), list, programs.programs().lastIndexOf(program), maxAccelMps2, maxBrakeMps2));
        }
    }
}
