package v2x.study.search;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import v2x.core.scenario.Event;
import v2x.core.scenario.Scenario;
import v2x.input.config.ConfigBinder;
import v2x.input.config.ConfigEncoder;
import v2x.input.config.InputErrors;
import v2x.input.config.RecordKeys;
import v2x.input.config.TypeCatalogue;
import v2x.input.config.YamlValue;
import v2x.input.scenario.LocalFiles;

/** A time in which one node hears nothing that another sends. */
record Blackout(String from, String to, Duration at, Duration length) {
    Scenario addTo(Scenario scenario, TypeCatalogue catalogue) {
        var keys = (YamlValue.Fields) YamlValue.of(keys(), new YamlValue.Location("a blackout", 0, ""));
        Event event = new ConfigBinder(catalogue, new LocalFiles(Path.of("")), new InputErrors())
                .bind(Event.class, keys, List.of());
        var events = new ArrayList<>(scenario.events());
        events.add(requireNonNull(event));
        return RecordKeys.with(scenario, "events", events);
    }

    private Map<String, String> keys() {
        String start = ConfigEncoder.format(at);
        return Map.of("at", start, "for", ConfigEncoder.format(length), "from", from, "to", to, "link", "off");
    }

    /** As an item of a scenario's events. */
    String event() {
        return "{at: %s, for: %s, from: %s, to: %s, link: off}"
                .formatted(ConfigEncoder.format(at), ConfigEncoder.format(length), from, to);
    }
}
