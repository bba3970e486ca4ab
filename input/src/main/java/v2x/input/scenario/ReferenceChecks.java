package v2x.input.scenario;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.OutsideStation;
import v2x.core.scenario.Event;
import v2x.core.scenario.Links;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;

/** Checks that link rules and events name nodes and kinds that exist. */
final class ReferenceChecks {
    /** Records an error at the line of one key of a record. */
    interface ErrorSink {
        void refuse(Object owner, String key, String complaint);
    }

    private final Set<String> vehicles;
    private final Set<String> nodes;
    private final Set<String> kinds;
    private final Predicate<String> arriving;
    private final ErrorSink errors;

    ReferenceChecks(
            Set<String> vehicles, List<RsuSpec> rsus, Set<String> kinds, Predicate<String> arriving, ErrorSink errors) {
        this.kinds = new TreeSet<>(kinds);
        this.arriving = arriving;
        this.vehicles = vehicles;
        this.errors = errors;
        nodes = new LinkedHashSet<>(vehicles);
        rsus.forEach(rsu -> nodes.add(rsu.id()));
    }

    void run(Scenario scenario) {
        scenario.network().links().forEach(this::links);
        scenario.network().drop().forEach(this::links);
        var moved = new HashSet<String>();
        for (Event event : scenario.events()) {
            links(event);
            boolean onlyRadio = event.brakeMps2() == null
                    && event.guard() == null
                    && event.policy() == null
                    && event.action() == null;
            pattern(event, "vehicle", event.vehicle(), onlyRadio ? nodes : vehicles, "vehicle");
            if (event.brings() && arriving.test(String.valueOf(event.vehicle()))) {
                errors.refuse(
                        event,
                        "vehicle",
                        "comes with the demand, so it cannot join by an event. Name a listed vehicle.");
            }
            name(event, "ahead_of", event.aheadOf(), vehicles, "vehicle");
            name(event, "behind", event.behind(), vehicles, "vehicle");
            if (event.action() != null && !moved.add(event.brings() + event.vehicle())) {
                errors.refuse(
                        event,
                        "action",
                        "is the second of its kind for " + event.vehicle()
                                + ". A vehicle can join once and leave once.");
            }
        }
        if (scenario.demand() == null
                && !scenario.vehicles().isEmpty()
                && scenario.roster().isEmpty()) {
            if (scenario.vehicles().stream().allMatch(vehicle -> OutsideStation.of(vehicle) != null)) {
                errors.refuse(scenario, "vehicles", "has only outside stations. Add one that the run drives.");
            } else {
                errors.refuse(scenario, "events", "has every vehicle join later. Let at least one start on the road.");
            }
        }
    }

    private void links(Links links) {
        pattern(links, "from", links.from(), nodes, "vehicle or RSU");
        pattern(links, "to", links.to(), nodes, "vehicle or RSU");
        pattern(links, "kind", links.kind(), kinds, "kind of message");
    }

    private void pattern(Object owner, String key, @Nullable String written, Set<String> valid, String what) {
        boolean mayArrive = written != null && !key.equals("kind") && arriving.test(written);
        name(owner, key, mayArrive || Links.ANY.equals(written) ? null : written, valid, what);
    }

    private void name(Object owner, String key, @Nullable String written, Set<String> valid, String what) {
        if (written != null && !valid.contains(written)) {
            errors.refuse(
                    owner,
                    key,
                    "is " + InputErrors.quote(written) + ", which is no " + what + ". "
                            + SpellingHint.hint(written, "", valid));
        }
    }
}
