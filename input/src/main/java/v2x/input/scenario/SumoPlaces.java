package v2x.input.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.RecordKeys;
import v2x.input.sumo.RouteStart;
import v2x.input.sumo.SumoNetwork;
import v2x.input.sumo.SumoNetwork.MapPoint;
import v2x.input.sumo.SumoRoute;

/** Where the listed vehicles and the roadside units are on a SUMO network. */
final class SumoPlaces {
    private static final String ONLY_SUMO = "is for a road of type sumo. Leave it out.";

    private record StartOnLane(VehicleSpec vehicle, double frontM) {}

    private SumoPlaces() {}

    /** Call only on a scenario that is otherwise sound. */
    static void check(Scenario scenario, KeyErrors errors) {
        SumoRoad road = SumoRoad.of(scenario.road());
        if (road == null) {
            scenario.vehicles().stream()
                    .filter(vehicle -> vehicle.laneIndex() != null)
                    .forEach(vehicle -> errors.refuse(vehicle, "lane_index", ONLY_SUMO));
        } else {
            checkVehicles(scenario, road, errors);
        }
        for (RsuSpec rsu : scenario.rsus()) {
            String given = rsu.xM() != null ? "x" : rsu.yM() != null ? "y" : null;
            if (given != null && road == null) {
                errors.refuse(rsu, given, ONLY_SUMO);
            } else if (given != null && (rsu.xM() == null || rsu.yM() == null)) {
                errors.refuse(rsu, given, "needs " + (given.equals("x") ? "y" : "x") + " beside it. Write both.");
            } else if (given == null
                    && road != null
                    && errors.problems().isEmpty()
                    && (scenario.needsPositions() || scenario.network().radio() != null)
                    && onMainLine(scenario, road, rsu) == null) {
                errors.refuseWhole(
                        rsu,
                        "has no place on the map, which the radio needs. Add x and y, as SUMO's window shows them.");
            }
        }
    }

    private static void checkVehicles(Scenario scenario, SumoRoad road, KeyErrors errors) {
        Map<String, List<StartOnLane>> byLane = new HashMap<>();
        for (VehicleSpec vehicle : scenario.vehicles()) {
            try {
                RouteStart start = RouteStart.of(road, vehicle);
                byLane.computeIfAbsent(start.lane().id(), lane -> new ArrayList<>())
                        .add(new StartOnLane(vehicle, start.lanePositionM()));
            } catch (RouteStart.Misfit misfit) {
                errors.refuse(vehicle, misfit.key(), requireNonNull(misfit.getMessage()));
                return; // the rest of a platoon would repeat it
            }
        }
        for (List<StartOnLane> lane : byLane.values()) {
            lane.sort(Comparator.comparingDouble(StartOnLane::frontM));
            for (int i = 1; i < lane.size(); i++) {
                StartOnLane behind = lane.get(i - 1);
                StartOnLane ahead = lane.get(i);
                if (ahead.frontM() - ahead.vehicle().lengthM() < behind.frontM() - 1e-9) {
                    errors.refuse(
                            behind.vehicle(),
                            "position",
                            "puts " + behind.vehicle().id() + " inside "
                                    + ahead.vehicle().id()
                                    + " at the start. Move it back, or give it another lane_index.");
                }
            }
        }
    }

    /** The same with x and y for each unit. One whose place matters to nothing may stand at the map's centre. */
    static Scenario withRsusPlaced(Scenario scenario) {
        SumoRoad road = SumoRoad.of(scenario.road());
        if (road == null) {
            return scenario;
        }
        var rsus = new ArrayList<RsuSpec>();
        for (RsuSpec rsu : scenario.rsus()) {
            MapPoint place = onMainLine(scenario, road, rsu);
            if (place == null) {
                SumoNetwork.MapBounds map = SumoNetwork.of(road).bounds();
                place = new MapPoint((map.minXM() + map.maxXM()) / 2, (map.minYM() + map.maxYM()) / 2);
            }
            rsus.add(
                    rsu.xM() != null
                            ? rsu
                            : RecordKeys.with(RecordKeys.with(rsu, "x", toCm(place.xM())), "y", toCm(place.yM())));
        }
        return RecordKeys.with(scenario, "rsus", rsus);
    }

    private static double toCm(double metres) {
        return Math.rint(metres * 100) / 100;
    }

    /** Its position on the merge's two main edges, or else on the first listed vehicle's route; null if it is on neither. */
    private static @Nullable MapPoint onMainLine(Scenario scenario, SumoRoad road, RsuSpec rsu) {
        SumoNetwork network = SumoNetwork.of(road);
        SumoRoad.MergeEdges merge = road.merge();
        MapPoint place = merge == null
                ? null
                : new SumoRoute(network, road, List.of(merge.main(), merge.edge())).pointAt(rsu.positionM());
        return place != null || scenario.vehicles().isEmpty()
                ? place
                : new SumoRoute(
                                network,
                                road,
                                RouteStart.edgesOf(road, scenario.vehicles().get(0)))
                        .pointAt(rsu.positionM());
    }
}
