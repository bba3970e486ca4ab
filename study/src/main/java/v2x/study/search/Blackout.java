package v2x.study.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Map;
import v2x.core.scenario.Scenario;
import v2x.input.config.ConfigEncoder;
import v2x.input.config.RecordKeys;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.LiveEvent;

/** A time in which one node hears nothing that another sends. */
record Blackout(String from, String to, Duration at, Duration length) {
    Scenario addTo(Scenario scenario, TypeCatalogue catalogue) {
        String start = ConfigEncoder.format(at);
        var event = new LiveEvent(
                Map.of("at", start, "for", ConfigEncoder.format(length), "from", from, "to", to, "link", "off"));
        var events = new ArrayList<>(scenario.events());
        events.add(event.open(catalogue));
        return RecordKeys.with(scenario, "events", events);
    }

    /** As an item of a scenario's events. */
    String event() {
        return "{at: %s, for: %s, from: %s, to: %s, link: off}"
                .formatted(ConfigEncoder.format(at), ConfigEncoder.format(length), from, to);
    }
}
