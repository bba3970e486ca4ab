package v2x.input.scenario;

import java.util.List;
import java.util.stream.Collectors;
import v2x.input.config.YamlValue;
import v2x.input.config.YamlValue.Fields;
import v2x.input.config.YamlValue.Text;

/** Turns the lists in the entries of {@code network.links} into the text with commas that a rule holds. */
public final class LinksShorthand {
    /** The keys of an entry that take a list. */
    public static final List<String> LIST_KEYS = List.of("from", "to", "kind");

    private LinksShorthand() {}

    static Fields expand(Fields document) {
        return document.get("network") instanceof Fields network
                ? document.with(
                        "network",
                        network.withEach("links", entry -> entry instanceof Fields keys ? joined(keys) : entry))
                : document;
    }

    private static Fields joined(Fields entry) {
        Fields joined = entry;
        for (String key : LIST_KEYS) {
            if (entry.get(key) instanceof YamlValue.Items list
                    && list.items().stream().allMatch(Text.class::isInstance)) {
                String names =
                        list.items().stream().map(item -> ((Text) item).text()).collect(Collectors.joining(", "));
                joined = joined.with(key, new Text(list.origin(), names));
            } else if (entry.get(key) instanceof Text flag && flag.text().matches("\\[.*]")) { // --set gives text
                joined = joined.with(key, new Text(flag.origin(), flag.text().replaceAll("^\\[|]$|[\"']", "")));
            }
        }
        return joined;
    }
}
