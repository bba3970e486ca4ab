package v2x.results.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import v2x.core.scenario.Event;
import v2x.core.scenario.Links;
import v2x.input.config.ConfigEncoder;
import v2x.results.files.DecimalWriter;

/** A scenario's event for a reader of the report. */
final class EventText {
    private EventText() {}

    /** Braking, a change of the channel and a lie have words of their own. Any other event is given by its keys. */
    static String sentence(Event event) {
        var keys = new LinkedHashMap<Object, Object>(keysOf(event));
        String time = DecimalWriter.format((double) event.at().toNanos() / 1e9, 3) + " s";
        String who = Links.ANY.equals(event.vehicle()) ? "every vehicle" : String.valueOf(event.vehicle());
        String lasting = keys.containsKey("for") ? " for " + keys.remove("for") : "";
        String what;
        if (event.brakeMps2() != null) {
            what = who + " brakes at " + keys.remove("brake");
            keys.remove("vehicle");
        } else if (event.falsify() != null) {
            what = who + " falsifies its messages";
            keys.remove("vehicle");
        } else if (keys.remove("network") instanceof Map<?, ?> channel) {
            what = "the channel has " + inWords(channel).replace(": ", " ");
        } else {
            return "At " + time + ": " + keys(event) + ".";
        }
        String rest = inWords(keys);
        return "At " + time + " " + what + lasting + (rest.isEmpty() ? "" : " (" + rest + ")") + ".";
    }

    static String keys(Event event) {
        return inWords(keysOf(event));
    }

    private static Map<?, ?> keysOf(Event event) {
        var keys = new LinkedHashMap<Object, Object>(new ConfigEncoder().encode(event));
        keys.values().removeIf(Objects::isNull);
        return keys;
    }

    /** An event's keys, but for its time and those that say nothing. */
    private static String inWords(Map<?, ?> keys) {
        return keys.entrySet().stream()
                .filter(key -> key.getValue() != null && !key.getKey().equals("at"))
                .filter(key -> key.getKey().equals("vehicle") || !Links.ANY.equals(key.getValue()))
                .map(key -> key.getKey() + ": "
                        + (key.getValue() instanceof Map<?, ?> inner ? "{" + inWords(inner) + "}" : key.getValue()))
                .collect(Collectors.joining(", "));
    }
}
