package v2x.vehicle;

import v2x.core.driving.OutsideStation;
import v2x.core.message.Order;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.node.NodeFactory;
import v2x.core.scenario.VehicleSpec;

/** Lets hosts build vehicles. */
public final class VehicleFactory implements NodeFactory {
    @Override
    public Node create(VehicleSpec vehicle, Briefing briefing, Order start) {
        return vehicle.controller() instanceof OutsideStation station
                ? new OutsideStationNode(vehicle, station, briefing)
                : new VehicleNode(vehicle, briefing, start);
    }
}
