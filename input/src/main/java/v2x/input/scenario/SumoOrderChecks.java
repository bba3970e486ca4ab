package v2x.input.scenario;

import java.util.List;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.RecordKeys;
import v2x.input.sumo.RouteStart;

/** Checks what the order of the nodes needs on a SUMO network, where each route has positions of its own. */
final class SumoOrderChecks {
    private SumoOrderChecks() {}

    static void run(Scenario scenario, KeyErrors errors) {
        SumoRoad road = SumoRoad.of(scenario.road());
        if (road == null) {
            return;
        }
        if (road.merge() == null) {
            for (RsuSpec rsu : scenario.rsus()) {
                if (rsu.strategy().givesOrders()) {
                    errors.refuse(
                            rsu,
                            "type",
                            "gives an order by position, which the routes of a SUMO network share only at a merge. Add road.merge, or leave out the RSU.");
                }
            }
            return;
        }
        for (VehicleSpec vehicle : scenario.vehicles()) {
            String origin = originLane(road, vehicle);
            if (vehicle.route() != null
                    && errors.binder().isWritten(vehicle, "lane")
                    && !origin.equals(vehicle.lane())) {
                errors.refuse(
                        vehicle,
                        "lane",
                        "is " + vehicle.lane() + ", but by road.merge the route of " + vehicle.id() + " makes it "
                                + origin + ". Leave out lane, or change the route.");
            }
        }
    }

    /** The listed vehicles, each in the lane of origin that its route gives it. */
    static List<VehicleSpec> withLanesOfOrigin(Scenario scenario, List<VehicleSpec> vehicles) {
        SumoRoad road = SumoRoad.of(scenario.road());
        return road == null || road.merge() == null
                ? vehicles
                : vehicles.stream()
                        .map(vehicle -> RecordKeys.with(vehicle, "lane", originLane(road, vehicle)))
                        .toList();
    }

    private static String originLane(SumoRoad road, VehicleSpec vehicle) {
        return road.originLane(RouteStart.edgesOf(road, vehicle));
    }
}
