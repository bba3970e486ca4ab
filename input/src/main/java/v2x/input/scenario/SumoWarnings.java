package v2x.input.scenario;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import v2x.core.scenario.Globs;
import v2x.core.scenario.Links;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.Timing;
import v2x.core.units.Dimension;
import v2x.input.config.ConfigEncoder;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.input.sumo.SumoDemand;
import v2x.input.sumo.SumoFiles;

/** Finds where a run on a SUMO network will differ from what its files lead the user to expect. */
public final class SumoWarnings {
    private final Scenario scenario;
    private final SumoFiles files;
    private final List<String> warnings = new ArrayList<>();

    private SumoWarnings(Scenario scenario, SumoFiles files) {
        this.scenario = scenario;
        this.files = files;
    }

    public static List<String> of(Scenario scenario) {
        if (!(scenario.road() instanceof SumoRoad road)) {
            return List.of();
        }
        var check = new SumoWarnings(scenario, SumoFiles.of(road));
        check.stepLength();
        check.firstDeparture();
        check.endOfFlows();
        road.nodes().forEach(check::rule);
        check.namedVehicles();
        if (scenario.vehiclesAndTypes().isEmpty()) {
            check.warnings.add("no vehicle is a node, so only SUMO's own outputs will hold results. Add a rule, as in"
                    + " road.nodes: [{share: 30%}].");
        }
        return check.warnings;
    }

    private void stepLength() {
        Timing timing = Timing.of(scenario);
        double ownS = files.seconds("step-length", 1);
        if (Math.abs(ownS - timing.seconds(timing.roundTicks())) > 1e-9) {
            warnings.add(
                    "SUMO steps once a round, every %s, and not every %s as %s has it. Its traffic will differ from a run of SUMO alone."
                            .formatted(
                                    ConfigEncoder.format(Duration.ofNanos(timing.roundTicks() * timing.tickNanos())),
                                    ConfigEncoder.format(Duration.ofNanos(Math.round(ownS * 1e9))),
                                    InputErrors.quote(files.configName())));
        }
    }

    private void firstDeparture() {
        double firstS = files.demand().firstDepartureS();
        if (Double.isFinite(firstS) && firstS >= runEndS()) {
            warnings.add("SUMO's first vehicle departs at " + Dimension.TIME.format(firstS)
                    + ", when the run is over. Set begin in its configuration, or lengthen duration.");
        }
    }

    private void endOfFlows() {
        double endS = files.seconds("end", -1);
        if (endS >= 0 && endS < runEndS() && files.demand().hasOpenFlow()) {
            warnings.add("SUMO's flows with no end of their own stop at the configuration's end, "
                    + Dimension.TIME.format(endS)
                    + " on its clock, but the run lasts until " + Dimension.TIME.format(runEndS())
                    + ". Raise end there, or shorten duration.");
        }
    }

    /** On SUMO's clock. */
    private double runEndS() {
        return files.seconds("begin", 0) + (double) scenario.duration().toNanos() / 1e9;
    }

    /** The reader lets any id pass that could arrive. One that looks escaped is not looked up. */
    private void namedVehicles() {
        Stream<String> ofLinks = Stream.of(
                        scenario.events(),
                        scenario.network().links(),
                        scenario.network().drop())
                .<Links>flatMap(List::stream)
                .flatMap(links -> Stream.of(links.from(), links.to()))
                .flatMap(list -> Globs.split(list).stream());
        Stream.concat(scenario.events().stream().flatMap(event -> Stream.ofNullable(event.vehicle())), ofLinks)
                .distinct()
                .filter(id -> scenario.expects(id)
                        && !id.matches("v[_.-].*|.*(_[0-9a-f]{2}.*|-[0-9a-f]{8})")
                        && !files.demand().gives(id))
                .forEach(id -> warnings.add("an event or link names " + id
                        + ", which is no listed node and no vehicle in SUMO's files. Check the id."));
    }

    private void rule(SumoRoad.NodeRule rule) {
        SumoDemand demand = files.demand();
        String vtype = rule.vtype();
        Set<String> types = new TreeSet<>();
        demand.types().forEach(type -> types.add(type.id()));
        String name = rule.vehicle().id();
        if (vtype != null && types.stream().noneMatch(type -> Globs.anyFits(vtype, type))) {
            warnings.add(name + ": vtype is " + InputErrors.quote(vtype) + ", which fits no type in SUMO's files. "
                    + SpellingHint.hint(vtype, "", types));
        }
        String id = requireNonNullElse(rule.id(), "*");
        if (Globs.split(id).stream().noneMatch(demand::couldFit)) {
            warnings.add(
                    name + ": " + (rule.id() == null ? "there is" : "id is " + InputErrors.quote(id) + ", which fits")
                            + " no vehicle in SUMO's files. A flow's vehicles have its id, a dot and a number.");
        }
    }
}
