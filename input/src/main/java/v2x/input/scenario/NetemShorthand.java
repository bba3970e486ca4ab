package v2x.input.scenario;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import v2x.core.InputException;
import v2x.input.config.InputErrors;
import v2x.input.config.YamlValue;
import v2x.input.config.YamlValue.Fields;

/** Replaces {@code netem} by the keys that it stands for, wherever the keys of a link stand. */
final class NetemShorthand {
    private static final String KEY = "netem";

    private NetemShorthand() {}

    static Fields expand(Fields document, InputErrors problems) {
        UnaryOperator<Fields> link = keys -> expandLink(keys, problems);
        Fields direct = within(
                document,
                "network",
                network -> link.apply(network)
                        .withEach("links", entry -> entry instanceof Fields keys ? link.apply(keys) : entry));
        return within(within(direct, "backhaul", link), "networks", networks -> {
            Fields all = networks;
            for (String name : networks.fields().keySet()) {
                all = within(all, name, cell -> within(within(cell, "uplink", link), "downlink", link));
            }
            return all;
        });
    }

    private static Fields within(Fields outer, String key, UnaryOperator<Fields> change) {
        return outer.get(key) instanceof Fields inner ? outer.with(key, change.apply(inner)) : outer;
    }

    /**
     * A line from a flag replaces an earlier line whole, as {@code tc qdisc replace} does, and those of the file's own
     * keys that it sets. Within a file, saying a thing twice is a mistake.
     */
    private static Fields expandLink(Fields link, InputErrors problems) {
        YamlValue line = link.get(KEY);
        if (line == null) {
            return link;
        }
        var own = new LinkedHashMap<>(link.without(KEY).fields());
        own.values().removeIf(value -> value.origin().path().matches("(?i).*\\.netem\\.\\w+"));
        var expanded = new Fields(link.origin(), own);
        if (line instanceof YamlValue.Empty) {
            return expanded;
        }
        try {
            if (!(line instanceof YamlValue.Text text)) {
                throw new InputException("write one line in quotes, such as \"delay 50ms 10ms loss 10%\".");
            }
            for (Map.Entry<String, Object> key : Netem.keys(text.text()).entrySet()) {
                if (link.get(key.getKey()) != null && line.origin().line() > 0) {
                    throw new InputException(
                            "it sets " + link.origin().child(key.getKey()).path()
                                    + ", which the file also does. Keep one of them.");
                }
                expanded = expanded.with(
                        key.getKey(), YamlValue.of(key.getValue(), line.origin().child(key.getKey())));
            }
        } catch (InputException e) {
            problems.add(line.origin(), line.origin().path() + ": " + e.getMessage());
        }
        return expanded;
    }
}
