package v2x.core.frame;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.config.AddedField;
import v2x.core.scenario.Demand;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;

/** The nodes that demand or SUMO adds and takes away before a round. A slot is a node's index in reports and frames. */
public record NodeChanges(List<Admission> admitted, List<Removal> removed) {
    public static final NodeChanges NONE = new NodeChanges(List.of(), List.of());

    public NodeChanges {
        admitted = List.copyOf(admitted);
        removed = List.copyOf(removed);
    }

    /** A node starts, with its radio on and its vehicle off the road. {@code arrivalS} is when it joins the queue. */
    public record Admission(
            int slot,
            String id,
            String type,
            String lane,
            double arrivalS,
            @AddedField @Nullable SumoDeparture sumo) {
        /** Of the demand. */
        public Admission(int slot, String id, String type, String lane, double arrivalS) {
            this(slot, id, type, lane, arrivalS, null);
        }

        public VehicleSpec spec(Scenario scenario) {
            if (sumo == null) {
                Demand demand = requireNonNull(scenario.demand());
                return demand.vehicle(id, scenario.variantOf(demand.type(type), id), lane);
            }
            VehicleSpec kind = scenario.variantOf(
                    requireNonNull(SumoRoad.of(scenario.road()))
                            .nodes()
                            .get(sumo.rule())
                            .vehicle(),
                    id);
            return kind.placed(id, lane, sumo.positionM(), kind.speedMps() > 0 ? kind.speedMps() : sumo.allowedMps())
                    .sized(sumo.lengthM(), sumo.widthM());
        }
    }

    /**
     * What SUMO says of a vehicle that becomes a node.
     *
     * @param rule the index of the rule that it fits
     * @param allowedMps its speed limit, which stands for the key {@code speed} where the rule has none
     */
    public record SumoDeparture(int rule, double lengthM, double widthM, double positionM, double allowedMps) {}

    public record Removal(int slot, String id) {}

    public boolean changesNothing() {
        return admitted.isEmpty() && removed.isEmpty();
    }
}
