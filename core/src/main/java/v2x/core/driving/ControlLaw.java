package v2x.core.driving;

import java.util.List;
import v2x.core.config.Choice;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;

/** A controller's parameters, and its factory. */
@Choice("controller")
public interface ControlLaw {
    /** A controller for one vehicle and one run. */
    Controller start(VehicleSpec vehicle, Briefing briefing);

    /** What the user should know about how the parameters were understood. */
    default List<String> notes() {
        return List.of();
    }
}
