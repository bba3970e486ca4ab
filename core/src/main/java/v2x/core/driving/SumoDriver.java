package v2x.core.driving;

import v2x.core.config.AddedType;
import v2x.core.config.TypeName;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;

/** The controller type {@code sumo}: SUMO drives, and the node only sends and listens. */
@AddedType
@TypeName(value = "sumo", doc = "SUMO's own driver, on a sumo road; the node only sends and listens")
public record SumoDriver() implements ControlLaw {
    /** Whether SUMO always drives this vehicle. */
    public static boolean drives(VehicleSpec vehicle) {
        return vehicle.controller() instanceof SumoDriver;
    }

    @Override
    public boolean reads(int placesAhead, boolean first) {
        return false;
    }

    /** Between SUMO's steps the node keeps its last acceleration. */
    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        return Situation::accelMps2;
    }
}
