package v2x.world.sumo;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.TrafficLight;
import v2x.world.sumo.SumoNode.NextSignal;
import v2x.world.sumo.traci.SimulationVariables;
import v2x.world.sumo.traci.TraciClient;
import v2x.world.sumo.traci.TraciReply;
import v2x.world.sumo.traci.VehicleVariables;
import v2x.world.sumo.traci.VehicleVariables.NextLight;

/** The next light of each node, and whether it has passed one at red. Both queue their questions, as the leaders' do. */
record LightSensor(TraciClient sumo, double rangeM, double roundS) {
    private static final String RED = "red";
    private static final double PAST_LINE_M = 1e-6;
    /** More than a vehicle can gain in a round. */
    private static final double SPARE_MPS = 20;

    Supplier<@Nullable NextSignal> ask(SumoNode node) {
        double reachM = Math.max(rangeM, (node.state.speedMps() + SPARE_MPS) * roundS);
        if (node.place.parked() || !node.place.lightWithin(reachM)) {
            return () -> null;
        }
        TraciReply<List<NextLight>> lights = sumo.ask(VehicleVariables.NEXT_LIGHTS, node.sumoId);
        return () -> {
            if (lights.get().isEmpty()) {
                return null;
            }
            NextLight next = lights.get().get(0);
            double lineM = node.state.positionM() + next.distanceM();
            return new NextSignal(new TrafficLight(next.id(), lineM, colour(next.state())), next.linkIndex());
        };
    }

    /** Call before the node's light is renewed. A light switches as a step begins, so its state is asked for again. */
    BooleanSupplier askPassedRed(SumoNode node) {
        NextSignal last = node.signal;
        if (last == null || node.state.positionM() <= last.light().positionM() + PAST_LINE_M) {
            return () -> false;
        }
        TraciReply<String> state =
                sumo.ask(SimulationVariables.LIGHT_STATE, last.light().id());
        return () -> colour(state.get().charAt(last.linkIndex())).equals(RED);
    }

    /** What the node's sensors show. */
    @Nullable
    TrafficLight inRange(SumoNode node) {
        NextSignal next = node.signal;
        return next != null && next.light().positionM() - node.state.positionM() <= rangeM ? next.light() : null;
    }

    /** SUMO's u is red with yellow, and its s lets a vehicle turn after stopping. */
    private static String colour(char letter) {
        return switch (letter) {
            case 'r', 'R', 'u' -> RED;
            case 'y', 'Y' -> "yellow";
            case 'g', 'G', 's' -> "green";
            default -> "off";
        };
    }
}
