package v2x.core.frame;

import static java.util.Objects.requireNonNull;

import java.util.List;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;

/** The nodes that demand adds and takes away before a round. A slot is a node's index in reports and frames. */
public record NodeChanges(List<Admission> admitted, List<Removal> removed) {
    public static final NodeChanges NONE = new NodeChanges(List.of(), List.of());

    public NodeChanges {
        admitted = List.copyOf(admitted);
        removed = List.copyOf(removed);
    }

    /** A node starts, with its radio on and its vehicle off the road. {@code arrivalS} is when it joins the queue. */
    public record Admission(int slot, String id, String type, String lane, double arrivalS) {
        public VehicleSpec spec(Scenario scenario) {
            return requireNonNull(scenario.demand()).vehicle(id, type, lane);
        }
    }

    public record Removal(int slot, String id) {}

    public boolean changesNothing() {
        return admitted.isEmpty() && removed.isEmpty();
    }
}
