package v2x.emulator;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.Key;
import v2x.core.config.Problems;
import v2x.core.config.Shape;
import v2x.core.config.Spelling;
import v2x.core.external.Vacancy;
import v2x.core.message.Sighting;
import v2x.core.scenario.Demand;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.VirtualOrder;
import v2x.network.program.Program;
import v2x.network.program.Roles;
import v2x.rsu.ExternalRsu;
import v2x.vehicle.External;

/** Makes external the nodes that {@code --controller} names, so that the saved scenario says who really drove. */
public final class Takeover {
    private final List<Program> programs;
    private final String leader;
    private final Set<String> unmatched = new LinkedHashSet<>();

    private Takeover(Scenario scenario, List<Program> programs) {
        this.programs = programs;
        leader = scenario.roster().stream()
                .min(VirtualOrder.FRONT_FIRST)
                .map(Sighting::id)
                .orElse("");
        programs.forEach(program -> unmatched.addAll(program.nodes()));
    }

    /** Where two programs name one node, the later has it. A name that fits no node is an error. */
    public static Scenario apply(Scenario scenario, Roles roles) {
        if (roles.programs().isEmpty()) {
            return scenario;
        }
        var takeover = new Takeover(scenario, roles.programs());
        Scenario changed = Shape.with(
                scenario,
                "vehicles",
                scenario.vehicles().stream().map(takeover::vehicle).toList());
        changed = Shape.with(
                changed, "rsus", scenario.rsus().stream().map(takeover::rsu).toList());
        Demand demand = scenario.demand();
        if (demand != null) {
            changed = Shape.with(
                    changed,
                    "demand",
                    Shape.with(
                            demand,
                            "types",
                            demand.types().stream().map(takeover::vehicle).toList()));
        }
        takeover.refuseUnmatched(scenario);
        return changed;
    }

    /** The external nodes that no program serves, so that somebody must connect to them over MQTT. */
    public static List<String> unserved(Scenario scenario, Roles roles) {
        var ids = new ArrayList<String>();
        for (NodeSpec node : candidates(scenario)) {
            Vacancy vacancy = vacancyOf(node);
            if (vacancy != null && roles.programOf(node.id(), vacancy.program()) == null) {
                ids.add(node.id());
            }
        }
        return ids;
    }

    /** Refuses a run without a broker if somebody would have to connect to it. */
    public static void requireServed(Scenario scenario, Roles roles) {
        List<String> ids = unserved(scenario, roles);
        if (!ids.isEmpty()) {
            NodeSpec first = candidates(scenario).stream()
                    .filter(node -> node.id().equals(ids.get(0)))
                    .findFirst()
                    .orElseThrow();
            Vacancy vacancy = vacancyOf(first);
            String name = vacancy == null || vacancy.program() == null ? first.id() : vacancy.program();
            throw new InputException(first.id() + " is external, and there is no broker for a program to connect to."
                    + " Add --controller \"" + Problems.quote(name) + "=python3 my.py\", or use v2x run in processes.");
        }
    }

    /** A type of the demand stands for all of its vehicles. */
    private static List<NodeSpec> candidates(Scenario scenario) {
        var nodes = new ArrayList<>(scenario.nodes());
        if (scenario.demand() != null) {
            nodes.addAll(scenario.demand().types());
        }
        return nodes;
    }

    private static @Nullable Vacancy vacancyOf(NodeSpec node) {
        Object law = node instanceof VehicleSpec vehicle ? vehicle.controller() : ((RsuSpec) node).strategy();
        return law instanceof Vacancy vacancy ? vacancy : null;
    }

    private VehicleSpec vehicle(VehicleSpec spec) {
        String name = programOf(spec);
        return name == null ? spec : Shape.with(spec, "controller", new External(name, paramsOf(spec)));
    }

    private RsuSpec rsu(RsuSpec spec) {
        String name = programOf(spec);
        return name == null
                ? spec
                : Shape.with(spec, Key.INLINE, new ExternalRsu(spec.strategy().givesOrders(), name, paramsOf(spec)));
    }

    private static @Nullable Map<String, Object> paramsOf(NodeSpec node) {
        Vacancy vacancy = vacancyOf(node);
        return vacancy == null ? null : vacancy.params();
    }

    private @Nullable String programOf(NodeSpec node) {
        Vacancy vacancy = vacancyOf(node);
        String name = null;
        for (Program program : programs) {
            for (String pattern : program.nodes()) {
                if (names(pattern, node) || (vacancy != null && pattern.equals(vacancy.program()))) {
                    unmatched.remove(pattern);
                    name = program.name();
                }
            }
        }
        return name;
    }

    /** Only its very id names a roadside unit, or a vehicle that has no radio. */
    private boolean names(String pattern, NodeSpec node) {
        if (!(node instanceof VehicleSpec vehicle && vehicle.connected())) {
            return pattern.equals(node.id());
        }
        return pattern.equals(Program.FOLLOWERS) ? !node.id().equals(leader) : Program.fits(pattern, node.id());
    }

    private void refuseUnmatched(Scenario scenario) {
        if (!unmatched.isEmpty()) {
            String pattern = unmatched.iterator().next();
            var known = new TreeSet<String>(Set.of(Program.FOLLOWERS));
            candidates(scenario).forEach(node -> known.add(node.id()));
            known.remove(pattern);
            throw new InputException("--controller names " + Problems.quote(pattern)
                    + ", which fits no vehicle or RSU. " + Spelling.hint(pattern, "", known));
        }
    }
}
