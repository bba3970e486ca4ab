package v2x.study.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import v2x.control.guard.MergeLines;
import v2x.control.guard.RoadHazards;
import v2x.control.guard.StoppingEnvelope;
import v2x.core.message.Sighting;
import v2x.core.node.Briefing;
import v2x.core.road.Merge;
import v2x.core.road.Road;
import v2x.core.scenario.Demand;
import v2x.core.scenario.Event;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;

/** Where a scenario lies outside what the guard assumes, so that a guarded vehicle may collide or stand. */
public final class GuardWarnings {
    private final Scenario scenario;
    private final Road road;
    private final Briefing briefing;
    private final VehicleWarnings warnings = new VehicleWarnings();

    private GuardWarnings(Scenario scenario) {
        this.scenario = scenario;
        road = scenario.road();
        briefing = Briefing.of(scenario);
    }

    public static List<String> of(Scenario scenario) {
        List<VehicleSpec> all = scenario.vehiclesAndTypes();
        if (all.stream().noneMatch(VehicleSpec::guard)) {
            return List.of();
        }
        var check = new GuardWarnings(scenario);
        Set<String> onRoad = scenario.roster().stream().map(Sighting::id).collect(Collectors.toSet());
        List<VehicleSpec> frontFirst = scenario.vehicles().stream()
                .filter(vehicle -> onRoad.contains(vehicle.id()))
                .sorted(Comparator.comparingDouble(vehicle -> -vehicle.positionM()))
                .toList();
        check.gaps(frontFirst);
        MergeLines lines = MergeLines.of(check.briefing, check.envelope(all.get(0)));
        if (lines != null) {
            check.merge(frontFirst, lines);
        }
        check.hazards(frontFirst);
        scenario.events().forEach(check::event);
        return check.warnings.lines();
    }

    private void gaps(List<VehicleSpec> frontFirst) {
        var lastByLane = new HashMap<String, VehicleSpec>();
        for (VehicleSpec vehicle : frontFirst) {
            VehicleSpec ahead = lastByLane.put(vehicle.startState(road).lane(), vehicle);
            if (ahead == null && road.closed()) {
                VehicleSpec last = frontFirst.get(frontFirst.size() - 1);
                ahead = last.placed(last.id(), last.lane(), last.positionM() + road.lapM(), last.speedMps());
            }
            if (ahead != null && vehicle.guard() && !canFollow(vehicle, ahead)) {
                warnings.add(
                        vehicle.id(),
                        "at the start the guard cannot stop in time if the vehicle ahead brakes as hard as any can. Start further back, or slower.");
            }
        }
    }

    private void merge(List<VehicleSpec> frontFirst, MergeLines lines) {
        Merge ramp = Merge.of(road);
        VehicleSpec ahead = null;
        for (VehicleSpec vehicle : frontFirst) {
            if (stopM(vehicle) <= lines.commitM()) {
                continue;
            }
            String lane = vehicle.startState(road).lane();
            boolean safe = (ramp != null && ramp.hasAccelerationLane())
                    ? lane.equals(Road.MAIN)
                    : ahead == null || ahead.startState(road).lane().equals(lane) || canFollow(vehicle, ahead);
            if (!safe && vehicle.guard()) {
                warnings.add(
                        vehicle.id(),
                        "at the start the guard can neither stop before the lanes join nor count on a gap in the other lane. Start further back, or slower.");
            }
            ahead = vehicle;
        }
        for (VehicleSpec vehicle : scenario.vehiclesAndTypes()) {
            StoppingEnvelope envelope = envelope(vehicle);
            double neededM = envelope.ownStopM(0, vehicle.speedMps())
                    + 2 * envelope.unseenS() * vehicle.speedMps()
                    + briefing.fleet().longestLengthM();
            if (!vehicle.guard()) {
                warnings.add(
                        vehicle.id(),
                        "no guard, so the guarded vehicles cannot count on a turn where the lanes join. Set defaults.guard=true.");
            } else if (neededM > scenario.sensors().rangeM()) {
                warnings.add(
                        vehicle.id(),
                        "the sensors see less far than the guard needs to stop, so it can miss a vehicle where the lanes join. Raise sensors.range.");
            }
        }
    }

    private void hazards(List<VehicleSpec> frontFirst) {
        var vehicles = new ArrayList<>(frontFirst);
        Demand demand = scenario.demand();
        if (demand != null) {
            demand.fedLanes(road)
                    .forEach(lane -> demand.types()
                            .forEach(type -> vehicles.add(demand.vehicle(Demand.idOf(lane, 1), type.id(), lane))));
        }
        for (VehicleSpec vehicle : vehicles) {
            double stopByM = RoadHazards.stopByM(
                    road, vehicle.positionM(), vehicle.startState(road).offsetM(), vehicle.widthM());
            if (vehicle.guard()
                    && vehicle.controller().plans()
                    && RoadHazards.existOn(road)
                    && (vehicle.gnss() != null
                            || vehicle.deadTicks(briefing.timing().seconds(1)) > 0)) {
                warnings.add(
                        vehicle.id(),
                        "the guard leaves obstacles and the lane's end to a planner, which does not allow for gnss or dead_time. Leave those out, or expect it to pass too close.");
            }
            if (vehicle.guard() && !vehicle.controller().plans() && stopByM < scenario.exitAtM()) {
                warnings.add(
                        vehicle.id(),
                        stopM(vehicle) > stopByM + VehicleSpec.GUARD_MARGIN_M
                                ? "at the start the guard cannot stop before an obstacle or the lane's end. Start further back, or slower."
                                : "the guard stops before an obstacle or the lane's end, unless the controller steers clear in time. spatial-mpc does.");
            }
        }
    }

    private void event(Event event) {
        String id = String.valueOf(event.vehicle());
        if (event.brakeMps2() != null && event.brakeMps2() > briefing.hardestBrakeMps2()) {
            warnings.add(id, "an event brakes harder than the guards expect. Leave out unforeseen, if they should.");
        } else if (event.brings()) {
            warnings.add(
                    id,
                    "an event puts it on the road, and guards hold only if that leaves it and its follower room to stop.");
        }
    }

    private boolean canFollow(VehicleSpec vehicle, VehicleSpec ahead) {
        double frontM = Math.min(
                ahead.positionM() - vehicle.positionM(),
                envelope(vehicle).earliestStopM(ahead.positionM(), ahead.speedMps()) - stopM(vehicle));
        return frontM >= ahead.lengthM();
    }

    private double stopM(VehicleSpec vehicle) {
        return envelope(vehicle).ownStopM(vehicle.positionM(), vehicle.speedMps());
    }

    private StoppingEnvelope envelope(VehicleSpec vehicle) {
        return new StoppingEnvelope(vehicle, briefing);
    }
}
