package v2x.world.sumo;

import static java.util.Objects.requireNonNull;
import static v2x.world.sumo.traci.VehicleVariables.ACCELERATION;
import static v2x.world.sumo.traci.VehicleVariables.LANE;
import static v2x.world.sumo.traci.VehicleVariables.LANE_POSITION;
import static v2x.world.sumo.traci.VehicleVariables.LENGTH;
import static v2x.world.sumo.traci.VehicleVariables.SPEED;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import v2x.world.sumo.SumoNode.NextVehicle;
import v2x.world.sumo.traci.TraciClient;
import v2x.world.sumo.traci.TraciReply;
import v2x.world.sumo.traci.TraciVariable;
import v2x.world.sumo.traci.VehicleVariables;
import v2x.world.sumo.traci.VehicleVariables.SumoLeader;

/**
 * Finds the next vehicle on a node's way. Near a junction SUMO's leader may be on another approach, with any gap, so a
 * new one is taken only if its driving distance agrees.
 */
final class LeaderSearch {
    /** The ways across a junction differ in length. */
    private static final double AGREES_M = 4;

    /** A leader whose gap is this near to what the speeds predict is not looked at again. */
    private static final double AS_PREDICTED_M = 0.5;

    private final TraciClient sumo;
    private final SumoNodes nodes;
    private final double roundS;
    private final TraciVariable<SumoLeader> variable;

    LeaderSearch(TraciClient sumo, SumoNodes nodes, double rangeM, double roundS) {
        this.sumo = sumo;
        this.nodes = nodes;
        this.roundS = roundS;
        variable = VehicleVariables.leader(rangeM);
    }

    /** What each node must be subscribed to. */
    TraciVariable<?> variable() {
        return variable;
    }

    /** Queues the questions about one node. Ask about all before reading any answer, so that they share a message. */
    Supplier<@Nullable NextVehicle> ask(SumoNode node) {
        SumoLeader leader = requireNonNull(sumo.values(node.sumoId)).get(variable);
        if (leader.id().isEmpty() || node.place.parked()) {
            return () -> null;
        }
        double gapM = leader.gapM() + ImposedMotion.minGapM(node);
        NextVehicle last = node.next;
        boolean same = last != null && last.sumoId().equals(leader.id());
        if (last != null
                && same
                && Math.abs(last.gapM() + (last.speedMps() - node.state.speedMps()) * roundS - gapM) < AS_PREDICTED_M) {
            return askAgain(last, gapM);
        }
        Supplier<@Nullable NextVehicle> offered = askOnRoute(node, leader.id());
        // A vehicle on another approach hides the one that it has been following.
        Supplier<@Nullable NextVehicle> followed = last == null || same ? () -> null : askOnRoute(node, last.sumoId());
        return () -> {
            NextVehicle found = offered.get();
            return found != null && Math.abs(found.gapM() - gapM) < AGREES_M
                    ? new NextVehicle(
                            found.sumoId(), found.node(), gapM, found.speedMps(), found.accelMps2(), found.lengthM())
                    : same ? found : followed.get();
        };
    }

    private Supplier<@Nullable NextVehicle> askAgain(NextVehicle last, double gapM) {
        SumoNode other = nodes.withSumoId(last.sumoId());
        if (other != null) {
            return () -> of(other, gapM);
        }
        TraciReply<Double> speedMps = sumo.ask(SPEED, last.sumoId());
        return () -> new NextVehicle(
                last.sumoId(), null, gapM, speedMps.get(), (speedMps.get() - last.speedMps()) / roundS, last.lengthM());
    }

    /** The vehicle with its gap by the map, or null unless it is ahead on the node's route. */
    private Supplier<@Nullable NextVehicle> askOnRoute(SumoNode node, String id) {
        SumoNode other = nodes.withSumoId(id);
        if (other != null) {
            String lane = other.place.parked() ? "" : other.place.lane().id();
            double gapM = gapM(node, lane, other.place.lanePositionM(), other.spec.lengthM());
            return () -> Double.isNaN(gapM) ? null : of(other, gapM);
        }
        TraciReply<String> lane = sumo.ask(LANE, id);
        TraciReply<Double> lanePositionM = sumo.ask(LANE_POSITION, id);
        TraciReply<Double> lengthM = sumo.ask(LENGTH, id);
        TraciReply<Double> speedMps = sumo.ask(SPEED, id);
        TraciReply<Double> accelMps2 = sumo.ask(ACCELERATION, id);
        return () -> {
            double gapM = lane.refused() ? Double.NaN : gapM(node, lane.get(), lanePositionM.get(), lengthM.get());
            return Double.isNaN(gapM)
                    ? null
                    : new NextVehicle(id, null, gapM, speedMps.get(), accelMps2.get(), lengthM.get());
        };
    }

    private static double gapM(SumoNode node, String lane, double lanePositionM, double lengthM) {
        double frontM = node.place.distanceToM(lane, lanePositionM);
        // A tail that seems to overlap from another lane still lies on the approach that it came from.
        boolean ahead = lane.equals(node.place.lane().id()) ? frontM >= 0 : frontM >= lengthM;
        return ahead ? frontM - lengthM : Double.NaN;
    }

    /** A node's own speed is exact, where SUMO has the mean of the round. */
    private static NextVehicle of(SumoNode other, double gapM) {
        return new NextVehicle(
                other.sumoId, other, gapM, other.state.speedMps(), other.state.accelMps2(), other.spec.lengthM());
    }
}
