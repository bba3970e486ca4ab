package v2x.input.scenario;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.RadioModel;
import v2x.core.driving.Equipment;
import v2x.core.driving.OutsideStation;
import v2x.core.external.ExternalSpec;
import v2x.core.external.Outgoing;
import v2x.core.message.Topics;
import v2x.core.scenario.Event;
import v2x.core.scenario.Globs;
import v2x.core.scenario.Links;
import v2x.core.scenario.Network;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Topologies;
import v2x.input.config.InputErrors;
import v2x.input.config.YamlValue;
import v2x.input.sumo.SumoIds;

/** Checks that topologies, link rules and events name nodes, kinds and networks that exist. */
final class ReferenceChecks {
    private static final String NO_VEHICLE = "is %s, which is no vehicle.";
    private static final String NO_NODE = "is %s, which is no vehicle or RSU.";
    private static final String NO_KIND = "is %s, which is no kind of message.";

    private final Scenario scenario;
    private final KeyErrors errors;
    private final Set<String> kinds;
    private final Set<String> nodes;

    /** Includes vehicles that failed to bind, so that naming one is not reported as a second mistake. */
    private final Set<String> vehicles = new LinkedHashSet<>();

    ReferenceChecks(Scenario scenario, YamlValue.Fields document, Set<String> kinds, KeyErrors errors) {
        this.scenario = scenario;
        this.errors = errors;
        this.kinds = new TreeSet<>(kinds);
        if (document.get("vehicles") instanceof YamlValue.Items list) {
            for (YamlValue item : list.items()) {
                if (item instanceof YamlValue.Fields vehicle && vehicle.text("id") != null) {
                    vehicles.add(vehicle.text("id"));
                }
            }
        }
        nodes = new LinkedHashSet<>(vehicles);
        scenario.rsus().forEach(rsu -> nodes.add(rsu.id()));
    }

    void topology() {
        if (scenario.topology() instanceof Topologies.Explicit explicit) {
            explicit.listens().forEach((listener, senders) -> {
                for (String id :
                        Stream.concat(Stream.of(listener), senders.stream()).toList()) {
                    errors.refuseUnknown(explicit, "listens", id, vehicles, "names %s, which is no vehicle.");
                }
                if (senders.contains(listener)) {
                    errors.refuse(
                            explicit,
                            "listens",
                            "has " + InputErrors.quote(listener) + " listen to itself. Take it out of its own list.");
                }
            });
        }
    }

    void heardKinds() {
        var further = new TreeSet<>(kinds);
        further.removeAll(Outgoing.KINDS_WITH_OWN_KEYS);
        for (NodeSpec node : ExternalSpec.nodesIn(scenario)) {
            ExternalSpec external = requireNonNull(ExternalSpec.of(node));
            for (String kind : requireNonNullElse(external.hears(), List.<String>of())) {
                errors.refuseUnknown(
                        external, "hears", kind, further, "names %s, which is no further kind of message.");
            }
        }
    }

    void sizedKinds() {
        RadioModel radio = scenario.network().radio();
        if (radio != null) {
            for (String kind : radio.sizedKinds()) {
                errors.refuseUnknown(radio, "sizes", kind, kinds, "names %s, which is no kind of message.");
            }
            if (radio.sizedKinds().contains(Topics.APP)) {
                errors.refuse(radio, "sizes", "names app, but such a message counts at its true size. Leave it out.");
            }
        }
    }

    void linksAndEvents() {
        scenario.network().links().forEach(this::rule);
        scenario.network().drop().forEach(this::links);
        var moved = new HashSet<String>();
        for (Event event : scenario.events()) {
            links(event);
            boolean onlyRadio = event.brakeMps2() == null
                    && event.falsify() == null
                    && event.guard() == null
                    && event.policy() == null
                    && event.action() == null;
            refuseUnknownNode(event, "vehicle", event.vehicle(), onlyRadio ? nodes : vehicles, NO_VEHICLE);
            if (event.brings() && scenario.expects(String.valueOf(event.vehicle()))) {
                errors.refuse(
                        event,
                        "vehicle",
                        "comes with the demand, so it cannot join by an event. Name a listed vehicle.");
            }
            if (event.falsify() != null) {
                falsifier(event);
            }
            errors.refuseUnknown(event, "ahead_of", event.aheadOf(), vehicles, NO_VEHICLE);
            errors.refuseUnknown(event, "behind", event.behind(), vehicles, NO_VEHICLE);
            if (event.action() != null && !moved.add(event.brings() + event.vehicle())) {
                errors.refuse(
                        event,
                        "action",
                        "is the second of its kind for " + event.vehicle()
                                + ". A vehicle can join once and leave once.");
            }
        }
        if (scenario.demand() == null
                && errors.areSound("vehicles")
                && !scenario.vehicles().isEmpty()
                && scenario.roster().isEmpty()) {
            if (scenario.vehicles().stream().allMatch(vehicle -> OutsideStation.of(vehicle) != null)) {
                errors.refuse(scenario, "vehicles", "has only outside stations. Add one that the run drives.");
            } else {
                errors.refuse(scenario, "events", "has every vehicle join later. Let at least one start on the road.");
            }
        }
    }

    private void falsifier(Event event) {
        for (VehicleSpec vehicle : scenario.vehicles()) {
            if (!vehicle.id().equals(event.vehicle())) {
                continue;
            }
            if (OutsideStation.of(vehicle) != null) {
                errors.refuse(
                        event,
                        "vehicle",
                        "is an outside station, whose CAMs are its own. Name a vehicle that the run drives.");
            } else if (vehicle.equipment() == Equipment.NONE) {
                errors.refuse(
                        event,
                        "vehicle",
                        "sends nothing that could be falsified. Give it radio: send-only, or name another.");
            }
        }
    }

    void networks() {
        for (String name : scenario.cellularNetworks().keySet()) {
            if (!NodeSpec.isId(name) || name.equals(Network.DIRECT) || name.equals(Network.BACKHAUL)) {
                errors.refuse(
                        scenario,
                        "networks",
                        "has the name " + InputErrors.quote(name)
                                + ", but a name is written like an id, and direct and backhaul are taken. Rename it, as in networks: {cell: {}}.");
            }
        }
        scenario.rsus().forEach(rsu -> via(rsu, rsu.via()));
    }

    private void via(Object owner, @Nullable String name) {
        if (name == null || !errors.areSound("networks")) {
            return;
        }
        if (name.equals(Network.BACKHAUL)) {
            if (!(owner instanceof Links)) {
                errors.refuse(
                        owner,
                        "via",
                        "is backhaul, which reaches no vehicle. Leave it out, or name a network under networks.");
            } else if (scenario.backhaul() == null && errors.areSound("backhaul")) {
                errors.refuse(
                        owner, "via", "is backhaul, but the scenario has none. Add one, as in backhaul: {delay: 5ms}.");
            }
        } else if (scenario.cellularNetworks().isEmpty() && !name.equals(Network.DIRECT)) {
            errors.refuse(
                    owner,
                    "via",
                    "is " + InputErrors.quote(name)
                            + ", but the scenario has no networks. Add one of that name, as in networks: {cell: {uplink: {delay: 20ms}, downlink: {delay: 10ms}}}.");
        } else {
            errors.refuseUnknown(
                    owner, "via", name, new LinkedHashSet<>(scenario.networkNames()), "is %s, which is no network.");
        }
    }

    /** What a glob matches is left to {@link ImpossibleLinks}. */
    private void rule(Network.LinkRule rule) {
        plainNames(rule.from()).forEach(id -> refuseUnknownNode(rule, "from", id, nodes, NO_NODE));
        plainNames(rule.to()).forEach(id -> refuseUnknownNode(rule, "to", id, nodes, NO_NODE));
        plainNames(rule.kind()).forEach(kind -> errors.refuseUnknown(rule, "kind", kind, kinds, NO_KIND));
        via(rule, rule.via());
    }

    private static Stream<String> plainNames(String list) {
        return Globs.split(list).stream().filter(name -> !Globs.isGlob(name));
    }

    private void links(Links links) {
        via(links, links.via());
        refuseUnknownNode(links, "from", links.from(), nodes, NO_NODE);
        refuseUnknownNode(links, "to", links.to(), nodes, NO_NODE);
        if (!links.kind().equals(Links.ANY)) {
            errors.refuseUnknown(links, "kind", links.kind(), kinds, NO_KIND);
        }
    }

    /** Lets any node pass, and one that may arrive. */
    private void refuseUnknownNode(
            Object owner, String key, @Nullable String id, Set<String> listed, String complaint) {
        if (id == null || id.equals(Links.ANY) || scenario.expects(id)) {
            return;
        }
        if (!id.isBlank()
                && !NodeSpec.isId(id)
                && scenario.road() instanceof SumoRoad road
                && !road.nodes().isEmpty()) {
            errors.refuse(
                    owner,
                    key,
                    "is " + InputErrors.quote(id) + ", which no node's id can be. For SUMO's vehicle of that id, write "
                            + SumoIds.nodeId(id) + ".");
        } else {
            errors.refuseUnknown(owner, key, id, listed, complaint);
        }
    }
}
