package v2x.vehicle;

import java.util.Optional;
import v2x.core.driving.OutsideStation;
import v2x.core.message.Order;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.node.NodeFactory;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.VehicleSpec;

/** Lets hosts build vehicles. */
public final class VehicleFactory implements NodeFactory {
    @Override
    public Optional<Node> create(NodeSpec spec, Briefing briefing, Order start) {
        if (spec instanceof VehicleSpec vehicle && vehicle.controller() instanceof OutsideStation station) {
            return Optional.of(new OutsideVehicle(vehicle, station, briefing));
        }
        return spec instanceof VehicleSpec vehicle
                ? Optional.of(new VehicleNode(vehicle, briefing, start))
                : Optional.empty();
    }
}
