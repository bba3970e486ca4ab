package v2x.input.scenario;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import v2x.core.InputException;
import v2x.input.config.InputErrors;
import v2x.input.config.YamlValue;

/** Replaces {@code network.netem} by the keys that it stands for. */
final class NetemShorthand {
    private static final String KEY = "netem";

    private NetemShorthand() {}

    /**
     * A line from a flag replaces an earlier line whole, as {@code tc qdisc replace} does, and those of the file's own
     * keys that it sets. Within a file, saying a thing twice is a mistake.
     */
    static YamlValue.Fields expand(YamlValue.Fields document, InputErrors problems) {
        if (!(document.get("network") instanceof YamlValue.Fields network) || network.get(KEY) == null) {
            return document;
        }
        YamlValue line = requireNonNull(network.get(KEY));
        var own = new LinkedHashMap<>(network.without(KEY).fields());
        own.values()
                .removeIf(
                        value -> value.origin().path().toLowerCase(Locale.ROOT).startsWith("network.netem."));
        var expanded = new YamlValue.Fields(network.origin(), own);
        if (line instanceof YamlValue.Empty) {
            return document.with("network", expanded);
        }
        try {
            if (!(line instanceof YamlValue.Text text)) {
                throw new InputException("write one line in quotes, such as \"delay 50ms 10ms loss 10%\".");
            }
            for (Map.Entry<String, Object> key : Netem.keys(text.text()).entrySet()) {
                if (network.get(key.getKey()) != null && line.origin().line() > 0) {
                    throw new InputException(
                            "it sets network." + key.getKey() + ", which the file also does. Keep one of them.");
                }
                expanded = expanded.with(
                        key.getKey(), YamlValue.of(key.getValue(), line.origin().child(key.getKey())));
            }
        } catch (InputException e) {
            problems.add(line.origin(), "network.netem: " + e.getMessage());
        }
        return document.with("network", expanded);
    }
}
