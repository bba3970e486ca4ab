package v2x.emulator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.Key;
import v2x.core.external.ExternalSpec;
import v2x.core.scenario.Demand;
import v2x.core.scenario.Globs;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Platoons;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.gateway.program.ProgramSettings;
import v2x.gateway.program.ProgramSpec;
import v2x.input.config.InputErrors;
import v2x.input.config.RecordKeys;
import v2x.input.config.SpellingHint;
import v2x.rsu.ExternalRsu;
import v2x.vehicle.ExternalLaw;

/** Makes external the nodes that {@code --controller} names, so that the saved scenario says what controlled them. */
public final class ControllerOverrides {
    private final List<ProgramSpec> programs;
    private final Set<String> leaders;
    private final Set<String> unmatched = new LinkedHashSet<>();
    private final Set<String> chosen = new LinkedHashSet<>();

    /**
     * A scenario with its programs in place.
     *
     * @param chosen the names that its nodes ask for as their {@code program}
     * @param unmatched the names that fit none of its nodes, each with the message that refuses it
     */
    public record Overridden(Scenario scenario, Set<String> chosen, Map<String, String> unmatched) {}

    private ControllerOverrides(Scenario scenario, List<ProgramSpec> programs) {
        this.programs = programs;
        leaders = Set.copyOf(Platoons.leaders(scenario));
        programs.forEach(program -> unmatched.addAll(program.nodes()));
    }

    /** Where two programs name one node, the later has it. A name that fits no node is an error. */
    public static Scenario apply(Scenario scenario, ProgramSettings programSettings) {
        Overridden overridden = applyWhatFits(scenario, programSettings);
        if (!overridden.unmatched().isEmpty()) {
            throw new InputException(overridden.unmatched().values().iterator().next());
        }
        return overridden.scenario();
    }

    /** The same for a point of a sweep, which need not use every program. */
    public static Overridden applyWhatFits(Scenario scenario, ProgramSettings programSettings) {
        if (programSettings.programs().isEmpty()) {
            return new Overridden(scenario, Set.of(), Map.of());
        }
        var overrides = new ControllerOverrides(scenario, programSettings.programs());
        Scenario changed = RecordKeys.with(
                scenario,
                "vehicles",
                scenario.vehicles().stream().map(overrides::vehicle).toList());
        changed = RecordKeys.with(
                changed, "rsus", scenario.rsus().stream().map(overrides::rsu).toList());
        Demand demand = scenario.demand();
        if (demand != null) {
            List<VehicleSpec> types =
                    demand.types().stream().map(overrides::vehicle).toList();
            changed = RecordKeys.with(changed, "demand", RecordKeys.with(demand, "types", types));
        }
        if (scenario.road() instanceof SumoRoad road) {
            List<SumoRoad.NodeRule> rules = road.nodes().stream()
                    .map(rule -> RecordKeys.with(rule, "vehicle", overrides.vehicle(rule.vehicle())))
                    .toList();
            changed = RecordKeys.with(changed, "road", RecordKeys.with(road, "nodes", rules));
        }
        if (scenario.variants() != null) {
            var variants = new LinkedHashMap<>(scenario.variants());
            for (VehicleSpec type : changed.arrivingTypes()) {
                if (type.controller() instanceof ExternalLaw law) {
                    variants.computeIfPresent(
                            type.id(),
                            (id, all) -> all.stream()
                                    .map(variant -> RecordKeys.with(variant, "controller", law))
                                    .toList());
                }
            }
            changed = RecordKeys.with(changed, "variants", variants);
        }
        var refusals = new LinkedHashMap<String, String>();
        overrides.unmatched.forEach(pattern -> refusals.put(pattern, overrides.refusal(pattern, scenario)));
        return new Overridden(changed, overrides.chosen, refusals);
    }

    /** The external nodes that no program serves, so that somebody must connect to them over MQTT. */
    public static List<NodeSpec> unserved(Scenario scenario, ProgramSettings programSettings) {
        List<NodeSpec> nodes = candidates(scenario);
        nodes.removeIf(node -> {
            ExternalSpec external = ExternalSpec.of(node);
            return external == null || programSettings.programOf(node.id(), external.program()) != null;
        });
        return nodes;
    }

    /** Refuses a run without a broker if somebody would have to connect to it. */
    public static void requireServed(Scenario scenario, ProgramSettings programSettings) {
        List<NodeSpec> waiting = unserved(scenario, programSettings);
        if (!waiting.isEmpty()) {
            NodeSpec first = waiting.get(0);
            ExternalSpec external = ExternalSpec.of(first);
            String name = external == null || external.program() == null ? first.id() : external.program();
            throw new InputException(first.id() + " is external, and there is no broker for a program to connect to."
                    + " Add --controller \"" + InputErrors.quote(name)
                    + "=python3 my.py\", or use v2x run in processes.");
        }
    }

    /** The nodes, and the types of arriving vehicles, each of which stands for all of its vehicles. */
    private static List<NodeSpec> candidates(Scenario scenario) {
        var nodes = new ArrayList<>(scenario.nodes());
        nodes.addAll(scenario.arrivingTypes());
        return nodes;
    }

    private VehicleSpec vehicle(VehicleSpec spec) {
        String name = programOf(spec);
        ExternalLaw law = spec.controller() instanceof ExternalLaw own ? own : new ExternalLaw(null, null, null, null);
        return name == null ? spec : RecordKeys.with(spec, "controller", RecordKeys.with(law, "program", name));
    }

    private RsuSpec rsu(RsuSpec spec) {
        String name = programOf(spec);
        ExternalRsu unit = spec.strategy() instanceof ExternalRsu own
                ? own
                : new ExternalRsu(spec.strategy().givesOrders(), null, null, null);
        return name == null ? spec : RecordKeys.with(spec, Key.INLINE, RecordKeys.with(unit, "program", name));
    }

    private @Nullable String programOf(NodeSpec node) {
        ExternalSpec external = ExternalSpec.of(node);
        String name = null;
        for (ProgramSpec program : programs) {
            for (String pattern : program.nodes()) {
                boolean askedFor = external != null && pattern.equals(external.program());
                if (askedFor) {
                    chosen.add(pattern);
                }
                if (askedFor || names(pattern, node)) {
                    unmatched.remove(pattern);
                    name = program.name();
                }
            }
        }
        return name;
    }

    /** A roadside unit, or a vehicle with no radio, is matched by its exact id only. */
    private boolean names(String pattern, NodeSpec node) {
        if (!(node instanceof VehicleSpec vehicle && vehicle.connected())) {
            return pattern.equals(node.id());
        }
        return fits(pattern, node.id());
    }

    private boolean fits(String pattern, String id) {
        return pattern.equals(ProgramSpec.FOLLOWERS) ? !leaders.contains(id) : Globs.fits(pattern, id);
    }

    /** Says why a pattern matched nobody. */
    private String refusal(String pattern, Scenario scenario) {
        List<String> ids = scenario.vehiclesAndTypes().stream()
                .map(VehicleSpec::id)
                .filter(id -> fits(pattern, id))
                .toList();
        if (!ids.isEmpty()) {
            return ("--controller names %s, but those vehicles (%s%s) have no radio, or one that only sends. Name such"
                            + " a vehicle by its id, as in --controller \"%s=COMMAND\", or give it radio: two-way.")
                    .formatted(
                            InputErrors.quote(pattern),
                            ids.get(0),
                            ids.size() > 1 ? " and " + (ids.size() - 1) + " more" : "",
                            ids.get(0));
        }
        var known = new TreeSet<String>(Set.of(ProgramSpec.FOLLOWERS));
        candidates(scenario).forEach(node -> known.add(node.id()));
        known.remove(pattern);
        return "--controller names " + InputErrors.quote(pattern) + ", which fits no vehicle or RSU. "
                + SpellingHint.hint(pattern, "", known)
                + " A name of your own must be chosen, as in --set defaults.controller=NAME, and be no built-in law's.";
    }
}
