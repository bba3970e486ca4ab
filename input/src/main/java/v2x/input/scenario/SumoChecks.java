package v2x.input.scenario;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import v2x.core.InputException;
import v2x.core.channel.LossModel;
import v2x.core.driving.Equipment;
import v2x.core.driving.OutsideStation;
import v2x.core.driving.SumoDriver;
import v2x.core.scenario.Event;
import v2x.core.scenario.LinkSettings;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.InputErrors;
import v2x.input.config.TypeCatalogue;
import v2x.input.config.YamlValue;
import v2x.input.sumo.SumoDemand;
import v2x.input.sumo.SumoFiles;
import v2x.input.sumo.SumoNetwork;

/** Checks that a scenario suits its SUMO network, or asks for nothing of SUMO's if it has none. */
record SumoChecks(Scenario scenario, KeyErrors errors) {
    private static final String NO_EDGE = "names %s, which is no edge of the network.";

    void run(YamlValue.Fields document) {
        if (scenario.road() instanceof SumoRoad road) {
            unsupported(document);
            lossModels();
            scenario.possibleVehicles().forEach(this::driver);
            ruleNames(road);
            if (!road.config().archived()) {
                files(road);
            }
        } else if (errors.areSound("road")) {
            scenario.possibleVehicles().forEach(this::withoutSumo);
        }
    }

    private void withoutSumo(VehicleSpec vehicle) {
        String fix = " Write road: {type: sumo, config: my.sumocfg}, or ";
        if (SumoDriver.drives(vehicle)) {
            errors.refuse(vehicle, "controller", "is sumo, which needs SUMO's road." + fix + "choose another.");
        }
        if (vehicle.route() != null) {
            errors.refuse(vehicle, "route", "is for a SUMO network." + fix + "leave it out.");
        }
    }

    private void unsupported(YamlValue.Fields document) {
        if (scenario.demand() != null) {
            errors.refuse(
                    scenario,
                    "demand",
                    "does not go with a sumo road. Put flows into SUMO's route files, and choose nodes with road.nodes.");
        }
        YamlValue chain = document.get(ChainShorthand.KEY);
        if (chain != null && !(chain instanceof YamlValue.Empty)) {
            errors.refuse(
                    scenario,
                    ChainShorthand.KEY,
                    "does not go with a sumo road, whose humans SUMO drives. Use platoon.");
        }
        for (Event event : scenario.events()) {
            if (event.stretch() != null) {
                errors.refuse(
                        event,
                        "stretch",
                        "names no place on a sumo road, where each route has its own positions. Pick links with from and to.");
            }
            if (event.brings()) {
                errors.refuse(
                        event,
                        "action",
                        "cannot bring a vehicle onto a sumo road. Let it depart in a route file, and choose it in road.nodes.");
            }
        }
    }

    private void lossModels() {
        Stream.concat(
                        scenario.linkSettings().map(LinkSettings::conditions),
                        scenario.events().stream().flatMap(event -> Stream.ofNullable(event.network())))
                .flatMap(conditions -> Stream.ofNullable(conditions.loss()))
                .filter(LossModel::measuresAlongRoad)
                .forEach(
                        loss -> errors.refuseWhole(
                                loss,
                                "is " + TypeCatalogue.nameOf(loss.getClass())
                                        + ", which measures along one road, but on a sumo road each route has its own positions. Use the distance model, or network.radio."));
    }

    private void driver(VehicleSpec vehicle) {
        String why = null;
        if (vehicle.controller().steers()) {
            why = "steers along a path of its own, but on a sumo road SUMO does that";
        } else if (vehicle.controller().equipment() == Equipment.ROADSIDE) {
            why = "follows a unit that plans an on-ramp, and a sumo road has none";
        } else if (OutsideStation.of(vehicle) != null) {
            why = "needs real time, and a sumo road runs in lock-step";
        }
        if (why != null) {
            errors.refuse(
                    vehicle,
                    "controller",
                    "is " + TypeCatalogue.nameOf(vehicle.controller().getClass()) + ", which " + why
                            + ". Choose another, such as idm, ploeg or sumo.");
        }
        if (vehicle.steering() != null) {
            errors.refuse(
                    vehicle, "steering", "does not go with a sumo road, where SUMO keeps the lane. Leave it out.");
        }
    }

    private void ruleNames(SumoRoad road) {
        Set<String> taken = scenario.nodes().stream().map(NodeSpec::id).collect(Collectors.toCollection(HashSet::new));
        for (VehicleSpec vehicle : road.vehicles()) {
            if (errors.checkId(vehicle) && !taken.add(vehicle.id())) {
                errors.refuse(vehicle, "id", "repeats the name " + vehicle.id() + ". Give each rule its own.");
            }
        }
    }

    private void files(SumoRoad road) {
        SumoFiles files;
        SumoNetwork network;
        try {
            files = SumoFiles.of(road);
            network = SumoNetwork.of(road);
        } catch (InputException e) {
            refuseConfig(road, e.getMessage());
            return;
        }
        files.objections().forEach(why -> refuseConfig(road, why));
        for (VehicleSpec vehicle : scenario.vehicles()) {
            route(vehicle, files.demand(), network);
            if (files.demand().gives(vehicle.id())) {
                errors.refuse(vehicle, "id", "is " + vehicle.id() + ", like a vehicle of SUMO's. Choose another.");
            }
        }
        if (road.merge() != null) {
            merge(road.merge(), network);
        }
    }

    private void refuseConfig(SumoRoad road, String why) {
        errors.problems().add(errors.binder().originOf(road, "config"), why);
    }

    private void route(VehicleSpec vehicle, SumoDemand demand, SumoNetwork network) {
        String route = vehicle.route();
        if (route == null || route.isBlank()) {
            errors.refuse(
                    vehicle,
                    "route",
                    "is missing. On a sumo road, give the edges with spaces between them, or the id of a route.");
            return;
        }
        List<String> edges = demand.edgesOf(route);
        Set<String> known = network.edges().keySet();
        if (!known.containsAll(edges)) {
            String unknown = edges.stream()
                    .filter(edge -> !known.contains(edge))
                    .findFirst()
                    .orElseThrow();
            var names = new HashSet<>(known);
            names.addAll(edges.size() == 1 ? demand.routeIds() : Set.of());
            errors.refuseUnknown(vehicle, "route", unknown, names, "names %s, which is no edge or route.");
            return;
        }
        for (int i = 1; i < edges.size(); i++) {
            connected(vehicle, "route", edges.get(i - 1), edges.get(i), network);
        }
    }

    private void merge(SumoRoad.MergeEdges merge, SumoNetwork network) {
        Set<String> known = network.edges().keySet();
        errors.refuseUnknown(merge, "edge", merge.edge(), known, NO_EDGE);
        errors.refuseUnknown(merge, "main", merge.main(), known, NO_EDGE);
        errors.refuseUnknown(merge, "ramp", merge.ramp(), known, NO_EDGE);
        if (merge.main().equals(merge.ramp())) {
            errors.refuse(merge, "ramp", "is the same edge as main. Name the two edges that lead to the merge's edge.");
        } else if (known.containsAll(List.of(merge.edge(), merge.main(), merge.ramp()))) {
            connected(merge, "main", merge.main(), merge.edge(), network);
            connected(merge, "ramp", merge.ramp(), merge.edge(), network);
        }
    }

    private void connected(Object owner, String key, String from, String to, SumoNetwork network) {
        if (network.connections(from, to).isEmpty()) {
            String next =
                    network.successors(from).stream().map(InputErrors::quote).collect(Collectors.joining(", "));
            errors.refuse(
                    owner,
                    key,
                    "goes from " + InputErrors.quote(from) + " to " + InputErrors.quote(to) + ", but that edge leads "
                            + (next.isEmpty() ? "nowhere" : "only to " + next)
                            + ". Name edges that follow each other.");
        }
    }
}
