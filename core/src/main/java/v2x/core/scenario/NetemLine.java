package v2x.core.scenario;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import v2x.core.InputException;
import v2x.core.channel.Netem;
import v2x.core.config.Problems;
import v2x.core.config.Value;

/** Replaces {@code network.netem} by the keys that it stands for. */
final class NetemLine {
    private static final String KEY = "netem";

    private NetemLine() {}

    /** A line from a flag replaces the file's keys. Within a file, saying a thing twice is a mistake. */
    static Value.Fields expand(Value.Fields document, Problems problems) {
        if (!(document.get("network") instanceof Value.Fields network) || network.get(KEY) == null) {
            return document;
        }
        Value line = requireNonNull(network.get(KEY));
        Value.Fields expanded = network.without(KEY);
        try {
            if (!(line instanceof Value.Text text)) {
                throw new InputException("write one line, such as \"delay 50ms 10ms loss 10%\".");
            }
            for (Map.Entry<String, Object> key : Netem.keys(text.text()).entrySet()) {
                if (network.get(key.getKey()) != null && line.origin().line() > 0) {
                    throw new InputException(
                            "it sets network." + key.getKey() + ", which the file also does. Keep one of them.");
                }
                expanded = expanded.with(
                        key.getKey(), Value.of(key.getValue(), line.origin().child(key.getKey())));
            }
        } catch (InputException e) {
            problems.add(line.origin(), "network.netem: " + e.getMessage());
        }
        return document.with("network", expanded);
    }
}
