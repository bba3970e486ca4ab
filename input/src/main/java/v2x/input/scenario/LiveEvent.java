package v2x.input.scenario;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import v2x.core.InputException;
import v2x.core.scenario.Event;
import v2x.core.scenario.Scenario;
import v2x.input.config.ConfigBinder;
import v2x.input.config.ConfigEncoder;
import v2x.input.config.DataFileSource;
import v2x.input.config.TypeCatalogue;
import v2x.input.config.YamlValue;

/** An event that is added during a run, with the keys that it would have in a scenario. */
public record LiveEvent(Map<String, Object> keys) {
    /** Reads an event like the page's, so that a host loads what that needs before the run moves, and not at the first control. */
    public static void preloadTypes(TypeCatalogue catalogue) {
        new LiveEvent(Map.of("at", "0s", "network", Map.of("loss", 0.5, "delay", "0.1s"))).open(catalogue);
    }

    public LiveEvent at(Duration time) {
        var timed = new LinkedHashMap<>(keys);
        timed.put("at", ConfigEncoder.format(time));
        return new LiveEvent(timed);
    }

    /** The scenario with this event in it, which repeats the run. */
    public Scenario addTo(Scenario scenario, TypeCatalogue catalogue) {
        SerializedScenario serialized = SerializedScenario.of(scenario);
        var events = new ArrayList<Object>(
                (List<?>) requireNonNull(serialized.document().get("events")));
        events.add(keys);
        serialized.document().put("events", events);
        return SerializedScenario.received(serialized.content()).open(catalogue);
    }

    /** Binds the keys. An event that acts on the run before its time is refused, since no replay could match. */
    public Event open(TypeCatalogue catalogue) {
        DataFileSource noFiles = (name, where) -> {
            throw new InputException("an event that is added during a run cannot name a file.");
        };
        var origin = new YamlValue.Location("the request", 0, "event");
        Event event = ConfigBinder.bindOrThrow(Event.class, keys, origin, catalogue, noFiles);
        if (event.action() != null
                || event.stretch() != null
                || event.falsify() != null
                || event.foreseenBrakeMps2() != null
                || (event.network() != null && event.network().needsPositions())) {
            throw new InputException("such an event must be in the scenario from the start.");
        }
        return event;
    }
}
