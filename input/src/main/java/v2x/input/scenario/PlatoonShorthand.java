package v2x.input.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.AddedKey;
import v2x.core.config.Key;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;
import v2x.input.config.ConfigBinder;
import v2x.input.config.Distribution;
import v2x.input.config.InputErrors;
import v2x.input.config.RecordKeys;
import v2x.input.config.TypeCatalogue;
import v2x.input.config.YamlValue;
import v2x.input.config.YamlValue.Fields;

/** The section {@code platoon}, which stands for a row of vehicles, or a list of such rows. Its other keys are those of each vehicle. */
public record PlatoonShorthand(
        @Key(value = "size", min = 1, max = 100_000, doc = "how many vehicles")
        int size,

        @Key(
                value = "prefix",
                fallback = "v",
                doc = "ids are this and a number, from 1 at the front; a, b and so on in a list")
        String prefix,

        @Key(value = "position", unit = Dimension.LENGTH, fallback = "0m", doc = "where the leader starts")
        double positionM,

        @Key(
                value = "gap",
                unit = Dimension.LENGTH,
                fallback = Key.ABSENT,
                min = 0,
                doc = "bumper to bumper; the steady gap if left out")
        @Nullable
        Double gapM,

        @AddedKey
        @Key(
                value = "behind",
                unit = Dimension.LENGTH,
                fallback = Key.ABSENT,
                min = 0,
                max = 1e9,
                doc = "in a list, the gap to the platoon before it, in place of a position")
        @Nullable
        Double behindM) {
    static final String KEY = "platoon";
    private static final String LEADER = "leader";
    private static final String BEHIND = "behind";
    private static final int MOST_VEHICLES = 100_000;

    /** A platoon's vehicles, and where its last one ends. */
    private record PlacedPlatoon(List<YamlValue> vehicles, double rearM) {}

    /**
     * The document with the platoon's vehicles at the head of its list.
     *
     * @param lengthsM the lengths that single vehicles will be given, by id
     */
    static Fields expand(Fields document, Map<String, Double> lengthsM, ConfigBinder binder, InputErrors problems) {
        YamlValue written = document.get(KEY);
        if (written == null) {
            return document;
        }
        boolean several = written instanceof YamlValue.Items;
        List<YamlValue> entries = written instanceof YamlValue.Items list ? list.items() : List.of(written);
        var vehicles = new ArrayList<YamlValue>();
        Double rearM = null;
        for (int index = 0; index < entries.size() && vehicles.size() <= MOST_VEHICLES; index++) {
            Fields section = entries.get(index).asSection("size");
            PlacedPlatoon placed =
                    expandOne(document, several ? named(section, index) : section, rearM, lengthsM, binder, problems);
            vehicles.addAll(placed.vehicles());
            rearM = placed.rearM();
        }
        if (vehicles.size() > MOST_VEHICLES) {
            throw new InputException(written.origin() + ": the platoons have more than the limit of 100,000 vehicles.");
        }
        return prepend(document.without(KEY), vehicles, written.origin());
    }

    /** In a list, a platoon's prefix is a, b and so on, and is its name too, unless it says otherwise. */
    private static Fields named(Fields section, int index) {
        String usual = index < 26 ? Character.toString('a' + index) : "p" + (index + 1) + "-";
        Fields prefixed = section.get("prefix") == null ? section.withText("prefix", usual) : section;
        return section.get(KEY) == null
                ? prefixed.withText(KEY, Objects.requireNonNullElse(prefixed.text("prefix"), usual))
                : prefixed;
    }

    /** {@code rearM} is where the platoon before it ends, if there is one. */
    private static PlacedPlatoon expandOne(
            Fields document,
            Fields section,
            @Nullable Double rearM,
            Map<String, Double> lengthsM,
            ConfigBinder binder,
            InputErrors problems) {
        var otherKeys = new ArrayList<>(RecordKeys.of(VehicleSpec.class).names());
        otherKeys.remove("id");
        otherKeys.add(LEADER);
        YamlValue drawnGap = Distribution.isOne(section.get("gap")) ? section.get("gap") : null;
        PlatoonShorthand platoon =
                binder.bind(PlatoonShorthand.class, drawnGap == null ? section : section.without("gap"), otherKeys);

        var shared =
                new LinkedHashMap<>(section.without("position").without(LEADER).fields());
        shared.keySet().removeIf(key -> !otherKeys.contains(key.toLowerCase(Locale.ROOT)));
        var follower = new Fields(section.origin(), shared);
        YamlValue own = section.get(LEADER);
        if (own != null && !(own instanceof Fields)) {
            problems.add(own.origin(), "platoon.leader must be a vehicle's keys, as in {controller: sine}.");
        }
        Fields cruising = follower.with("controller", new YamlValue.Text(section.origin(), "cruise"));
        Fields leader = section.section(LEADER).over(cruising);

        if (platoon == null) {
            platoon = new PlatoonShorthand(1, Objects.requireNonNullElse(section.text(KEY), "v"), 0, 0.0, null);
        }
        follower = StartSpeeds.behind(withId(leader, platoon.id(leader, 1)), follower, document, binder.silent());
        checkPlace(section, rearM == null, problems);
        double frontM = rearM == null || platoon.behindM == null ? platoon.positionM : rearM - platoon.behindM;
        return platoon.place(document, leader, follower, frontM, drawnGap, lengthsM, binder, problems);
    }

    private static void checkPlace(Fields section, boolean first, InputErrors problems) {
        YamlValue behind = section.get(BEHIND);
        if (behind != null && first) {
            problems.add(
                    behind.origin(),
                    behind.origin().path() + " needs a platoon before it in a list. Write position instead.");
        } else if (behind != null && section.get("position") != null) {
            problems.add(
                    behind.origin(),
                    section.origin().path() + " has both behind and position. Leave out one of the two.");
        } else if (!first && Stream.of(BEHIND, "position", "lane", "route").allMatch(key -> section.get(key) == null)) {
            problems.add(
                    section.origin(),
                    section.origin().path() + " needs a place of its own. Add behind: 300m, or a position.");
        }
    }

    /** The document with these vehicles at the head of its list. */
    static Fields prepend(Fields document, List<YamlValue> first, YamlValue.Location origin) {
        var vehicles = new ArrayList<>(first);
        if (document.get("vehicles") instanceof YamlValue.Items others) {
            vehicles.addAll(others.items());
        }
        return document.with(
                "vehicles",
                new YamlValue.Items(new YamlValue.Location(origin.source(), origin.line(), "vehicles"), vehicles));
    }

    private PlacedPlatoon place(
            Fields document,
            Fields leader,
            Fields follower,
            double frontM,
            @Nullable YamlValue drawnGap,
            Map<String, Double> lengthsM,
            ConfigBinder binder,
            InputErrors problems) {
        ConfigBinder silent = binder.silent();
        boolean eachDraws = Distribution.isWithin(withDefaults(document, follower));
        VehicleSpec ahead = sample(document, withId(leader, id(leader, 1)), silent);
        VehicleSpec rest = sample(document, follower, silent);
        var sensors = requireNonNull(
                silent.bindAt("sensors", Scenario.Sensors.class, document.section("sensors"), List.of()));
        // A mistake in the keys is reported as itself, and not as the lack of a gap.
        boolean sound = !problems.concern(KEY) && silent.isSound(VehicleSpec.class, withDefaults(document, follower));
        var vehicles = new ArrayList<YamlValue>();
        double atM = frontM;
        double lengthAheadM = 0;
        for (int number = 1; number <= size; number++) {
            Fields keys = number == 1 ? leader : follower;
            String id = id(keys, number);
            if (number > 1) {
                rest = eachDraws ? sample(document, withId(keys, id), binder.silent()) : rest;
                Double ownGapM = drawnGap == null ? gapM : drawGapM(drawnGap, id, binder);
                OptionalDouble steadyM =
                        ownGapM == null ? steadyGapM(rest, ahead, lengthAheadM, sensors) : OptionalDouble.of(ownGapM);
                if (steadyM.isEmpty() && sound) {
                    problems.add(
                            follower.origin(),
                            "platoon needs a gap, because the controller "
                                    + TypeCatalogue.nameOf(rest.controller().getClass())
                                    + " has no steady one. Add gap: 20m, or choose a controller such as path-cacc.");
                }
                atM -= lengthAheadM + steadyM.orElse(0);
                ahead = rest;
            }
            vehicles.add(placed(keys, id, atM));
            lengthAheadM = lengthsM.getOrDefault(id, ahead.lengthM());
        }
        return new PlacedPlatoon(vehicles, atM - lengthAheadM);
    }

    private String id(Fields keys, int number) {
        return Objects.requireNonNullElse(keys.text("id"), prefix + number);
    }

    /** The gap ahead of one follower, which draws it like a key of its own. */
    private static @Nullable Double drawGapM(YamlValue gap, String id, ConfigBinder binder) {
        Fields keys = new Fields(gap.origin(), Map.of("gap", gap)).withText("size", "1");
        PlatoonShorthand own = binder.bindAt("vehicles." + id, PlatoonShorthand.class, keys, List.of());
        return requireNonNull(own).gapM();
    }

    static Fields withId(Fields vehicle, String id) {
        return vehicle.with("id", new YamlValue.Text(vehicle.origin(), id));
    }

    static Fields placed(Fields vehicle, String id, double positionM) {
        return withId(vehicle, id).withText("position", metres(positionM));
    }

    /** To the nanometre, which hides the rounding errors of a sum of gaps. */
    static String metres(double lengthM) {
        return Dimension.LENGTH.format(Math.rint(lengthM * 1e9) / 1e9);
    }

    /** The vehicle that these keys and the defaults give, with the draws of its id if it has one. */
    static VehicleSpec sample(Fields document, Fields keys, ConfigBinder silent) {
        return requireNonNull(silent.bindAt(
                "vehicles." + keys.text("id"), VehicleSpec.class, withDefaults(document, keys), List.of()));
    }

    /** A vehicle's keys over the defaults, with an id. */
    static Fields withDefaults(Fields document, Fields keys) {
        return keys.over(document.section("defaults")).with("id", new YamlValue.Text(keys.origin(), "sample"));
    }

    /** The law's steady gap, or the guard's if that is longer: starting inside it would set off hard braking. */
    private static OptionalDouble steadyGapM(
            VehicleSpec own, VehicleSpec ahead, double lengthAheadM, Scenario.Sensors sensors) {
        OptionalDouble lawM = own.controller().steadyGapM(own.speedMps(), lengthAheadM);
        if (lawM.isEmpty() || !own.guard()) {
            return lawM;
        }
        double speedMps = own.speedMps();
        double reactionS = own.lagS()
                + Objects.requireNonNullElse(own.deadTimeS(), 0.0)
                + (double) sensors.period().plus(sensors.latency()).toNanos() / 1e9;
        double weakerBrakesM =
                Math.max(0, speedMps * speedMps / 2 * (1 / own.maxBrakeMps2() - 1 / ahead.maxBrakeMps2()));
        return OptionalDouble.of(Math.max(
                lawM.getAsDouble(),
                reactionS * speedMps + weakerBrakesM + VehicleSpec.GUARD_MARGIN_M + sensors.worstErrorM()));
    }
}
