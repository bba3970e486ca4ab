package v2x.input.scenario;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.input.config.YamlParser;
import v2x.input.config.YamlValue;
import v2x.input.config.YamlValue.Fields;
import v2x.input.config.YamlValue.Location;

/** Merges YAML values before they are bound: flags into the file, and a vehicle's keys into the defaults. */
final class Overrides {
    private Overrides() {}

    static Fields apply(Fields document, KeyOverride override, InputErrors problems) {
        try {
            return (Fields) set(document, override.path(), new Location(override.flag(), 0, ""), override, problems);
        } catch (InputException e) {
            String prefix = override.flag() + ": ";
            String message = e.getMessage();
            problems.add(
                    new Location(override.flag(), 0, ""),
                    message.startsWith(prefix) ? message.substring(prefix.length()) : message);
            return document;
        }
    }

    private static YamlValue set(
            @Nullable YamlValue current, String path, Location origin, KeyOverride override, InputErrors problems) {
        if (current instanceof YamlValue.Items list) {
            return setItem(list, path, origin, override, problems);
        }
        Fields fields = current instanceof Fields given
                ? given
                : current instanceof YamlValue.Text word ? word.asSection("type") : new Fields(origin, Map.of());
        String key = firstKey(fields, path);
        if (key.isEmpty() || origin.path().length() > 1000) {
            throw new InputException("this is no path of keys. Write one such as network.beacon.");
        }
        YamlValue old = fields.get(key);
        if (key.length() < path.length()) {
            return fields.with(key, set(old, path.substring(key.length() + 1), origin.child(key), override, problems));
        }
        YamlValue value = YamlParser.parse(override.value(), origin.child(key), problems);
        if (value instanceof YamlValue.Empty && override.keepsType()) {
            throw new InputException("it needs a value.");
        }
        boolean setsMean = override.keepsType() && value instanceof YamlValue.Text;
        YamlValue named =
                old instanceof YamlValue.Text word && word.text().matches("\\p{L}.*") ? word.asSection("type") : old;
        return fields.with(key, setsMean && named instanceof Fields model ? model.with("mean", value) : value);
    }

    /** Ids may hold dots, so an existing key wins over splitting at the first one. */
    private static String firstKey(Fields fields, String path) {
        return fields.fields().keySet().stream()
                .filter(key -> isPrefix(key, path))
                .max(Comparator.comparingInt(String::length))
                .orElse(path.split("\\.", -1)[0]);
    }

    private static boolean isPrefix(String key, String path) {
        return path.equals(key) || path.startsWith(key + ".");
    }

    private static YamlValue setItem(
            YamlValue.Items list, String path, Location origin, KeyOverride override, InputErrors problems) {
        var byLabel = new LinkedHashMap<String, YamlValue>();
        for (YamlValue item : list.items()) {
            String id = item instanceof Fields fields ? fields.text("id") : null;
            String number = Integer.toString(byLabel.size() + 1);
            byLabel.put(id == null ? number : byLabel.containsKey(id) ? id + " " + number : id, item);
        }
        var labelled = new Fields(list.origin(), byLabel);
        String label = firstKey(labelled, path);
        if (!byLabel.containsKey(label)) {
            throw new InputException(origin.path() + " has no " + InputErrors.quote(label) + ". "
                    + SpellingHint.hint(label, "", byLabel.keySet()));
        }
        var changed = (Fields) set(labelled, path, origin, override, problems);
        return new YamlValue.Items(list.origin(), List.copyOf(changed.fields().values()));
    }

    /** {@code own} over {@code shared}. Sections merge key by key, unless they name different types. */
    static YamlValue merge(YamlValue shared, YamlValue own) {
        YamlValue base =
                shared instanceof YamlValue.Text word && own instanceof Fields ? word.asSection("type") : shared;
        YamlValue top =
                own instanceof YamlValue.Text word && shared instanceof Fields section && section.text("type") != null
                        ? word.asSection("type")
                        : own;
        if (!(base instanceof Fields under && top instanceof Fields over)) {
            return own;
        }
        String type = over.text("type");
        if (type != null && under.text("type") != null && !type.equalsIgnoreCase(under.text("type"))) {
            return own;
        }
        var merged = new LinkedHashMap<>(over.fields());
        under.fields().forEach((key, value) -> {
            YamlValue ownValue = over.get(key);
            if (ownValue == null) {
                merged.put(key, value);
            } else {
                merged.replaceAll((name, old) -> name.equalsIgnoreCase(key) ? merge(value, old) : old);
            }
        });
        return new Fields(over.origin(), merged);
    }
}
