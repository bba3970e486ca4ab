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

/** Lays values over a document before it is bound: the command line over the file, and a vehicle over the defaults. */
final class Overrides {
    private Overrides() {}

    static Fields apply(Fields document, KeyOverride setting, InputErrors problems) {
        try {
            return (Fields) set(document, setting.path(), new Location(setting.flag(), 0, ""), setting, problems);
        } catch (InputException e) {
            String prefix = setting.flag() + ": ";
            String message = e.getMessage();
            problems.add(
                    new Location(setting.flag(), 0, ""),
                    message.startsWith(prefix) ? message.substring(prefix.length()) : message);
            return document;
        }
    }

    private static YamlValue set(
            @Nullable YamlValue current, String path, Location origin, KeyOverride setting, InputErrors problems) {
        if (current instanceof YamlValue.Items list) {
            return setItem(list, path, origin, setting, problems);
        }
        Fields fields = current instanceof Fields given
                ? given
                : current instanceof YamlValue.Text word ? typed(word) : new Fields(origin, Map.of());
        String key = firstKey(fields, path);
        if (key.isEmpty() || origin.path().length() > 1000) {
            throw new InputException("this is no path of keys. Write one such as network.beacon.");
        }
        YamlValue old = fields.get(key);
        if (key.length() < path.length()) {
            return fields.with(key, set(old, path.substring(key.length() + 1), origin.child(key), setting, problems));
        }
        YamlValue value = YamlParser.parse(setting.value(), origin.child(key), problems);
        if (value instanceof YamlValue.Empty && setting.keepsType()) {
            throw new InputException("it needs a value.");
        }
        boolean setsMean = setting.keepsType() && value instanceof YamlValue.Text;
        YamlValue named = old instanceof YamlValue.Text word && word.text().matches("\\p{L}.*") ? typed(word) : old;
        return fields.with(key, setsMean && named instanceof Fields model ? model.with("mean", value) : value);
    }

    /** Ids may hold dots, so an existing key wins over splitting at the first one. */
    private static String firstKey(Fields fields, String path) {
        return fields.fields().keySet().stream()
                .filter(key -> leads(key, path))
                .max(Comparator.comparingInt(String::length))
                .orElse(path.split("\\.", -1)[0]);
    }

    private static boolean leads(String key, String path) {
        return path.equals(key) || path.startsWith(key + ".");
    }

    private static YamlValue setItem(
            YamlValue.Items list, String path, Location origin, KeyOverride setting, InputErrors problems) {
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
        var changed = (Fields) set(labelled, path, origin, setting, problems);
        return new YamlValue.Items(list.origin(), List.copyOf(changed.fields().values()));
    }

    /** {@code own} over {@code shared}. Sections merge key by key, unless they name different types. */
    static YamlValue merge(YamlValue shared, YamlValue own) {
        YamlValue base = shared instanceof YamlValue.Text word && own instanceof Fields ? typed(word) : shared;
        YamlValue top =
                own instanceof YamlValue.Text word && shared instanceof Fields section && section.text("type") != null
                        ? typed(word)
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
            YamlValue mine = over.get(key);
            if (mine == null) {
                merged.put(key, value);
            } else {
                merged.replaceAll((name, old) -> name.equalsIgnoreCase(key) ? merge(value, old) : old);
            }
        });
        return new Fields(over.origin(), merged);
    }

    /** A lone word is short for {type: word}. */
    private static Fields typed(YamlValue.Text word) {
        return new Fields(word.origin(), Map.of("type", word));
    }
}
