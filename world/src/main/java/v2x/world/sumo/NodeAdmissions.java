package v2x.world.sumo;

import static java.util.Objects.requireNonNull;
import static v2x.world.sumo.traci.VehicleVariables.DECELERATION;
import static v2x.world.sumo.traci.VehicleVariables.EDGES;
import static v2x.world.sumo.traci.VehicleVariables.LANE;
import static v2x.world.sumo.traci.VehicleVariables.LENGTH;
import static v2x.world.sumo.traci.VehicleVariables.MIN_GAP;
import static v2x.world.sumo.traci.VehicleVariables.NEXT_STOPS;
import static v2x.world.sumo.traci.VehicleVariables.ROUTE_INDEX;
import static v2x.world.sumo.traci.VehicleVariables.TAU;
import static v2x.world.sumo.traci.VehicleVariables.TYPE;
import static v2x.world.sumo.traci.VehicleVariables.VEHICLE_CLASS;
import static v2x.world.sumo.traci.VehicleVariables.WIDTH;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import v2x.core.frame.NodeChanges;
import v2x.core.message.VehicleState;
import v2x.core.node.SumoFeedback.Driver;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.input.sumo.RouteStart;
import v2x.world.sumo.traci.SimulationVariables;
import v2x.world.sumo.traci.TraciClient;
import v2x.world.sumo.traci.TraciReply;
import v2x.world.sumo.traci.TraciValues;
import v2x.world.sumo.traci.TraciVariable;
import v2x.world.sumo.traci.VehicleCommands;

/** Puts the listed vehicles into SUMO, and makes nodes of SUMO's own that fit a rule. */
final class NodeAdmissions {
    private static final String LISTED_TYPE = "DEFAULT_VEHTYPE";
    private static final int NODE_COLOUR = 0x0072b2;

    private final TraciClient sumo;
    private final Scenario scenario;
    private final RouteTracker.SumoMap map;
    private final SumoNodes nodes;
    private final List<TraciVariable<?>> subscription;
    /** Vehicles that have departed and have not been looked at. SUMO drives them meanwhile. */
    private final Set<String> departed = new LinkedHashSet<>();

    NodeAdmissions(
            TraciClient sumo, Scenario scenario, RouteTracker.SumoMap map, SumoNodes nodes, TraciVariable<?> leader) {
        this.sumo = sumo;
        this.scenario = scenario;
        this.map = map;
        this.nodes = nodes;
        subscription = new ArrayList<>(RouteTracker.VARIABLES);
        subscription.add(leader);
    }

    /** Call before SUMO's first step, through which they stand. Departing in the usual way would take seconds. */
    void placeListed() {
        VehicleCommands set = sumo.vehicles();
        for (VehicleSpec vehicle : scenario.vehicles()) {
            String id = vehicle.id();
            RouteStart start = startOf(vehicle);
            set.addRoute("v2x:" + id, start.route().ids());
            set.add(id, "v2x:" + id, LISTED_TYPE, "first", "0", "0");
            set.setLength(id, vehicle.lengthM());
            set.setWidth(id, vehicle.widthM());
            set.setSpeedFactor(id, 1);
            set.setSpeedMode(id, ImposedMotion.NO_CHECKS);
            set.setLaneChangeMode(id, 0);
            set.setSpeed(id, 0);
            set.moveTo(id, start.lane().id(), start.lanePositionM());
        }
    }

    private RouteStart startOf(VehicleSpec vehicle) {
        try {
            return RouteStart.of(map.road(), vehicle);
        } catch (RouteStart.Misfit misfit) {
            throw misfit.of(vehicle);
        }
    }

    /** Call after SUMO's first step. */
    void admitListed(ImposedMotion motion) {
        for (VehicleSpec vehicle : scenario.vehicles()) {
            var asked = new Questions(vehicle.id());
            RouteTracker place = asked.tracker();
            place.countFrom(vehicle.positionM());
            SumoNode node = admit(
                    nodes.all().size(), asked, vehicle, NodeRules.driverOfListed(vehicle), place, vehicle.speedMps());
            node.speedMode = ImposedMotion.NO_CHECKS;
            motion.resume(node);
            sumo.vehicles().setLaneChangeMode(node.sumoId, ImposedMotion.ROUTE_CHANGES_ONLY);
            // SUMO's gap to the leader leaves out the minimum gap, which has just changed.
            sumo.subscribe(node.sumoId, subscription);
        }
        sumo.flush();
    }

    /** Call after each step. */
    void noteDepartures() {
        if (!map.road().nodes().isEmpty()) {
            departed.addAll(sumo.simulation().get(SimulationVariables.DEPARTED));
        }
    }

    /** Makes nodes of the vehicles that have departed since the last call and fit a rule. */
    List<NodeChanges.Admission> admitDeparted(double timeS) {
        if (departed.isEmpty()) {
            return List.of();
        }
        record Candidate(String id, TraciReply<String> type, TraciReply<String> lane) {}
        List<Candidate> candidates = departed.stream()
                .filter(id -> nodes.withSumoId(id) == null)
                .map(id -> new Candidate(id, sumo.ask(TYPE, id), sumo.ask(LANE, id)))
                .toList();
        departed.clear();
        var admitted = new ArrayList<NodeChanges.Admission>();
        for (Candidate vehicle : candidates) {
            int rule = vehicle.type.refused()
                    ? -1
                    : NodeRules.firstFit(map.road(), scenario.seed(), vehicle.id, vehicle.type.get());
            if (rule >= 0 && vehicle.lane.get().isEmpty()) {
                departed.add(vehicle.id); // it starts parked
            } else if (rule >= 0) {
                admitted.add(admitByRule(vehicle.id, rule, timeS));
            }
        }
        return admitted;
    }

    private NodeChanges.Admission admitByRule(String sumoId, int index, double timeS) {
        SumoRoad.NodeRule rule = map.road().nodes().get(index);
        var asked = new Questions(sumoId);
        var lengthM = sumo.ask(LENGTH, sumoId);
        var widthM = sumo.ask(WIDTH, sumoId);
        var vehicleClass = sumo.ask(VEHICLE_CLASS, sumoId);
        var stops = sumo.ask(NEXT_STOPS, sumoId);
        RouteTracker place = asked.tracker();
        var admission = new NodeChanges.Admission(
                nodes.freeSlot(),
                nodes.idOf(sumoId),
                rule.vehicle().id(),
                map.road().originLane(place.edges()),
                timeS,
                new NodeChanges.SumoDeparture(
                        index, lengthM.get(), widthM.get(), place.positionM(), place.allowedMps()));
        // A controller knows of no stop or signal box.
        boolean onlySumo = !stops.get().isEmpty() || vehicleClass.get().matches("rail.*|tram|subway|cable_car");
        VehicleSpec spec = admission.spec(scenario);
        Driver driver = onlySumo ? Driver.SUMO : NodeRules.driverOf(rule, spec);
        admit(admission.slot(), asked, spec, driver, place, place.speedMps());
        if (driver != Driver.SUMO) {
            sumo.vehicles().setLaneChangeMode(sumoId, ImposedMotion.ROUTE_CHANGES_ONLY);
        }
        return admission;
    }

    private SumoNode admit(
            int slot, Questions asked, VehicleSpec spec, Driver driver, RouteTracker place, double speedMps) {
        VehicleState state = spec.placed(spec.id(), spec.lane(), spec.positionM(), speedMps)
                .startState(scenario.road())
                .at(place.mapPlace());
        var own = new SumoNode.DriverValues(asked.tauS.get(), asked.minGapM.get(), asked.decelMps2.get());
        var node = new SumoNode(slot, asked.id, spec, driver, own, place, state);
        nodes.add(node);
        // Dawdling would fill its beacons with noise.
        sumo.vehicles().setImperfection(asked.id, 0);
        sumo.vehicles().setColour(asked.id, NODE_COLOUR);
        return node;
    }

    /** Subscribes to a vehicle, and asks for the rest in the same message. */
    private final class Questions {
        final String id;
        final TraciReply<Double> tauS;
        final TraciReply<Double> minGapM;
        final TraciReply<Double> decelMps2;
        private final TraciReply<List<String>> edges;
        private final TraciReply<Integer> routeIndex;

        Questions(String id) {
            this.id = id;
            sumo.subscribe(id, subscription);
            tauS = sumo.ask(TAU, id);
            minGapM = sumo.ask(MIN_GAP, id);
            decelMps2 = sumo.ask(DECELERATION, id);
            edges = sumo.ask(EDGES, id);
            routeIndex = sumo.ask(ROUTE_INDEX, id);
        }

        RouteTracker tracker() {
            sumo.flush();
            TraciValues values = requireNonNull(sumo.values(id));
            return new RouteTracker(map, values, edges.get(), routeIndex.get());
        }
    }
}
