package v2x.world.sumo;

import static v2x.world.sumo.traci.VehicleVariables.ALLOWED_SPEED;
import static v2x.world.sumo.traci.VehicleVariables.ANGLE;
import static v2x.world.sumo.traci.VehicleVariables.EDGES;
import static v2x.world.sumo.traci.VehicleVariables.LANE;
import static v2x.world.sumo.traci.VehicleVariables.LANE_POSITION;
import static v2x.world.sumo.traci.VehicleVariables.ODOMETER;
import static v2x.world.sumo.traci.VehicleVariables.POSITION;
import static v2x.world.sumo.traci.VehicleVariables.ROUTE_ID;
import static v2x.world.sumo.traci.VehicleVariables.ROUTE_INDEX;
import static v2x.world.sumo.traci.VehicleVariables.SPEED;

import java.util.List;
import java.util.Objects;
import v2x.core.road.MapPlace;
import v2x.core.scenario.SumoRoad;
import v2x.input.sumo.SumoNetwork;
import v2x.input.sumo.SumoNetwork.SumoConnection;
import v2x.input.sumo.SumoNetwork.SumoLane;
import v2x.input.sumo.SumoRoute;
import v2x.world.sumo.traci.TraciClient;
import v2x.world.sumo.traci.TraciValues;
import v2x.world.sumo.traci.TraciVariable;
import v2x.world.sumo.traci.VehicleVariables;

/** Where SUMO has one vehicle: on its lane, along its route and on the map. */
final class RouteTracker {
    /** What all trackers of a run share. */
    record SumoMap(SumoRoad road, SumoNetwork network, JunctionLanes junctions) {}

    /** What {@link #update} reads. */
    static final List<TraciVariable<?>> VARIABLES =
            List.of(ODOMETER, SPEED, LANE, LANE_POSITION, POSITION, ANGLE, ALLOWED_SPEED, ROUTE_ID);

    private final SumoMap map;
    private SumoRoute route;
    private String routeId;
    private int index;
    private SumoLane lane;
    private double lanePositionM;
    private boolean parked;
    private double odometerM;
    private double positionAtZeroM;
    private double speedMps;
    private double allowedMps;
    private MapPlace place;

    /** Of a vehicle that is on a lane. */
    RouteTracker(SumoMap map, TraciValues values, List<String> edges, int index) {
        this.map = map;
        this.index = index;
        route = new SumoRoute(map.network(), map.road(), edges);
        routeId = values.get(ROUTE_ID);
        lane = Objects.requireNonNull(map.network().lanes().get(values.get(LANE)));
        place = read(values);
        countFrom(alongRouteM(lane, lanePositionM));
    }

    /** Calls its present place this position. */
    void countFrom(double positionM) {
        positionAtZeroM = positionM - odometerM;
    }

    void update(TraciClient sumo, String id, TraciValues values) {
        if (!values.get(ROUTE_ID).equals(routeId)) {
            routeId = values.get(ROUTE_ID);
            var edges = sumo.ask(EDGES, id);
            index = Math.max(0, sumo.get(ROUTE_INDEX, id));
            route = new SumoRoute(map.network(), map.road(), edges.get());
        }
        place = read(values);
    }

    private MapPlace read(TraciValues values) {
        SumoLane now = map.network().lanes().get(values.get(LANE));
        parked = now == null;
        speedMps = parked ? 0 : values.get(SPEED);
        if (now != null) {
            if (!now.edge().equals(lane.edge())) {
                index = Math.max(index, route.indexOf(map.junctions().of(now).edge(), index));
            }
            lane = now;
            lanePositionM = values.get(LANE_POSITION);
            odometerM = values.get(ODOMETER);
            allowedMps = values.get(ALLOWED_SPEED);
        }
        VehicleVariables.TraciPoint point = values.get(POSITION);
        double headingRad = Math.toRadians(StrictMath.IEEEremainder(90 - values.get(ANGLE), 360));
        return new MapPlace(point.xM(), point.yM(), headingRad, lane.edge(), lane.index());
    }

    /** NaN for a lane that does not lie on the rest of the route, or branch off from it. */
    private double alongRouteM(SumoLane other, double otherPositionM) {
        JunctionLanes.EdgeOffset offset = map.junctions().of(other);
        int at = route.indexOf(offset.edge(), index);
        return at < 0 ? Double.NaN : route.startM(at) + offset.startM() + otherPositionM;
    }

    /** The driving distance to a point of a lane, or NaN if its route does not lead there. */
    double distanceToM(String laneId, double otherPositionM) {
        SumoLane other = map.network().lanes().get(laneId);
        return other == null ? Double.NaN : alongRouteM(other, otherPositionM) - alongRouteM(lane, lanePositionM);
    }

    boolean lightWithin(double distanceM) {
        double limitM = alongRouteM(lane, lanePositionM) + distanceM;
        for (int at = index; at < route.size() && route.endM(at) <= limitM; at++) {
            if (route.endsAtLight(at)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is on a junction, or so near to a light, a link without priority, a lower limit or its lane's end. */
    boolean mayHaveToYieldWithin(double distanceM) {
        return lane.internal() || yieldsAfter(index, lane, distanceM - (lane.lengthM() - lanePositionM));
    }

    private boolean yieldsAfter(int at, SumoLane from, double beyondM) {
        if (beyondM < 0 || at + 1 >= route.size()) {
            return false;
        }
        List<SumoConnection> ways = route.onward(at, from);
        for (SumoConnection way : ways) {
            List<SumoLane> inside = SumoRoute.lanesInside(map.network(), way);
            SumoLane to = route.edge(at + 1).lanes().get(way.toLane());
            if (!way.hasPriority()
                    || slower(to)
                    || inside.stream().anyMatch(this::slower)
                    || yieldsAfter(at + 1, to, beyondM - SumoRoute.lengthM(inside) - to.lengthM())) {
                return true;
            }
        }
        return ways.isEmpty();
    }

    private boolean slower(SumoLane other) {
        return other.speedMps() < lane.speedMps();
    }

    int laneCount() {
        return Objects.requireNonNull(map.network().edges().get(lane.edge()))
                .lanes()
                .size();
    }

    SumoLane lane() {
        return lane;
    }

    double lanePositionM() {
        return lanePositionM;
    }

    /** Whether it stands beside the road. It then keeps its last lane and position. */
    boolean parked() {
        return parked;
    }

    double positionM() {
        return positionAtZeroM + odometerM;
    }

    double speedMps() {
        return speedMps;
    }

    double allowedMps() {
        return allowedMps;
    }

    MapPlace mapPlace() {
        return place;
    }

    List<String> edges() {
        return route.ids();
    }
}
