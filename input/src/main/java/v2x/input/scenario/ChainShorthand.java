package v2x.input.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;
import v2x.input.config.ConfigBinder;
import v2x.input.config.InputErrors;
import v2x.input.config.TypeCatalogue;
import v2x.input.config.YamlValue;
import v2x.input.config.YamlValue.Fields;
import v2x.input.scenario.ChainSection.VehicleRole;

/** Writes a {@link ChainSection} out as vehicles at their steady gaps, a topology, and the length of its ring. */
final class ChainShorthand {
    static final String KEY = "chain";
    private static final String LEADER = "leader";
    private static final String HUMAN = "human";
    private static final String AUTOMATED = "automated";

    /** A vehicle's keys as written, and what they come to with the defaults. */
    private record VehicleTemplate(Fields keys, VehicleSpec spec) {}

    private final Fields document;
    private final Fields section;
    private final ChainSection chain;
    private final InputErrors problems;
    private final @Nullable Fields ring;
    private final VehicleRole[] roles;
    private final List<VehicleTemplate> kinds;

    /** The document with the chain's vehicles at the head of its list. {@code quiet} notes no mistakes. */
    static Fields expand(Fields document, ConfigBinder binder, ConfigBinder quiet, InputErrors problems) {
        YamlValue written = requireNonNull(document.get(KEY));
        Fields section =
                written instanceof Fields fields ? fields : new Fields(written.origin(), Map.of("size", written));
        ChainSection chain = binder.bind(ChainSection.class, section, List.of(LEADER, HUMAN, AUTOMATED));
        // A stand-in lets the other checks speak too.
        ChainSection usable = chain == null
                ? new ChainSection(2, List.of(), List.of(), new ChainSection.Penetration(0, 0), 1, null)
                : chain;
        return new ChainShorthand(document, section, usable, binder, quiet, problems).expanded();
    }

    private ChainShorthand(
            Fields document,
            Fields section,
            ChainSection chain,
            ConfigBinder binder,
            ConfigBinder quiet,
            InputErrors problems) {
        this.document = document;
        this.section = section;
        this.chain = chain;
        this.problems = problems;
        YamlValue road = document.get("road");
        Fields typed = road instanceof YamlValue.Text word
                ? new Fields(word.origin(), Map.of("type", word))
                : road instanceof Fields fields ? fields : null;
        ring = typed != null
                        && "ring"
                                .equalsIgnoreCase(
                                        String.valueOf(typed.text("type")).strip())
                ? typed
                : null;

        boolean led = ring == null || section.get(LEADER) != null;
        roles = chain.roles(
                Dimension.NUMBER
                        .parse(String.valueOf(document.text("seed")))
                        .map(Number::longValue)
                        .orElse(1L),
                led);
        VehicleTemplate leader = kind(LEADER, "cruise", binder, quiet);
        VehicleTemplate human = kind(HUMAN, "ovm", binder, quiet);
        VehicleTemplate automated = kind(AUTOMATED, "atc", binder, quiet);
        kinds = IntStream.range(0, chain.size())
                .mapToObj(
                        place -> roles[place] == VehicleRole.AUTOMATED ? automated : place == 0 && led ? leader : human)
                .toList();
    }

    private VehicleTemplate kind(String key, String controller, ConfigBinder binder, ConfigBinder quiet) {
        var keys = new Fields(
                section.origin().child(key), Map.of("controller", new YamlValue.Text(section.origin(), controller)));
        YamlValue own = section.get(key);
        if (own instanceof Fields given) {
            for (String placed : List.of("id", "position")) {
                if (given.get(placed) instanceof YamlValue.Text value) {
                    problems.add(
                            value.origin(),
                            "the chain sets each " + placed + " itself. Take "
                                    + value.origin().path() + " away.");
                }
            }
            keys = (Fields) Overrides.merge(keys, given);
            // A kind that no place has must still be right, or a sweep over penetration would fail half way.
            binder.bind(VehicleSpec.class, PlatoonShorthand.filled(document, keys), List.of());
        } else if (own != null) {
            problems.add(
                    own.origin(),
                    "chain." + key + " must be a vehicle's keys, as in {controller: " + controller + "}.");
        }
        return new VehicleTemplate(keys, PlatoonShorthand.sample(document, keys, quiet));
    }

    private Fields expanded() {
        int size = chain.size();
        // Front to front, to the vehicle ahead.
        double[] spacingsM = IntStream.range(0, size)
                .mapToDouble(place -> place == 0 && ring == null ? 0 : steadySpacingM(place))
                .toArray();
        Fields result = document.without(KEY);
        double slackM = 0;
        if (ring != null) {
            double steadyM = IntStream.range(0, size)
                    .mapToDouble(place -> spacingsM[place])
                    .sum();
            Fields road = ring.get("length") == null
                    ? ring.with("length", metres(ring.origin().child("length"), steadyM))
                    : ring;
            slackM = Dimension.LENGTH
                    .parse(String.valueOf(road.text("length")))
                    .map(lapM -> (lapM.doubleValue() - steadyM) / size)
                    .orElse(0.0);
            if (IntStream.range(0, size)
                                    .mapToDouble(place -> spacingsM[place] - lengthAheadM(place))
                                    .min()
                                    .orElseThrow()
                            + slackM
                    < 0) {
                problems.add(
                        road.origin(),
                        "the ring is too short for a chain of " + size
                                + ". Lengthen the ring, or leave road.length out.");
            }
            result = result.with("road", road);
        }
        var vehicles = new ArrayList<YamlValue>();
        var listens = new LinkedHashMap<String, List<String>>();
        double atM = 0;
        for (int place = 0; place < size; place++) {
            atM -= place == 0 ? 0 : spacingsM[place] + slackM;
            vehicles.add(vehicle(place, atM));
            List<String> sources = roles[place] != VehicleRole.AUTOMATED
                    ? List.of()
                    : chain.sources(place, kinds.get(place).spec().controller(), roles, ring != null)
                            .mapToObj(ChainShorthand::id)
                            .toList();
            if (!sources.isEmpty()) {
                listens.put(id(place), sources);
            }
        }
        if (document.get("topology") == null) {
            result = result.with("topology", YamlValue.of(Map.of("listens", listens), section.origin()));
        }
        return PlatoonShorthand.prepend(result, vehicles, section.origin());
    }

    private double steadySpacingM(int place) {
        VehicleSpec own = kinds.get(place).spec();
        double lengthAheadM = lengthAheadM(place);
        OptionalDouble gapM = own.controller().steadyGapM(own.speedMps(), lengthAheadM);
        if (gapM.isEmpty() && place == 0) {
            // A leader on a ring keeps no gap of its own, so it starts with its follower's.
            return steadySpacingM(1);
        }
        if (gapM.isEmpty()) {
            problems.add(
                    kinds.get(place).keys().origin(),
                    "a chain starts at steady gaps, but the controller "
                            + TypeCatalogue.nameOf(own.controller().getClass())
                            + " has none. Choose one such as ovm or atc.");
        }
        return lengthAheadM + gapM.orElse(0);
    }

    private double lengthAheadM(int place) {
        return kinds.get(Math.floorMod(place - 1, chain.size())).spec().lengthM();
    }

    private Fields vehicle(int place, double atM) {
        VehicleTemplate kind = kinds.get(place);
        YamlValue.Location origin = kind.keys().origin();
        Fields keys = kind.keys()
                .with("id", new YamlValue.Text(origin, id(place)))
                .with("position", metres(origin.child("position"), atM));
        if (roles[place] != VehicleRole.AUTOMATED && keys.get("radio") == null) {
            keys = keys.with(
                    "radio", new YamlValue.Text(origin, roles[place] == VehicleRole.CONNECTED ? "send-only" : "none"));
        }
        double kickMps = chain.kickMps(place);
        return kickMps == 0
                ? keys
                : keys.with(
                        "speed",
                        new YamlValue.Text(
                                origin.child("speed"),
                                Dimension.SPEED.format(Math.max(0, kind.spec().speedMps() + kickMps))));
    }

    private static String id(int place) {
        return "v" + place;
    }

    private static YamlValue metres(YamlValue.Location origin, double lengthM) {
        return new YamlValue.Text(origin, Dimension.LENGTH.format(Math.rint(lengthM * 1e9) / 1e9));
    }
}
