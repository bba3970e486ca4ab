package v2x.input.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.road.Road;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;
import v2x.input.config.ConfigBinder;
import v2x.input.config.Distribution;
import v2x.input.config.InputErrors;
import v2x.input.config.TypeCatalogue;
import v2x.input.config.YamlValue;
import v2x.input.config.YamlValue.Fields;
import v2x.input.scenario.ChainSection.VehicleRole;

/** Expands a {@link ChainSection} into vehicles at their steady gaps, a topology, and the length of its ring. */
final class ChainShorthand {
    static final String KEY = "chain";
    private static final String LEADER = "leader";
    private static final String HUMAN = "human";
    private static final String AUTOMATED = "automated";

    /** The keys of the leader, the humans or the automated vehicles, and the vehicle that they give. */
    private record VehicleTemplate(Fields keys, VehicleSpec spec) {}

    private final Fields document;
    private final Fields section;
    private final ChainSection chain;
    private final Map<String, Double> lengthsM;
    private final InputErrors problems;
    private final ConfigBinder silent;
    private final @Nullable Fields ring;
    private final VehicleRole[] roles;
    private final List<VehicleTemplate> templates;

    /**
     * The document with the chain's vehicles at the head of its list.
     *
     * @param lengthsM the lengths that single vehicles will be given, by id
     */
    static Fields expand(Fields document, Map<String, Double> lengthsM, ConfigBinder binder, InputErrors problems) {
        YamlValue written = document.get(KEY);
        if (written == null) {
            return document;
        }
        Fields section = written.asSection("size");
        ChainSection chain = binder.bind(ChainSection.class, section, List.of(LEADER, HUMAN, AUTOMATED));
        // A placeholder lets the remaining checks run and report too.
        ChainSection usable = chain == null
                ? new ChainSection(2, List.of(), List.of(), new ChainSection.Penetration(0, 0), 1, null)
                : chain;
        return new ChainShorthand(document, section, usable, lengthsM, binder, problems).expanded();
    }

    private ChainShorthand(
            Fields document,
            Fields section,
            ChainSection chain,
            Map<String, Double> lengthsM,
            ConfigBinder binder,
            InputErrors problems) {
        this.document = document;
        this.section = section;
        this.chain = chain;
        this.lengthsM = lengthsM;
        this.problems = problems;
        silent = binder.silent();
        YamlValue written = document.get("road");
        Fields road = written == null ? null : written.asSection("type");
        ring = road != null && String.valueOf(road.text("type")).strip().equalsIgnoreCase("ring") ? road : null;

        boolean hasLeader = ring == null || section.get(LEADER) != null;
        roles = chain.roles(binder.seed(), hasLeader);
        VehicleTemplate leader = drawnAt(0, template(LEADER, "cruise", null, binder));
        VehicleTemplate human = template(HUMAN, "ovm", hasLeader ? leader : null, binder);
        VehicleTemplate automated = template(AUTOMATED, "atc", hasLeader ? leader : null, binder);
        templates = IntStream.range(0, chain.size())
                .mapToObj(place -> drawnAt(
                        place,
                        roles[place] == VehicleRole.AUTOMATED ? automated : place == 0 && hasLeader ? leader : human))
                .toList();
    }

    /** The template with what the vehicle at a place draws, since its gap follows from that. */
    private VehicleTemplate drawnAt(int place, VehicleTemplate template) {
        if (!Distribution.isWithin(template.keys()) && !Distribution.isWithin(document.get("defaults"))) {
            return template;
        }
        Fields keys = PlatoonShorthand.withId(template.keys(), id(place));
        return new VehicleTemplate(keys, PlatoonShorthand.sample(document, keys, silent));
    }

    private VehicleTemplate template(
            String key, String controller, @Nullable VehicleTemplate leader, ConfigBinder binder) {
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
            keys = given.over(keys);
            // An unused template must be valid too, or a sweep over penetration would fail half way.
            binder.forTemplates().bind(VehicleSpec.class, PlatoonShorthand.withDefaults(document, keys), List.of());
        } else if (own != null) {
            problems.add(
                    own.origin(),
                    "chain." + key + " must be a vehicle's keys, as in {controller: " + controller + "}.");
        }
        if (leader != null) {
            keys = StartSpeeds.behind(leader.keys(), keys, document, binder.silent());
        }
        return new VehicleTemplate(keys, PlatoonShorthand.sample(document, keys, binder.silent()));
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
            double steadyM = Arrays.stream(spacingsM).sum();
            Fields road = ring.get("length") == null ? ring.withText("length", PlatoonShorthand.metres(steadyM)) : ring;
            Class<? extends Record> type = Objects.requireNonNull(
                    silent.catalogue().options(Road.class).get("ring"));
            var drawn = (Road) silent.bindAt("road", type, road, List.of("type"));
            Optional<Double> lapM = road.quantity("length", Dimension.LENGTH)
                    .map(Number::doubleValue)
                    .or(() -> Optional.ofNullable(drawn).map(Road::lapM));
            slackM = lapM.map(lengthM -> (lengthM - steadyM) / size).orElse(0.0);
            double leastGapM = IntStream.range(0, size)
                    .mapToDouble(place -> spacingsM[place] - lengthAheadM(place))
                    .min()
                    .orElseThrow();
            if (leastGapM + slackM < 0 && !problems.concern(KEY, "defaults")) {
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
                    : chain.sources(place, templates.get(place).spec().controller(), roles, ring != null)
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
        VehicleSpec own = templates.get(place).spec();
        double lengthAheadM = lengthAheadM(place);
        OptionalDouble gapM = own.controller().steadyGapM(own.speedMps(), lengthAheadM);
        if (gapM.isEmpty() && place == 0) {
            // A leader on a ring keeps no gap of its own, so it starts with its follower's.
            return steadySpacingM(1);
        }
        if (gapM.isEmpty() && !problems.concern(KEY, "defaults")) {
            problems.add(
                    templates.get(place).keys().origin(),
                    "a chain starts at steady gaps, but the controller "
                            + TypeCatalogue.nameOf(own.controller().getClass())
                            + " has none. Choose one such as ovm or atc.");
        }
        return lengthAheadM + gapM.orElse(0);
    }

    private double lengthAheadM(int place) {
        int ahead = Math.floorMod(place - 1, chain.size());
        return lengthsM.getOrDefault(id(ahead), templates.get(ahead).spec().lengthM());
    }

    private Fields vehicle(int place, double atM) {
        VehicleTemplate template = templates.get(place);
        Fields keys = PlatoonShorthand.placed(template.keys(), id(place), atM);
        if (roles[place] != VehicleRole.AUTOMATED && keys.get("radio") == null) {
            keys = keys.withText("radio", roles[place] == VehicleRole.CONNECTED ? "send-only" : "none");
        }
        double kickMps = chain.kickMps(place);
        double speedMps = Math.max(0, template.spec().speedMps() + kickMps);
        return kickMps == 0 ? keys : keys.withText("speed", Dimension.SPEED.format(speedMps));
    }

    private static String id(int place) {
        return "v" + place;
    }
}
