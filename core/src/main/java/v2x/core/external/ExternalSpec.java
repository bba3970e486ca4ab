package v2x.core.external;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;

/** What a scenario says of a node that it leaves to a program. It holds no command: a scenario never starts one. */
public interface ExternalSpec {
    String DOC = "a program of yours, started with --controller or connected over MQTT";
    String PROGRAM_DOC = "a NAME by which --controller NAME=COMMAND finds this node, besides its id";
    String PARAMS_DOC = "free keys for the program, over the scenario's params";

    String HEARS_DOC = "further kinds of message that the program is shown, such as assignment";

    @Nullable
    String program();

    @Nullable
    Map<String, Object> params();

    /** The time between a vehicle's observations, if it is not {@link Scenario#stepPeriod}. A roadside unit has its own key. */
    default @Nullable Duration period() {
        return null;
    }

    @Nullable
    List<String> hears();

    /** What the scenario says of a node's program, or null if none controls it. */
    static @Nullable ExternalSpec of(NodeSpec node) {
        Object law = node instanceof VehicleSpec vehicle ? vehicle.controller() : ((RsuSpec) node).strategy();
        return law instanceof ExternalSpec external ? external : null;
    }

    /** The time between the observations of a node that a program controls. */
    static Duration periodOf(NodeSpec node, Scenario scenario) {
        if (node instanceof RsuSpec rsu) {
            return rsu.period();
        }
        ExternalSpec external = of(node);
        Duration chosen = external == null ? null : external.period();
        return chosen == null ? scenario.stepPeriod() : chosen;
    }

    /** The nodes and the demand's vehicle types that programs control. */
    static List<NodeSpec> nodesIn(Scenario scenario) {
        return Stream.<NodeSpec>concat(scenario.vehiclesAndTypes().stream(), scenario.rsus().stream())
                .filter(node -> of(node) != null)
                .toList();
    }
}
