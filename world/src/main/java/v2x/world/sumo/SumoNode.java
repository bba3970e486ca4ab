package v2x.world.sumo;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.TrafficLight;
import v2x.core.message.VehicleState;
import v2x.core.node.SumoFeedback;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;

/** What the conductor keeps of a vehicle that is both a node and one of SUMO's. */
final class SumoNode {
    /** Its type's own values, which SUMO's driver gets back after a controller has driven. */
    record DriverValues(double tauS, double minGapM, double decelMps2) {}

    /** The next vehicle on its way, and its node if it is one. */
    record NextVehicle(
            String sumoId, @Nullable SumoNode node, double gapM, double speedMps, double accelMps2, double lengthM) {}

    /** {@code linkIndex} picks its way's letter from the light's state. */
    record NextSignal(TrafficLight light, int linkIndex) {}

    final int slot;
    final String sumoId;
    final VehicleSpec spec;
    final SumoFeedback.Driver driver;
    final DriverValues own;
    final RouteTracker place;
    /** SUMO's ids of the vehicles that it has collided with. */
    final Set<String> struck = new HashSet<>(0);

    /** The truth at the last border, or at the last on the network. */
    VehicleState state;
    /** Whether the node's own motion differs from that. */
    boolean corrected = true;

    boolean overruled;
    /** Whether SUMO took its type's whole decel off the imposed speed, and so may need more in the next round. */
    boolean heldHard;

    double imposedMps;
    /** Whether SUMO has been told that a controller drives. */
    boolean controlled;

    int speedMode = ImposedMotion.ALL_CHECKS;

    @Nullable
    NextVehicle next;

    @Nullable
    NextSignal signal;
    /** The last that it was told. */
    @Nullable
    Row row;
    /** The tick of the first border off the network, or -1. */
    long leftTick = -1;

    SumoNode(
            int slot,
            String sumoId,
            VehicleSpec spec,
            SumoFeedback.Driver driver,
            DriverValues own,
            RouteTracker place,
            VehicleState state) {
        this.slot = slot;
        this.sumoId = sumoId;
        this.spec = spec;
        this.driver = driver;
        this.own = own;
        this.place = place;
        this.state = state;
    }

    boolean onNetwork() {
        return leftTick < 0;
    }

    SumoFeedback feedback(boolean outsideMerge) {

        var motion = new SumoFeedback.TrueMotion(state.positionM(), state.speedMps(), state.accelMps2());
        return new SumoFeedback(state.map(), corrected ? motion : null, overruled, driver, outsideMerge);
    }
}
