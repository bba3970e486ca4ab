package v2x.input.scenario;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import v2x.core.road.Merge;
import v2x.core.road.Road;
import v2x.core.scenario.Demand;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Topologies;
import v2x.core.units.Dimension;
import v2x.input.config.InputErrors;

/** Checks that a demand fits its road, and that the vehicle types which it names exist. */
record DemandChecks(Scenario scenario, Demand demand, KeyErrors errors) {
    private static final String NO_TYPE = "names %s, which is not among demand.types.";

    void run() {
        Road road = scenario.road();
        Set<String> typeIds = types(road);
        lanes(road, typeIds);
        meter(road);
        for (NodeSpec node : scenario.nodes()) {
            if (demand.gives(node.id(), road)) {
                errors.refuse(
                        node, "id", "is " + node.id() + ", which demand gives to an arriving vehicle. Choose another.");
            }
        }
        if (scenario.topology() instanceof Topologies.Explicit && arriving().anyMatch(VehicleSpec::beacons)) {
            errors.refuse(
                    scenario,
                    "topology",
                    "is written out, so arriving vehicles would hear nobody. Choose a rule, such as predecessor.");
        }
    }

    /** The types and their variants. */
    private Stream<VehicleSpec> arriving() {
        return scenario.possibleVehicles().stream().skip(scenario.vehicles().size());
    }

    /** Returns their ids. */
    private Set<String> types(Road road) {
        var typeIds = new LinkedHashSet<String>();
        for (VehicleSpec type : demand.types()) {
            errors.checkId(type);
            if (!typeIds.add(type.id())) {
                errors.refuse(
                        type, "id", "repeats the type " + InputErrors.quote(type.id()) + ". Give each its own id.");
            }
        }
        for (VehicleSpec type : arriving().toList()) {
            if (type.speedMps() == 0
                    && demand.fedLanes(road).stream()
                            .anyMatch(lane -> demand.inflow(lane).speedMps() == null)) {
                errors.refuse(type, "speed", "is zero, but vehicles enter at this speed. Write one such as 25m/s.");
            }
        }
        demand.weights().keySet().forEach(type -> errors.refuseUnknown(demand, "weights", type, typeIds, NO_TYPE));
        Double share = demand.cavShare();
        if (share != null && share > 0 && demand.types().stream().noneMatch(VehicleSpec::connected)) {
            errors.refuse(
                    demand,
                    "cav_share",
                    "is above 0%, but no type has a radio. Add one to demand.types, such as {id: cav, controller:"
                            + " scheduled}.");
        }
        if (share != null && share < 1 && demand.types().stream().allMatch(VehicleSpec::connected)) {
            errors.refuse(
                    demand,
                    "cav_share",
                    "is below 100%, but every type has a radio. Add a human to demand.types, such as {id: human,"
                            + " controller: gipps}.");
        }
        return typeIds;
    }

    private void lanes(Road road, Set<String> typeIds) {
        demand.lanes().forEach((lane, inflow) -> {
            if (!road.lanes().contains(lane)) {
                errors.refuse(
                        demand,
                        "lanes",
                        "names %s, but the road has only %s. Choose from those, or change road."
                                .formatted(InputErrors.quote(lane), String.join(" and ", road.lanes())));
            }
            inflow.arrivals()
                    .forEach(arrival -> errors.refuseUnknown(arrival, "type", arrival.type(), typeIds, NO_TYPE));
        });
        if (demand.fedLanes(road).isEmpty()
                && road.lanes().containsAll(demand.lanes().keySet())) {
            errors.refuse(
                    demand, "rate", "is missing, and no lane has arrivals of its own. Write one such as 1200veh/h.");
        }
        Merge merge = Merge.of(road);
        double exitM = demand.exitAtM(road);
        double limitM = merge == null ? exitM : Math.min(exitM, merge.mergeAtM());
        for (String lane : demand.fedLanes(road)) {
            double entryM = demand.inflow(lane).entryM();
            if (entryM >= limitM) {
                errors.refuse(
                        demand,
                        "lanes",
                        "has %s enter at %s, which is not before the %s at %s. Set its entry further back."
                                .formatted(
                                        lane,
                                        Dimension.LENGTH.format(entryM),
                                        limitM == exitM ? "exit" : "merge",
                                        Dimension.LENGTH.format(limitM)));
            }
        }
        Double countAtM = scenario.survey().countAtM();
        if (countAtM != null && countAtM > exitM) {
            errors.refuse(
                    scenario.survey(),
                    "count_at",
                    "lies past the exit at " + Dimension.LENGTH.format(exitM)
                            + ", so nobody would be counted. Move it back.");
        }
    }

    private void meter(Road road) {
        Demand.Meter meter = demand.meter();
        if (meter == null) {
            return;
        }
        Merge merge = Merge.of(road);
        if (merge == null) {
            errors.refuse(demand, "meter", "needs a ramp. Write road: on-ramp.");
        } else if (meter.positionM() >= merge.mergeStartM()
                || road.lanes().stream()
                        .anyMatch(lane -> !lane.equals(Road.MAIN)
                                && meter.positionM() <= demand.inflow(lane).entryM())) {
            errors.refuse(meter, "position", "must lie between the ramp's entry and the merge. Move it there.");
        }
        arriving()
                .filter(type -> !type.controller().looksAround())
                .forEach(type -> errors.refuse(
                        type,
                        "controller",
                        "does not stop at a meter. Choose one that does, such as idm-plus, or remove demand.meter."));
    }
}
