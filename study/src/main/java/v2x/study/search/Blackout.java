package v2x.study.search;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import v2x.core.config.Binder;
import v2x.core.config.Catalogue;
import v2x.core.config.Encoder;
import v2x.core.config.Problems;
import v2x.core.config.Shape;
import v2x.core.config.Value;
import v2x.core.scenario.Event;
import v2x.core.scenario.LocalFiles;
import v2x.core.scenario.Scenario;

/** A time in which one node hears nothing that another sends. */
record Blackout(String from, String to, Duration at, Duration length) {
    Scenario addTo(Scenario scenario, Catalogue catalogue) {
        Map<String, String> keys =
                Map.of("at", Encoder.format(at), "for", Encoder.format(length), "from", from, "to", to, "link", "off");
        Event event = new Binder(catalogue, new LocalFiles(Path.of("")), new Problems())
                .bind(Event.class, (Value.Fields) Value.of(keys, new Value.Origin("a blackout", 0, "")), List.of());
        return Shape.with(
                scenario,
                "events",
                Stream.concat(scenario.events().stream(), Stream.of(requireNonNull(event)))
                        .toList());
    }

    /** As an item of a scenario's events. */
    String event() {
        return "{at: %s, for: %s, from: %s, to: %s, link: off}"
                .formatted(Encoder.format(at), Encoder.format(length), from, to);
    }
}
