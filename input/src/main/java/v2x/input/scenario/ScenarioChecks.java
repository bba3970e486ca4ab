package v2x.input.scenario;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import v2x.core.message.Sighting;
import v2x.core.node.Briefing;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.core.scenario.VirtualOrder;
import v2x.core.topology.Topologies;
import v2x.core.topology.Topology;
import v2x.core.units.Dimension;
import v2x.input.config.ConfigBinder;
import v2x.input.config.ConfigEncoder;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.input.config.TypeCatalogue;
import v2x.input.config.YamlValue;
import v2x.input.config.YamlValue.Location;

/** The checks that need more than one key. */
final class ScenarioChecks {

    private static final long MOST_TICKS = 1_000_000_000;
    private static final long MOST_LINKS = 5_000_000;

    /** An order of 256 KB has room for this many neighbours, each with its state and the longest id. */
    private static final int MOST_NEIGHBOURS_IN_ORDER = 400;

    private final Scenario scenario;
    private final ConfigBinder binder;
    private final InputErrors problems;

    /** Includes vehicles that failed to bind, so that naming one is not reported as a second mistake. */
    private final Set<String> vehicleIds = new LinkedHashSet<>();

    ScenarioChecks(Scenario scenario, YamlValue.Fields document, ConfigBinder binder, InputErrors problems) {
        this.scenario = scenario;
        this.binder = binder;
        this.problems = problems;
        if (document.get("vehicles") instanceof YamlValue.Items list) {
            for (YamlValue item : list.items()) {
                if (item instanceof YamlValue.Fields vehicle && vehicle.text("id") != null) {
                    vehicleIds.add(vehicle.text("id"));
                }
            }
        }
    }

    void run(Set<String> messageKinds) {
        String roadFault = RoadChecks.fault(scenario.road());
        if (roadFault != null) {
            refuse(
                    scenario,
                    "road",
                    "is " + TypeCatalogue.nameOf(scenario.road().getClass()) + ", which " + roadFault);
            return;
        }
        times();
        ids();
        lanes();
        topology();
        scenario.rsus()
                .forEach(rsu -> rsu.strategy()
                        .objection(rsu, scenario)
                        .ifPresent(why -> refuse(
                                rsu,
                                "type",
                                "is " + TypeCatalogue.nameOf(rsu.strategy().getClass()) + ", which " + why)));
        if (scenario.demand() != null) {
            new DemandChecks(scenario, scenario.demand(), this::refuse).run();
        }
        var ring = new RingChecks(scenario, this::refuse);
        if (scenario.road().closed()) {
            ring.run();
        }
        new ReferenceChecks(vehicleIds, scenario.rsus(), messageKinds, scenario::expects, this::refuse).run(scenario);
        // A wrong position falls back to zero, which would show up again as an overlap.
        if (problems.isEmpty()) {
            overlaps();
            ring.fit();
            size();
        }
    }

    private void times() {
        wholeTicks(scenario, "duration", scenario.duration());
        wholeTicks(
                scenario.network().beacon(),
                "period",
                scenario.network().beacon().period());
        scenario.events().forEach(event -> wholeTicks(event, "at", event.at()));
        scenario.network().drop().forEach(drop -> wholeTicks(drop, "at", drop.at()));
        if (scenario.sensors().latency().toNanos() % scenario.sensors().period().toNanos() != 0) {
            refuse(
                    scenario.sensors(),
                    "latency",
                    "must be a whole number of sensor periods of "
                            + ConfigEncoder.format(scenario.sensors().period())
                            + ". Change it, or shorten sensors.period.");
        }
        wholeTicks(scenario.sensors(), "period", scenario.sensors().period());
        wholeTicks(scenario.recording(), "period", scenario.recording().period());
        scenario.rsus().forEach(rsu -> wholeTicks(rsu, "period", rsu.period()));
        long ticks = scenario.duration().toNanos() / scenario.tick().toNanos();
        if (ticks > MOST_TICKS) {
            refuse(
                    scenario,
                    "duration",
                    "is " + ticks + " ticks, but the limit is 10^9. Shorten it, or lengthen tick.");
        }
    }

    private void wholeTicks(Object owner, String key, Duration time) {
        long tickNanos = scenario.tick().toNanos();
        if (time.toNanos() % tickNanos != 0) {
            Duration nearest = Duration.ofNanos((time.toNanos() / tickNanos + 1) * tickNanos);
            refuse(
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
            if (!NodeSpec.isId(node.id())) {
                refuse(node, "id", noId(node.id()));
            } else if (first != null) {
                refuse(
                        node,
                        "id",
                        "repeats the id " + node.id() + " (first at " + binder.originOf(first, "id")
                                + "). Give each vehicle and RSU its own.");
            }
        }
    }

    static String noId(String text) {
        return "is " + InputErrors.quote(text)
                + ", but an id starts with a letter or digit and goes on with up to 63 of those, -, _ or dots.";
    }

    private void lanes() {
        List<String> lanes = scenario.road().lanes();
        for (VehicleSpec vehicle : scenario.vehicles()) {
            if (!lanes.contains(vehicle.lane())) {
                refuse(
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

    private void topology() {
        if (scenario.topology() instanceof Topologies.Explicit explicit) {
            explicit.listens().forEach((listener, senders) -> {
                Stream.concat(Stream.of(listener), senders.stream())
                        .filter(id -> !vehicleIds.contains(id))
                        .forEach(id -> refuse(
                                explicit,
                                "listens",
                                "names " + InputErrors.quote(id) + ", which is no vehicle. "
                                        + SpellingHint.hint(id, "", vehicleIds)));
                if (senders.contains(listener)) {
                    refuse(
                            explicit,
                            "listens",
                            "has " + InputErrors.quote(listener) + " listen to itself. Take it out of its own list.");
                }
            });
        }
    }

    private void overlaps() {
        var lastByLane = new HashMap<String, VehicleSpec>();
        Set<String> present = scenario.roster().stream().map(Sighting::id).collect(Collectors.toSet());
        scenario.vehicles().stream()
                .filter(vehicle -> present.contains(vehicle.id()))
                .sorted(Comparator.comparingDouble(vehicle -> -vehicle.positionM()))
                .forEach(vehicle -> {
                    VehicleSpec ahead =
                            lastByLane.put(vehicle.startState(scenario.road()).lane(), vehicle);
                    if (ahead != null && ahead.positionM() - ahead.lengthM() < vehicle.positionM() - 1e-9) {
                        refuse(
                                vehicle,
                                "position",
                                "puts %s inside %s at the start. A position is the front bumper, so write %s or less."
                                        .formatted(
                                                vehicle.id(),
                                                ahead.id(),
                                                Dimension.LENGTH.format(ahead.positionM() - ahead.lengthM())));
                    }
                });
    }

    private void size() {
        List<Topology.Member> order = VirtualOrder.of(scenario.roster());
        boolean byRadio = Briefing.of(scenario).ordersByRadio();
        long links = 0;
        for (int index = 0; index < order.size(); index++) {
            long neighbours = Math.min(
                    order.size(),
                    scenario.topology()
                            .listensTo(index, order)
                            .filter(other -> scenario.road().closed() || (other >= 0 && other < order.size()))
                            .count());
            links += neighbours;
            if (links > MOST_LINKS) {
                refuse(
                        scenario,
                        "topology",
                        "makes more than the limit of 5 million links. Use a narrower one, such as {ahead: 5}.");
                return;
            }
            if (byRadio && neighbours > MOST_NEIGHBOURS_IN_ORDER) {
                refuse(
                        scenario,
                        "topology",
                        "gives " + order.get(index).id() + " more than " + MOST_NEIGHBOURS_IN_ORDER
                                + " neighbours, so its order could pass the limit of 256 KB for a radio message."
                                + " Use a narrower one, such as {ahead: 5}.");
                return;
            }
        }
    }

    private void refuse(Object owner, String key, String complaint) {
        Location origin = binder.originOf(owner, key);
        problems.add(origin, origin.path() + " " + complaint);
    }
}
