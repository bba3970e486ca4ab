package v2x.core.scenario;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.Dice;
import v2x.core.channel.RadioModel;
import v2x.core.channel.Seeds;
import v2x.core.config.AddedKey;
import v2x.core.config.DataFile;
import v2x.core.config.Key;
import v2x.core.driving.OutsideStation;
import v2x.core.earth.Origin;
import v2x.core.message.Order;
import v2x.core.message.Sighting;
import v2x.core.road.Merge;
import v2x.core.road.Road;
import v2x.core.topology.Topology;
import v2x.core.units.Dimension;

/** A whole experiment, with every default filled in. */
public record Scenario(
        @Key(value = "version", fallback = "1", min = 1, doc = "the scenario format")
        int version,

        @Key(value = "name", fallback = "scenario", doc = "the run's title; a file's name by default")
        String name,

        @Key(value = "duration", positive = true, doc = "how long to simulate, such as 60s")
        Duration duration,

        @Key(
                value = "tick",
                unit = Dimension.PERIOD,
                fallback = "10ms",
                positive = true,
                doc = "the step of dynamics and control")
        Duration tick,

        @Key(value = "seed", fallback = "1", doc = "decides every loss and delay, and each distribution's draw")
        long seed,

        @Key(value = "road", fallback = "straight", doc = "the road")
        Road road,

        @Key(value = "origin", fallback = Key.ABSENT, doc = "where the map lies on the Earth, for CAMs and GeoJSON")
        @Nullable
        Origin origin,

        @Key(value = "topology", fallback = "predecessor", doc = "who listens to whom")
        Topology topology,

        @Key(value = "network", fallback = "{}", doc = "the radio channel")
        Network network,

        @Key(value = "sensors", fallback = "{}", doc = "the vehicles' sensors")
        Sensors sensors,

        @Key(value = "record", fallback = "{}", doc = "what the monitor writes")
        Recording recording,

        @Key(value = "params", fallback = Key.ABSENT, doc = "free keys for controllers of your own") @Nullable
        Map<String, Object> params,

        @Key(value = "vehicles", fallback = "[]", doc = "the vehicles; at least one, unless there is demand")
        List<VehicleSpec> vehicles,

        @Key(value = "demand", fallback = Key.ABSENT, doc = "vehicles that keep arriving") @Nullable
        Demand demand,

        @Key(value = "traffic", fallback = "{}", doc = "how the traffic figures are taken")
        Survey survey,

        @Key(value = "rsus", fallback = "[]", doc = "the roadside units")
        List<RsuSpec> rsus,

        @Key(value = "events", fallback = "[]", doc = "what happens to links and vehicles, and when")
        List<Event> events,

        @AddedKey
        @Key(value = "networks", fallback = Key.ABSENT, doc = "cellular networks beside the direct link, by name")
        @Nullable
        Map<String, CellularNetwork> networks,

        @AddedKey
        @Key(value = "apps", fallback = Key.ABSENT, doc = "MQTT endpoints on nodes, for unmodified applications")
        @Nullable
        List<AppSpec> apps,

        @AddedKey
        @Key(
                value = "app_messages",
                fallback = Key.ABSENT,
                doc = "a recording of what applications published, which then takes their place")
        @Nullable
        DataFile appMessages,

        @AddedKey
        @Key(value = "handover", fallback = Key.ABSENT, doc = "how vehicles choose among the RSUs that have a range")
        @Nullable
        HandoverSettings handover,

        @AddedKey @Key(value = "backhaul", fallback = Key.ABSENT, doc = "the wired links between the RSUs") @Nullable
        LinkSettings backhaul,

        @AddedKey
        @Key(
                value = "reseed",
                fallback = Key.ABSENT,
                doc = "other seeds from given times on, as in the failures that v2x risk saves")
        @Nullable
        List<Reseed> reseed,

        @AddedKey @Key(value = "view", fallback = Key.ABSENT, doc = "how the live page presents the run") @Nullable
        ViewSettings view,

        @AddedKey
        @Key(
                value = "variants",
                fallback = Key.ABSENT,
                doc = "by type, the keys in which its arriving vehicles differ; each takes one entry")
        @Nullable
        Map<String, List<VehicleSpec>> variants) {
    /** The newest scenario {@code version} that this v2x reads. */
    public static final int FORMAT = 1;

    /** With the keys of release 0.1.0. */
    public Scenario(
            int version,
            String name,
            Duration duration,
            Duration tick,
            long seed,
            Road road,
            @Nullable Origin origin,
            Topology topology,
            Network network,
            Sensors sensors,
            Recording recording,
            @Nullable Map<String, Object> params,
            List<VehicleSpec> vehicles,
            @Nullable Demand demand,
            Survey survey,
            List<RsuSpec> rsus,
            List<Event> events) {
        this(
                version, name, duration, tick, seed, road, origin, topology, network, sensors, recording, params,
                vehicles, demand, survey, rsus, events, null, null, null, null, null, null, null, null);
    }

    /** The period, range and errors of every vehicle's sensors. */
    public record Sensors(
            @Key(
                    value = "period",
                    unit = Dimension.PERIOD,
                    fallback = "100ms",
                    positive = true,
                    doc = "the time between samples")
            Duration period,

            @Key(value = "range", unit = Dimension.LENGTH, fallback = "150m", positive = true, doc = "how far they see")
            double rangeM,

            @Key(
                    value = "latency",
                    fallback = "0ms",
                    needsUnit = true,
                    max = 10,
                    doc = "how old a sample is when it arrives; a whole number of periods")
            Duration latency,

            @Key(
                    value = "noise",
                    unit = Dimension.LENGTH,
                    fallback = "0m",
                    min = 0,
                    doc = "the deviation of a measured position")
            double noiseM,

            @Key(
                    value = "speed_noise",
                    unit = Dimension.SPEED,
                    fallback = "0m/s",
                    min = 0,
                    doc = "the deviation of a measured speed")
            double speedNoiseMps) {
        /** Noise is normal, but cut off at so many deviations, so that a guard can allow for it. */
        public static final double NOISE_LIMIT = 3;

        /** The most that noise can move a measured position. */
        public double worstErrorM() {
            return NOISE_LIMIT * noiseM;
        }
    }

    /** How often results are written. */
    public record Recording(
            @Key(
                    value = "period",
                    unit = Dimension.PERIOD,
                    fallback = "100ms",
                    positive = true,
                    doc = "the time between rows of trajectories.csv")
            Duration period) {}

    /** Vehicles, then roadside units. Frames and digests list nodes in this order. */
    public List<NodeSpec> nodes() {
        return Stream.<NodeSpec>concat(vehicles.stream(), rsus.stream()).toList();
    }

    /** The listed vehicles, then the demand's types, then the vehicles of a SUMO road's rules. */
    public List<VehicleSpec> vehiclesAndTypes() {
        List<VehicleSpec> types = arrivingTypes();
        return types.isEmpty()
                ? vehicles
                : Stream.concat(vehicles.stream(), types.stream()).toList();
    }

    /** What nodes that start during the run are made from: the demand's types, or the vehicles of a SUMO road's rules. */
    public List<VehicleSpec> arrivingTypes() {
        return road instanceof SumoRoad sumo ? sumo.vehicles() : demand == null ? List.of() : demand.types();
    }

    /** {@link #vehiclesAndTypes} and the types' variants, for what must hold of any vehicle of the run. */
    public List<VehicleSpec> possibleVehicles() {
        return variants == null
                ? vehiclesAndTypes()
                : Stream.concat(
                                vehiclesAndTypes().stream(),
                                variants.values().stream().flatMap(List::stream))
                        .toList();
    }

    /** The variant of a type that an arriving vehicle takes, by the seed and its id, or the type if it has none. */
    public VehicleSpec variantOf(VehicleSpec type, String vehicleId) {
        List<VehicleSpec> among = variants == null ? null : variants.get(type.id());
        return among == null || among.isEmpty()
                ? type
                : among.get((int) (Dice.of(seed, vehicleId, "variant").uniform(0) * among.size()));
    }

    /** Whether nodes start and end during the run, by the demand or by a SUMO road's rules. */
    public boolean admitsNodes() {
        return demand != null || (road instanceof SumoRoad sumo && !sumo.nodes().isEmpty());
    }

    /** Where vehicles leave the road, or infinity. */
    public double exitAtM() {
        return demand == null ? road.exitAtM() : demand.exitAtM(road);
    }

    /** Where vehicles are counted for throughput and delay, or infinity. */
    public double countAtM() {
        // Without demand a vehicle leaves within a round, and is never seen past the exit.
        Merge merge = Merge.of(road);
        double mergeAtM = merge == null ? Double.POSITIVE_INFINITY : merge.mergeAtM();
        if (road instanceof SumoRoad sumo && sumo.merge() != null) {
            mergeAtM = sumo.merge().atM();
        }
        return requireNonNullElse(survey.countAtM(), demand == null ? mergeAtM : exitAtM());
    }

    /** Whether demand, or SUMO, could give this id to an arriving vehicle. */
    public boolean expects(String id) {
        if (road instanceof SumoRoad sumo) {
            return !sumo.nodes().isEmpty()
                    && NodeSpec.isId(id)
                    && rsu(id) == null
                    && vehicles.stream().noneMatch(vehicle -> vehicle.id().equals(id));
        }
        return demand != null && demand.gives(id, road);
    }

    /** The same settings with only some of the nodes. */
    public Scenario only(Set<String> ids) {
        return with(nodes().stream().filter(node -> ids.contains(node.id())).toList(), events, appMessages);
    }

    /** What a node may know: the settings and its own entry, with no other node, no events and no recording. */
    public Scenario knownTo(NodeSpec node) {
        return with(List.of(node), List.of(), null);
    }

    private Scenario with(List<NodeSpec> nodes, List<Event> kept, @Nullable DataFile recorded) {
        return new Scenario(
                version,
                name,
                duration,
                tick,
                seed,
                road,
                origin,
                topology,
                network,
                sensors,
                recording,
                params,
                ofType(VehicleSpec.class, nodes),
                demand,
                survey,
                ofType(RsuSpec.class, nodes),
                kept,
                networks,
                apps,
                recorded,
                handover,
                backhaul,
                reseed,
                view,
                variants);
    }

    private static <T> List<T> ofType(Class<T> type, List<NodeSpec> nodes) {
        return List.copyOf(
                nodes.stream().filter(type::isInstance).map(type::cast).toList());
    }

    /** The seed of each tick, by {@code seed} and {@code reseed}. Keep it, since each call makes it anew. */
    public Seeds seeds() {
        var later = new TreeMap<Long, Long>();
        if (reseed != null) {
            reseed.forEach(entry -> later.put(Math.max(1, entry.at().toNanos() / tick.toNanos()), entry.seed()));
        }
        return Seeds.of(seed, tick.toNanos(), later);
    }

    /** {@link Dice#of} for the draws of a run's ticks, which follow {@code reseed}. */
    public Dice dice(String... names) {
        return reseed == null ? Dice.of(seed, names) : seeds().dice(names);
    }

    /** The events in order of time. Simultaneous ones keep the order in which they were written. */
    public List<Event> timeline() {
        return events.stream().sorted(Comparator.comparing(Event::at)).toList();
    }

    /** The key {@code networks}, and empty without it. */
    public Map<String, CellularNetwork> cellularNetworks() {
        return requireNonNullElse(networks, Map.of());
    }

    /** The direct link's name, then those of the cellular networks. */
    public List<String> networkNames() {
        return Stream.concat(Stream.of(Network.DIRECT), cellularNetworks().keySet().stream())
                .toList();
    }

    /** Whether there is neither a cellular network nor a backhaul. */
    public boolean directOnly() {
        return cellularNetworks().isEmpty() && backhaul == null;
    }

    /** The keys of the direct link, of each entry of {@code links}, of each side of a cellular network, and of the backhaul. */
    public Stream<LinkSettings> linkSettings() {
        return Stream.of(
                        Stream.of(network.settings()),
                        network.links().stream().map(Network.LinkRule::settings),
                        cellularNetworks().values().stream().flatMap(cell -> Stream.of(cell.uplink(), cell.downlink())),
                        Stream.ofNullable(backhaul))
                .flatMap(each -> each);
    }

    /**
     * How often a vehicle's program is asked, unless it has a period of its own, and a controller for its messages. A
     * cellular network's delays are mostly shorter than a beacon's period, and would vanish in it.
     */
    public Duration stepPeriod() {
        return cellularNetworks().isEmpty() ? network.beacon().period() : tick;
    }

    /** The roadside unit of this id, if it is one. */
    public @Nullable RsuSpec rsu(String id) {
        for (RsuSpec rsu : rsus) {
            if (rsu.id().equals(id)) {
                return rsu;
            }
        }
        return null;
    }

    /** Whether the channel depends on where the nodes are. */
    public boolean needsPositions() {
        return linkSettings().anyMatch(link -> link.conditions().needsPositions())
                || rsus.stream().anyMatch(rsu -> rsu.rangeM() != null)
                || events.stream()
                        .anyMatch(event -> event.stretch() != null
                                || (event.network() != null && event.network().needsPositions()));
    }

    /** The entries of {@code apps} for each node that they name, in the order of its first mention. */
    public Map<String, List<AppSpec>> appsByNode() {
        var entries = new LinkedHashMap<String, List<AppSpec>>();
        for (AppSpec app : requireNonNullElse(apps, List.<AppSpec>of())) {
            app.nodes()
                    .forEach(node -> entries.computeIfAbsent(node, unused -> new ArrayList<>())
                            .add(app));
        }
        return entries;
    }

    /** Whether applications are to connect, since no recording takes their place. */
    public boolean hasLiveApps() {
        return apps != null && !apps.isEmpty() && appMessages == null;
    }

    /** What {@code network.radio} knows of the run. */
    public RadioModel.RadioSetup radioSetup() {
        return new RadioModel.RadioSetup(
                dice("radio"),
                road,
                network.beacon(),
                tick,
                tick.multipliedBy(Timing.of(this).controlRoundTicks()),
                network.stagger(),
                network.messageBytes());
    }

    /** The state at time zero of every vehicle that is on the road then. */
    public List<Sighting> roster() {
        Set<String> later = events.stream()
                .filter(Event::brings)
                .map(event -> requireNonNull(event.vehicle()))
                .collect(Collectors.toSet());
        return vehicles.stream()
                .filter(vehicle -> !later.contains(vehicle.id()) && OutsideStation.of(vehicle) == null)
                .map(vehicle -> new Sighting(vehicle.id(), 0, vehicle.startState(road)))
                .toList();
    }

    /** Each vehicle's place and neighbours at time zero, by its id and front first. */
    public Map<String, Order> orders() {
        Set<String> silent = vehicles.stream()
                .filter(vehicle -> !vehicle.beacons())
                .map(VehicleSpec::id)
                .collect(Collectors.toSet());
        return VirtualOrder.orders(roster(), VirtualOrder.rowsAtStart(this)::row, silent);
    }

    /** What the user should know about how the scenario was understood. */
    public List<String> notes() {
        Stream<String> channel = linkSettings()
                .flatMap(link -> Stream.ofNullable(link.trace()))
                .flatMap(trace -> trace.samples().notes().stream());
        Stream<String> radio = network.radio() == null ? Stream.of() : network.radio().warnings(radioSetup()).stream();
        return Stream.concat(
                        Stream.concat(channel, radio),
                        possibleVehicles().stream().flatMap(vehicle -> vehicle.controller().notes().stream()))
                .distinct()
                .toList();
    }
}
