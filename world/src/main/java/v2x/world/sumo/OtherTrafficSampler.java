package v2x.world.sumo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import v2x.core.frame.OtherTraffic;
import v2x.core.frame.OtherTraffic.SumoVehicle;
import v2x.world.sumo.traci.SimulationVariables;
import v2x.world.sumo.traci.TraciClient;
import v2x.world.sumo.traci.TraciReply;
import v2x.world.sumo.traci.VehicleVariables;

/** Asks SUMO for the vehicles that are no nodes. It subscribes to nothing, so a round without a sample costs nothing. */
final class OtherTrafficSampler {
    private record AskedSize(TraciReply<Double> lengthM, TraciReply<Double> widthM) {}

    private record AskedVehicle(
            String id,
            TraciReply<VehicleVariables.TraciPoint> front,
            TraciReply<Double> angleDeg,
            TraciReply<Double> speedMps,
            AskedSize size) {}

    private final TraciClient client;
    private Map<String, AskedSize> sizeById = Map.of();

    OtherTrafficSampler(TraciClient client) {
        this.client = client;
    }

    /** {@code isNode} takes SUMO's id. */
    OtherTraffic sample(Predicate<String> isNode, boolean withSignals) {
        TraciReply<List<String>> lights = withSignals ? client.ask(SimulationVariables.LIGHT_IDS, "") : null;
        List<AskedVehicle> asked = client.get(VehicleVariables.IDS, "").stream()
                .filter(isNode.negate())
                .map(this::ask)
                .toList();
        var states = new TreeMap<String, TraciReply<String>>();
        if (lights != null) {
            lights.get().forEach(light -> states.put(light, client.ask(SimulationVariables.LIGHT_STATE, light)));
        }
        sizeById = new HashMap<>();
        var vehicles = new ArrayList<SumoVehicle>();
        for (AskedVehicle vehicle : asked) {
            sizeById.put(vehicle.id(), vehicle.size());
            VehicleVariables.TraciPoint front = vehicle.front().get();
            if (front.xM() != VehicleVariables.INVALID) {
                vehicles.add(new SumoVehicle(
                        vehicle.id(),
                        front.xM(),
                        front.yM(),
                        StrictMath.toRadians(
                                StrictMath.IEEEremainder(90 - vehicle.angleDeg().get(), 360)),
                        vehicle.speedMps().get(),
                        vehicle.size().lengthM().get(),
                        vehicle.size().widthM().get()));
            }
        }
        var signals = new TreeMap<String, String>();
        states.forEach((light, state) -> signals.put(light, state.get()));
        return new OtherTraffic(vehicles, signals);
    }

    private AskedVehicle ask(String id) {
        AskedSize size = sizeById.get(id);
        return new AskedVehicle(
                id,
                client.ask(VehicleVariables.POSITION, id),
                client.ask(VehicleVariables.ANGLE, id),
                client.ask(VehicleVariables.SPEED, id),
                size != null
                        ? size
                        : new AskedSize(
                                client.ask(VehicleVariables.LENGTH, id), client.ask(VehicleVariables.WIDTH, id)));
    }
}
