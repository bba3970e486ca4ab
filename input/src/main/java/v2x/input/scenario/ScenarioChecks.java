package v2x.input.scenario;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import v2x.core.channel.BeaconRule;
import v2x.core.channel.RadioModel;
import v2x.core.external.ExternalSpec;
import v2x.core.message.Sighting;
import v2x.core.node.Briefing;
import v2x.core.scenario.Event;
import v2x.core.scenario.Network;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Reseed;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.TopologyRows;
import v2x.core.scenario.VehicleSpec;
import v2x.core.scenario.VirtualOrder;
import v2x.core.topology.Topology;
import v2x.core.units.Dimension;
import v2x.input.config.ConfigEncoder;
import v2x.input.config.InputErrors;
import v2x.input.config.TypeCatalogue;
import v2x.input.config.YamlValue;

/** The checks that need more than one key. */
record ScenarioChecks(Scenario scenario, KeyErrors errors) {
    private static final long MOST_TICKS = 1_000_000_000;
    private static final long MOST_LINKS = 5_000_000;

    /** An order of 256 KB has room for this many neighbours, each with its state and the longest id. */
    private static final int MOST_NEIGHBOURS_IN_ORDER = 400;

    void run(YamlValue.Fields document, Set<String> messageKinds) {
        String roadFault = RoadChecks.fault(scenario.road());
        if (roadFault != null) {
            refuseType(scenario, "road", scenario.road(), roadFault);
            return;
        }
        if (errors.areSound("tick")) {
            times();
        }
        ids();
        if (errors.areSound("road") && !(scenario.road() instanceof SumoRoad)) {
            lanes();
        }
        var references = new ReferenceChecks(scenario, document, messageKinds, errors);
        references.sizedKinds();
        references.networks();
        boolean idsKnown = errors.areSound("platoon.size", "platoon.prefix", "chain")
                && !scenario.vehiclesAndTypes().isEmpty();
        if (idsKnown) {
            references.topology();
            references.heardKinds();
        }
        boolean trafficKnown = errors.areSound("road", "demand", "defaults");
        if (trafficKnown && errors.areSound("rsus", "vehicles", "platoon", "chain")) {
            for (RsuSpec rsu : scenario.rsus()) {
                rsu.strategy().objection(rsu, scenario).ifPresent(why -> refuseType(rsu, "type", rsu.strategy(), why));
            }
            CoverageChecks.run(scenario, errors);
            platoonsOfArrivals();
            SumoOrderChecks.run(scenario, errors);
        }
        if (trafficKnown && scenario.demand() != null && !(scenario.road() instanceof SumoRoad)) {
            new DemandChecks(scenario, scenario.demand(), errors).run();
        }
        new SumoChecks(scenario, errors).run(document);
        var ring = new RingChecks(scenario, errors);
        if (scenario.road().closed()) {
            ring.run();
        }
        // Under demand, the road's lanes and their arrivals decide which ids there will be.
        if (idsKnown && errors.areSound("rsus", "demand") && (trafficKnown || scenario.demand() == null)) {
            references.linksAndEvents();
            new AppChecks(scenario, errors).run();
        }
        // A wrong position falls back to zero, which would show up again as an overlap.
        if (errors.problems().isEmpty()) {
            Set<String> ids = scenario.roster().stream().map(Sighting::id).collect(Collectors.toSet());
            List<VehicleSpec> onRoad = scenario.vehicles().stream()
                    .filter(vehicle -> ids.contains(vehicle.id()))
                    .toList();
            if (!(scenario.road() instanceof SumoRoad)) {
                overlaps(onRoad);
            }
            ring.fit(onRoad);
            SumoPlaces.check(scenario, errors);
            size();
            radio();
            links(new ImpossibleLinks(scenario, messageKinds, false));
        }
    }

    private void links(ImpossibleLinks check) {
        for (Network.LinkRule rule : scenario.network().links()) {
            if (!check.isAsReleased(rule)) {
                check.fault(rule).ifPresent(why -> errors.refuseWhole(rule, why));
            }
            boolean limited = rule.settings().rateBitsPerS() != null;
            if (scenario.network().radio() != null
                    && (limited || rule.settings().messageBytes() != null)
                    && check.reachesDirectLink(rule)) {
                errors.refuse(
                        rule,
                        limited ? "rate" : "message_size",
                        "is for a link alone, but network.radio shares one channel between the direct links. Leave it out, or keep the entry to a cellular network with via.");
            }
        }
    }

    private void radio() {
        Network network = scenario.network();
        RadioModel radio = network.radio();
        if (radio != null) {
            radio.objection(scenario.radioSetup()).ifPresent(why -> refuseType(network, "radio", radio, why));
            if (network.rateBitsPerS() != null) {
                errors.refuse(
                        network,
                        "rate",
                        "limits each link alone, but network.radio shares one channel between them. Leave out one of the two.");
            }
        }
        for (Event event : scenario.events()) {
            if (event.backgroundPerKm() != null
                    && (radio == null || radio.backgroundPerKm().isEmpty())) {
                errors.refuse(
                        event,
                        "background_per_km",
                        "needs a radio with background stations. Add one, as in network.radio: {type: its-g5}.");
            }
        }
    }

    private void refuseType(Object owner, String key, Object option, String why) {
        errors.refuse(owner, key, "is " + TypeCatalogue.nameOf(option.getClass()) + ", which " + why);
    }

    private void times() {
        wholeTicks(scenario, "duration", scenario.duration());
        BeaconRule beacon = scenario.network().beacon();
        wholeTicks(beacon, "period", beacon.period());
        scenario.events().forEach(event -> wholeTicks(event, "at", event.at()));
        scenario.network().drop().forEach(drop -> wholeTicks(drop, "at", drop.at()));
        reseed();
        if (errors.areSound("sensors.period")
                && scenario.sensors().latency().toNanos()
                                % scenario.sensors().period().toNanos()
                        != 0) {
            errors.refuse(
                    scenario.sensors(),
                    "latency",
                    "must be a whole number of sensor periods of "
                            + ConfigEncoder.format(scenario.sensors().period())
                            + ". Change it, or shorten sensors.period.");
        }
        wholeTicks(scenario.sensors(), "period", scenario.sensors().period());
        wholeTicks(scenario.recording(), "period", scenario.recording().period());
        scenario.rsus().stream()
                .filter(rsu -> !ScenarioReader.actsInEveryTick(rsu, errors.binder()))
                .forEach(rsu -> wholeTicks(rsu, "period", rsu.period()));
        for (VehicleSpec vehicle : scenario.vehiclesAndTypes()) {
            if (vehicle.controller() instanceof ExternalSpec external && external.period() != null) {
                wholeTicks(external, "period", external.period());
            }
        }
        long ticks = scenario.duration().toNanos() / scenario.tick().toNanos();
        if (ticks > MOST_TICKS) {
            errors.refuse(
                    scenario,
                    "duration",
                    "is " + ticks + " ticks, but the limit is 10^9. Shorten it, or lengthen tick.");
        }
    }

    private void reseed() {
        Duration before = Duration.ZERO;
        for (Reseed entry : requireNonNullElse(scenario.reseed(), List.<Reseed>of())) {
            wholeTicks(entry, "at", entry.at());
            if (!before.isZero() && entry.at().compareTo(before) <= 0) {
                errors.refuse(
                        entry,
                        "at",
                        "must be later than the entry before it, at " + ConfigEncoder.format(before)
                                + ". Put them in order of time.");
            }
            before = entry.at();
        }
    }

    private void wholeTicks(Object owner, String key, Duration time) {
        long tickNanos = scenario.tick().toNanos();
        if (time.toNanos() % tickNanos != 0) {
            Duration nearest = Duration.ofNanos((time.toNanos() / tickNanos + 1) * tickNanos);
            errors.refuse(
                    owner,
                    key,
                    "is %s, but must be a whole number of ticks of %s. Write %s, or change tick."
                            .formatted(
                                    ConfigEncoder.format(time),
                                    ConfigEncoder.format(scenario.tick()),
                                    ConfigEncoder.format(nearest)));
        }
    }

    private void ids() {
        var seen = new HashMap<String, NodeSpec>();
        for (NodeSpec node : scenario.nodes()) {
            NodeSpec first = seen.putIfAbsent(node.id(), node);
            if (errors.checkId(node) && first != null) {
                errors.refuse(
                        node,
                        "id",
                        "repeats the id " + node.id() + " (first at "
                                + errors.binder().originOf(first, "id") + "). Give each vehicle and RSU its own.");
            }
        }
    }

    private void lanes() {
        List<String> lanes = scenario.road().lanes();
        for (VehicleSpec vehicle : scenario.vehicles()) {
            if (!lanes.contains(vehicle.lane())) {
                errors.refuse(
                        vehicle,
                        "lane",
                        "is %s, but the %s road has only %s. Choose from those, or change road."
                                .formatted(
                                        InputErrors.quote(vehicle.lane()),
                                        TypeCatalogue.nameOf(scenario.road().getClass()),
                                        String.join(" and ", lanes)));
            }
        }
    }

    private void overlaps(List<VehicleSpec> onRoad) {
        var lastByLane = new HashMap<String, VehicleSpec>();
        var frontFirst = new ArrayList<>(onRoad);
        frontFirst.sort(Comparator.comparingDouble(vehicle -> -vehicle.positionM()));
        for (VehicleSpec vehicle : frontFirst) {
            VehicleSpec ahead =
                    lastByLane.put(vehicle.startState(scenario.road()).lane(), vehicle);
            if (ahead != null && ahead.positionM() - ahead.lengthM() < vehicle.positionM() - 1e-9) {
                errors.refuse(
                        vehicle,
                        "position",
                        "puts " + vehicle.id() + " inside " + ahead.id()
                                + " at the start. A position is the front bumper, so write "
                                + Dimension.LENGTH.format(ahead.positionM() - ahead.lengthM()) + " or less.");
            }
        }
    }

    /** A state does not name its platoon, so a roadside unit knows only those of the listed vehicles. */
    private void platoonsOfArrivals() {
        if (scenario.rsus().stream().anyMatch(rsu -> rsu.strategy().givesOrders())) {
            scenario.vehiclesAndTypes().stream()
                    .skip(scenario.vehicles().size())
                    .filter(type -> type.platoon() != null)
                    .forEach(
                            type -> errors.refuse(
                                    type,
                                    "platoon",
                                    "is for arriving vehicles, but an RSU gives the order, and knows only the platoons of listed ones. Leave out the key, or the RSU."));
        }
    }

    private void size() {
        List<Topology.Member> order = VirtualOrder.of(scenario.roster());
        boolean byRadio = Briefing.of(scenario).ordersByRadio();
        TopologyRows rows = VirtualOrder.rowsAtStart(scenario);
        long links = 0;
        for (int index = 0; index < order.size(); index++) {
            long neighbours = rows.mostNeighbours(index);
            links += neighbours;
            if (links > MOST_LINKS) {
                errors.refuse(
                        scenario,
                        "topology",
                        "makes more than the limit of 5 million links. Use a narrower one, such as {ahead: 5}.");
                return;
            }
            if (byRadio && neighbours > MOST_NEIGHBOURS_IN_ORDER) {
                errors.refuse(
                        scenario,
                        "topology",
                        "gives " + order.get(index).id() + " more than " + MOST_NEIGHBOURS_IN_ORDER
                                + " neighbours, so its order could pass the limit of 256 KB for a radio message."
                                + " Use a narrower one, such as {ahead: 5}.");
                return;
            }
        }
    }
}
