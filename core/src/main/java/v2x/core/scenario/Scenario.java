package v2x.core.scenario;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import v2x.core.config.Key;
import v2x.core.message.Sighting;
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

        @Key(value = "tick", fallback = "10ms", positive = true, doc = "the step of dynamics and control")
        Duration tick,

        @Key(value = "seed", fallback = "1", doc = "decides every loss and delay")
        long seed,

        @Key(value = "road", fallback = "straight", doc = "the road")
        Road road,

        @Key(value = "topology", fallback = "predecessor", doc = "who listens to whom")
        Topology topology,

        @Key(value = "network", fallback = "{}", doc = "the radio channel")
        Network network,

        @Key(value = "sensors", fallback = "{}", doc = "the vehicles' sensors")
        Sensors sensors,

        @Key(value = "record", fallback = "{}", doc = "what the monitor writes")
        Recording recording,

        @Key(value = "vehicles", fallback = "[]", doc = "the vehicles; at least one")
        List<VehicleSpec> vehicles,

        @Key(value = "rsus", fallback = "[]", doc = "the roadside units")
        List<RsuSpec> rsus) {
    public static final int FORMAT = 1;

    public record Sensors(
            @Key(value = "period", fallback = "100ms", positive = true, doc = "the time between samples")
            Duration period,

            @Key(value = "range", unit = Dimension.LENGTH, fallback = "150m", positive = true, doc = "how far they see")
            double rangeM) {}

    public record Recording(
            @Key(
                    value = "period",
                    fallback = "100ms",
                    positive = true,
                    doc = "the time between rows of trajectories.csv")
            Duration period) {}

    /** Vehicles, then roadside units. Frames and digests list nodes in this order. */
    public List<NodeSpec> nodes() {
        return Stream.<NodeSpec>concat(vehicles.stream(), rsus.stream()).toList();
    }

    /** The same settings with only some of the nodes. */
    public Scenario only(Set<String> ids) {
        return new Scenario(
                version,
                name,
                duration,
                tick,
                seed,
                road,
                topology,
                network,
                sensors,
                recording,
                vehicles.stream().filter(vehicle -> ids.contains(vehicle.id())).toList(),
                rsus.stream().filter(rsu -> ids.contains(rsu.id())).toList());
    }

    /** Every vehicle's state at time zero. */
    public List<Sighting> roster() {
        return vehicles.stream()
                .map(vehicle -> new Sighting(vehicle.id(), 0, vehicle.startState(road)))
                .toList();
    }

    /** What the user should know about how the scenario was understood. */
    public List<String> notes() {
        return vehicles.stream()
                .flatMap(vehicle -> vehicle.controller().notes().stream())
                .distinct()
                .toList();
    }
}
