package v2x.study.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.node.Briefing;
import v2x.core.scenario.Event;
import v2x.core.scenario.Links;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.ConfigEncoder;
import v2x.input.config.RecordKeys;
import v2x.study.ParallelRuns;
import v2x.study.measure.Requirements;
import v2x.study.search.RequirementWatcher.MissedRequirement;

/**
 * The part that falsified messages and GNSS errors play in a failure.
 *
 * @param blamed the falsifying events of which it cannot do without any
 * @param harmless how many others there are
 * @param needsGnss null where no vehicle has a GNSS error, or where the demand's or SUMO's vehicles have one
 * @param links those on which beliefs were most wrong
 */
public record WrongInformation(
        List<Event> blamed, int harmless, @Nullable Boolean needsGnss, List<BeliefErrors> links) {
    private static final WrongInformation NONE = new WrongInformation(List.of(), 0, null, List.of());

    /** Runs a failing scenario without each lie in turn, and then without GNSS errors. */
    static WrongInformation in(Scenario failing, Requirements requirements, MissedRequirement miss, ParallelRuns runs) {
        if (!Briefing.of(failing).fleet().statesMayBeWrong()) {
            return NONE;
        }
        Predicate<Scenario> fails = scenario -> runs.one(
                        worker -> RequirementWatcher.of(worker, scenario, requirements, Double.POSITIVE_INFINITY))
                .isPresent();
        Scenario least = failing;
        // Taking one away can make another needless, so it goes on until none can go.
        for (boolean shrunk = true; shrunk; ) {
            shrunk = false;
            for (Event lie : lies(least)) {
                Scenario without = RecordKeys.with(least, "events", without(least.events(), lie));
                if (fails.test(without)) {
                    least = without;
                    shrunk = true;
                }
            }
        }
        List<Event> blamed = lies(least);
        List<VehicleSpec> exact = least.vehicles().stream()
                .map(vehicle -> RecordKeys.with(vehicle, "gnss", null))
                .toList();
        Scenario withoutGnss = RecordKeys.with(least, "vehicles", exact);
        Boolean needsGnss =
                (hasGnss(least) && !hasGnss(withoutGnss)) ? Boolean.valueOf(!fails.test(withoutGnss)) : null;
        boolean anySender = hasGnss(least) && !Boolean.FALSE.equals(needsGnss);
        List<BeliefErrors> links = blamed.isEmpty() && !anySender
                ? List.of()
                : BeliefErrors.worst(
                        failing,
                        sender -> anySender || blamed.stream().anyMatch(lie -> Links.matches(lie.vehicle(), sender)),
                        miss,
                        runs);
        return new WrongInformation(blamed, lies(failing).size() - blamed.size(), needsGnss, links);
    }

    private static boolean hasGnss(Scenario scenario) {
        return scenario.possibleVehicles().stream().anyMatch(vehicle -> vehicle.gnss() != null);
    }

    private static List<Event> lies(Scenario scenario) {
        return scenario.events().stream()
                .filter(event -> event.falsify() != null)
                .toList();
    }

    /** An event that also does something else, such as braking, goes on doing that. */
    private static List<Event> without(List<Event> events, Event lie) {
        var rest = new ArrayList<>(events);
        if (Stream.of(lie.brakeMps2(), lie.radio(), lie.guard(), lie.policy(), lie.action())
                .allMatch(Objects::isNull)) {
            rest.remove(lie);
        } else {
            rest.set(rest.indexOf(lie), RecordKeys.with(lie, "falsify", null));
        }
        return rest;
    }

    boolean takesPart() {
        return !blamed.isEmpty() || Boolean.TRUE.equals(needsGnss);
    }

    List<String> findings() {
        var lines = new ArrayList<String>();
        for (Event lie : blamed) {
            lines.add("%s falsifies what it sends from %s%s (%s). Without that, the run meets the requirement."
                    .formatted(
                            Links.ANY.equals(lie.vehicle()) ? "Every vehicle" : lie.vehicle(),
                            LossBurstText.seconds((double) lie.at().toNanos() / 1e9),
                            lie.lasting() == null
                                    ? " on"
                                    : " for "
                                            + LossBurstText.seconds(
                                                    (double) lie.lasting().toNanos() / 1e9),
                            inWords(new ConfigEncoder().encode(requireNonNull(lie.falsify())))));
        }
        if (harmless > 0) {
            lines.add(
                    blamed.isEmpty()
                            ? "It also fails with no message falsified."
                            : "It does not need the other "
                                    + (harmless == 1 ? "event that falsifies" : harmless + " events that falsify")
                                    + " messages.");
        }
        if (needsGnss != null) {
            lines.add(
                    needsGnss
                            ? "Without the GNSS errors, the run meets the requirement."
                            : "It also fails with no GNSS error.");
        }
        links.forEach(link -> lines.add(link.inWords()));
        return lines;
    }

    private static String inWords(Map<?, ?> keys) {
        return keys.entrySet().stream()
                .filter(key -> key.getValue() != null && !key.getValue().equals(false))
                .map(key -> key.getKey() + ": "
                        + (key.getValue() instanceof Map<?, ?> inner ? "{" + inWords(inner) + "}" : key.getValue()))
                .collect(Collectors.joining(", "));
    }
}
