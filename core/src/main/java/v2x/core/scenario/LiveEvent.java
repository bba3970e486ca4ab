package v2x.core.scenario;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import v2x.core.InputException;
import v2x.core.config.Binder;
import v2x.core.config.Catalogue;
import v2x.core.config.DataFile;
import v2x.core.config.Encoder;
import v2x.core.config.Problems;
import v2x.core.config.Value;

/** An event that is added during a run, with the keys that it would have in a scenario. */
public record LiveEvent(Map<String, Object> keys) {
    public LiveEvent at(Duration time) {
        var timed = new LinkedHashMap<>(keys);
        timed.put("at", Encoder.format(time));
        return new LiveEvent(timed);
    }

    /** The scenario that repeats a run to which this was added. */
    public Scenario addTo(Scenario scenario, Catalogue catalogue) {
        Parcel parcel = Parcel.of(scenario);
        var events =
                new ArrayList<Object>((List<?>) requireNonNull(parcel.document().get("events")));
        events.add(keys);
        parcel.document().put("events", events);
        return Parcel.received(parcel.wrapped()).open(catalogue);
    }

    /** Refuses what would have changed the run before its time, since the saved scenario could not repeat that. */
    public Event open(Catalogue catalogue) {
        var problems = new Problems();
        DataFile.Source noFiles = (name, origin) -> {
            throw new InputException("an event that is added during a run cannot name a file.");
        };
        var fields = (Value.Fields) Value.of(keys, new Value.Origin("the request", 0, "event"));
        Event event = new Binder(catalogue, noFiles, problems).bind(Event.class, fields, List.of());
        problems.throwIfAny();
        if (requireNonNull(event).action() != null
                || event.stretch() != null
                || event.foreseenBrakeMps2() != null
                || (event.network() != null && event.network().needsPositions())) {
            throw new InputException("such an event must be in the scenario from the start.");
        }
        return event;
    }
}
