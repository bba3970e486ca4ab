package v2x.core.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Binder;
import v2x.core.config.Catalogue;
import v2x.core.config.Problems;
import v2x.core.config.Value;
import v2x.core.config.Value.Fields;
import v2x.core.scenario.Chain.Role;
import v2x.core.units.Dimension;

/** Writes a {@link Chain} out as vehicles at their steady gaps, a topology, and the length of its ring. */
final class ChainShorthand {
    static final String KEY = "chain";
    private static final String LEADER = "leader";
    private static final String HUMAN = "human";
    private static final String AUTOMATED = "automated";

    /** A vehicle's keys as written, and what they come to with the defaults. */
    private record Kind(Fields keys, VehicleSpec spec) {}

    private final Fields document;
    private final Fields section;
    private final Chain chain;
    private final Problems problems;
    private final @Nullable Fields ring;
    private final Role[] roles;
    private final List<Kind> kinds;

    /** The document with the chain's vehicles at the head of its list. {@code quiet} notes no mistakes. */
    static Fields expand(Fields document, Binder binder, Binder quiet, Problems problems) {
        Value written = requireNonNull(document.get(KEY));
        Fields section =
                written instanceof Fields fields ? fields : new Fields(written.origin(), Map.of("size", written));
        Chain chain = binder.bind(Chain.class, section, List.of(LEADER, HUMAN, AUTOMATED));
        // A stand-in lets the other checks speak too.
        Chain usable = chain == null ? new Chain(2, List.of(), List.of(), new Chain.Penetration(0, 0), 1, null) : chain;
        return new ChainShorthand(document, section, usable, binder, quiet, problems).expanded();
    }

    private ChainShorthand(
            Fields document, Fields section, Chain chain, Binder binder, Binder quiet, Problems problems) {
        this.document = document;
        this.section = section;
        this.chain = chain;
        this.problems = problems;
        Value road = document.get("road");
        Fields typed = road instanceof Value.Text word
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
        Kind leader = kind(LEADER, "cruise", binder, quiet);
        Kind human = kind(HUMAN, "ovm", binder, quiet);
        Kind automated = kind(AUTOMATED, "atc", binder, quiet);
        kinds = IntStream.range(0, chain.size())
                .mapToObj(place -> roles[place] == Role.AUTOMATED ? automated : place == 0 && led ? leader : human)
                .toList();
    }

    private Kind kind(String key, String controller, Binder binder, Binder quiet) {
        var keys = new Fields(
                section.origin().child(key), Map.of("controller", new Value.Text(section.origin(), controller)));
        Value own = section.get(key);
        if (own instanceof Fields given) {
            for (String placed : List.of("id", "position")) {
                if (given.get(placed) instanceof Value.Text value) {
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
        return new Kind(keys, PlatoonShorthand.sample(document, keys, quiet));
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
        var vehicles = new ArrayList<Value>();
        var listens = new LinkedHashMap<String, List<String>>();
        double atM = 0;
        for (int place = 0; place < size; place++) {
            atM -= place == 0 ? 0 : spacingsM[place] + slackM;
            vehicles.add(vehicle(place, atM));
            List<String> sources = roles[place] != Role.AUTOMATED
                    ? List.of()
                    : chain.sources(place, kinds.get(place).spec().controller(), roles, ring != null)
                            .mapToObj(ChainShorthand::id)
                            .toList();
            if (!sources.isEmpty()) {
                listens.put(id(place), sources);
            }
        }
        if (document.get("topology") == null) {
            result = result.with("topology", Value.of(Map.of("listens", listens), section.origin()));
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
                            + Catalogue.nameOf(own.controller().getClass())
                            + " has none. Choose one such as ovm or atc.");
        }
        return lengthAheadM + gapM.orElse(0);
    }

    private double lengthAheadM(int place) {
        return kinds.get(Math.floorMod(place - 1, chain.size())).spec().lengthM();
    }

    private Fields vehicle(int place, double atM) {
        Kind kind = kinds.get(place);
        Value.Origin origin = kind.keys().origin();
        Fields keys = kind.keys()
                .with("id", new Value.Text(origin, id(place)))
                .with("position", metres(origin.child("position"), atM));
        if (roles[place] != Role.AUTOMATED && keys.get("radio") == null) {
            keys = keys.with("radio", new Value.Text(origin, roles[place] == Role.CONNECTED ? "send-only" : "none"));
        }
        double kickMps = chain.kickMps(place);
        return kickMps == 0
                ? keys
                : keys.with(
                        "speed",
                        new Value.Text(
                                origin.child("speed"),
                                Dimension.SPEED.format(Math.max(0, kind.spec().speedMps() + kickMps))));
    }

    private static String id(int place) {
        return "v" + place;
    }

    private static Value metres(Value.Origin origin, double lengthM) {
        return new Value.Text(origin, Dimension.LENGTH.format(Math.rint(lengthM * 1e9) / 1e9));
    }
}
