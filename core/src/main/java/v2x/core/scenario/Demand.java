package v2x.core.scenario;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Key;
import v2x.core.road.Merge;
import v2x.core.road.Road;
import v2x.core.units.Dimension;

/** Vehicles that keep arriving: they queue off the road, enter when there is room, and leave at its end. */
public record Demand(
        @Key(
                value = "rate",
                unit = Dimension.FLOW,
                fallback = Key.ABSENT,
                min = 0,
                max = MOST_PER_S,
                doc = "Poisson arrivals in each lane that has none of its own")
        @Nullable
        Double ratePerS,

        @Key(value = "lanes", fallback = "{}", doc = "where and when vehicles enter, by lane")
        Map<String, Inflow> lanes,

        @Key(value = "types", fallback = "[]", doc = "the kinds of vehicle, each written like a vehicle")
        List<VehicleSpec> types,

        @Key(
                value = "cav_share",
                unit = Dimension.SHARE,
                fallback = Key.ABSENT,
                doc = "the share of arrivals whose type has a radio")
        @Nullable
        Double cavShare,

        @Key(
                value = "weights",
                fallback = "{}",
                positive = true,
                doc = "how common each type is, by its id; 1 if left out")
        Map<String, Double> weights,

        @Key(
                value = "exit",
                unit = Dimension.LENGTH,
                fallback = Key.ABSENT,
                doc = "where vehicles leave; the road's end, 200m past a merge, or else 1km on")
        @Nullable
        Double exitM,

        @Key(value = "meter", fallback = Key.ABSENT, doc = "a traffic light that lets ramp vehicles go one at a time")
        @Nullable
        Meter meter) {
    /** Far above any lane's flow, and far below a flow per hour that has lost its unit. */
    static final double MOST_PER_S = 10;

    private static final double PAST_MERGE_M = 200;
    private static final double USUAL_LENGTH_M = 1000;
    private static final Inflow USUAL = new Inflow(0, null, null, List.of(), List.of());

    /** One lane's arrivals. */
    public record Inflow(
            @Key(
                    value = "entry",
                    unit = Dimension.LENGTH,
                    fallback = "0m",
                    min = -1e9,
                    max = 1e9,
                    doc = "where vehicles enter")
            double entryM,

            @Key(
                    value = "speed",
                    unit = Dimension.SPEED,
                    fallback = Key.ABSENT,
                    positive = true,
                    max = 1000,
                    doc = "their speed on a free road; the type's if left out")
            @Nullable
            Double speedMps,

            @Key(
                    value = "rate",
                    unit = Dimension.FLOW,
                    fallback = Key.ABSENT,
                    min = 0,
                    max = MOST_PER_S,
                    doc = "Poisson arrivals for the whole run")
            @Nullable
            Double ratePerS,

            @Key(
                    value = "phases",
                    fallback = "[]",
                    doc = "Poisson arrivals at one rate after another, and none after the last")
            List<Phase> phases,

            @Key(value = "arrivals", fallback = "[]", doc = "listed arrivals")
            List<Arrival> arrivals) {
        public Inflow {
            if ((ratePerS == null ? 0 : 1) + (phases.isEmpty() ? 0 : 1) + (arrivals.isEmpty() ? 0 : 1) > 1) {
                throw new IllegalArgumentException("give only one of rate, phases and arrivals.");
            }
        }
    }

    /** A span of time with Poisson arrivals at one rate. */
    public record Phase(
            @Key(value = "duration", positive = true, doc = "how long the phase lasts")
            Duration duration,

            @Key(
                    value = "rate",
                    unit = Dimension.FLOW,
                    min = 0,
                    max = MOST_PER_S,
                    doc = "its mean flow, such as 1600veh/h")
            double ratePerS) {}

    /** One vehicle that arrives at a given time. */
    public record Arrival(
            @Key(value = "at", doc = "when the vehicle joins the queue")
            Duration at,

            @Key(value = "type", fallback = Key.ABSENT, doc = "its type; drawn from the mix if left out") @Nullable
            String type) {}

    /** A ramp meter: a traffic light that admits one vehicle at a time. */
    public record Meter(
            @Key(value = "position", unit = Dimension.LENGTH, doc = "where the stop line is")
            double positionM,

            @Key(value = "inflow", fallback = "{}", doc = "how many vehicles it admits")
            RampInflow inflow) {}

    /** A lane's arrivals, with the defaults for a lane that the scenario does not list. */
    public Inflow inflow(String lane) {
        return lanes.getOrDefault(lane, USUAL);
    }

    /** A lane's Poisson phases. A steady rate is one phase that outlasts any run. */
    public List<Phase> phases(String lane) {
        Inflow inflow = inflow(lane);
        Double steadyPerS = inflow.ratePerS() == null ? ratePerS : inflow.ratePerS();
        return steadyPerS == null
                        || !inflow.phases().isEmpty()
                        || !inflow.arrivals().isEmpty()
                ? inflow.phases()
                : List.of(new Phase(Duration.ofNanos(Long.MAX_VALUE), steadyPerS));
    }

    /** The mean flow that a lane is set to have at a time. Listed arrivals have none. */
    public double nominalPerS(String lane, double timeS) {
        double endS = 0;
        for (Phase phase : phases(lane)) {
            endS += (double) phase.duration().toNanos() / 1e9;
            if (timeS < endS) {
                return phase.ratePerS();
            }
        }
        return 0;
    }

    /** The lanes of a road in which vehicles arrive. */
    public List<String> fedLanes(Road road) {
        return road.lanes().stream()
                .filter(lane ->
                        !phases(lane).isEmpty() || !inflow(lane).arrivals().isEmpty())
                .toList();
    }

    /** Where arriving vehicles leave the road. */
    public double exitAtM(Road road) {
        if (exitM != null) {
            return Math.min(exitM, road.exitAtM());
        }
        if (Double.isFinite(road.exitAtM())) {
            return road.exitAtM();
        }
        Merge merge = Merge.of(road);
        return merge != null
                ? merge.mergeAtM() + PAST_MERGE_M
                : inflow(Road.MAIN).entryM() + USUAL_LENGTH_M;
    }

    /** The type that a uniform draw stands for. With a {@code cav_share}, draws below it are the connected ones. */
    public VehicleSpec typeFor(double uniform) {
        List<VehicleSpec> among = types;
        double draw = uniform;
        if (cavShare != null) {
            boolean connected = uniform < cavShare;
            among = types.stream().filter(type -> type.connected() == connected).toList();
            draw = connected ? uniform / cavShare : (uniform - cavShare) / (1 - cavShare);
        }
        double left = draw * among.stream().mapToDouble(this::weight).sum();
        for (VehicleSpec type : among) {
            left -= weight(type);
            if (left < 0) {
                return type;
            }
        }
        return among.get(among.size() - 1);
    }

    /** The share of drawn arrivals that are of a type. */
    public double shareOf(VehicleSpec type) {
        double ofClass = cavShare == null ? 1 : type.connected() ? cavShare : 1 - cavShare;
        return ofClass
                * weight(type)
                / types.stream()
                        .filter(other -> cavShare == null || other.connected() == type.connected())
                        .mapToDouble(this::weight)
                        .sum();
    }

    private double weight(VehicleSpec type) {
        return weights.getOrDefault(type.id(), 1.0);
    }

    /** The id of a lane's arrival, counted from 1. */
    public static String idOf(String lane, long number) {
        return lane + "-" + number;
    }

    /** Whether an arriving vehicle could get this id. */
    public boolean gives(String id, Road road) {
        return fedLanes(road).stream().anyMatch(lane -> id.matches(Pattern.quote(lane) + "-[1-9][0-9]*"));
    }

    /** One vehicle of a type, at its lane's entry and with the speed that it would have on a free road. */
    public VehicleSpec vehicle(String id, String type, String lane) {
        return vehicle(id, type(type), lane);
    }

    /** The type of this id, which must exist. */
    public VehicleSpec type(String id) {
        return types.stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
    }

    /** The same as {@link #vehicle(String, String, String)}, of a type's variant. */
    public VehicleSpec vehicle(String id, VehicleSpec model, String lane) {
        Inflow inflow = inflow(lane);
        return model.placed(id, lane, inflow.entryM(), requireNonNullElse(inflow.speedMps(), model.speedMps()));
    }
}
