package v2x.core.node;

import v2x.core.message.Order;
import v2x.core.scenario.VehicleSpec;

/** Builds the node of a vehicle, as a {@link RsuStrategy} does for a roadside unit. Hosts find it by {@link java.util.ServiceLoader}. */
public interface NodeFactory {
    /** {@code start} is what the vehicle knows at time zero. Its controller may get only {@link Briefing#forNode}. */
    Node create(VehicleSpec vehicle, Briefing briefing, Order start);
}
