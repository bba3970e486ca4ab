package v2x.input.scenario;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.config.Distribution;
import v2x.input.config.InputErrors;
import v2x.input.config.KeyIndex;
import v2x.input.config.SpellingHint;
import v2x.input.config.YamlParser;
import v2x.input.config.YamlValue;
import v2x.input.config.YamlValue.Fields;
import v2x.input.config.YamlValue.Location;

/**
 * A value from the command line that replaces the scenario's.
 *
 * @param flag how the user wrote it, for messages
 * @param keepsType whether a model at the path keeps its type, and takes the value as its mean
 */
public record KeyOverride(String flag, String path, String value, boolean keepsType) {
    /** What means the same as YAML and as text, so that the key's type need not be looked up. */
    private static final Pattern PLAIN_WORDS = Pattern.compile("[\\w./][\\w./% -]*");

    private static final Pattern DISTRIBUTION =
            Pattern.compile("(?is)\\s*\\{.*\\b(uniform|normal|choice)\"?\\s*:\\s*[\\[{].*}\\s*");

    /** Reads {@code PATH=VALUE}. */
    public static KeyOverride parse(String assignment) {
        return parse("--set", assignment);
    }

    /** The same, for another flag of that form. */
    public static KeyOverride parse(String flag, String assignment) {
        int equals = assignment.indexOf('=');
        if (equals <= 0 || assignment.substring(equals + 1).isBlank()) {
            throw new InputException(
                    flag + " " + InputErrors.quote(assignment) + ": write PATH=VALUE, such as network.beacon=10ms.");
        }
        return new KeyOverride(
                flag + " " + InputErrors.quote(assignment),
                assignment.substring(0, equals).strip(),
                assignment.substring(equals + 1),
                false);
    }

    /** A flag such as --loss. Where the path holds a model, it sets the model's mean and keeps its type. */
    public static KeyOverride ofFlag(String flag, String path, String value) {
        return new KeyOverride(flag + " " + InputErrors.quote(value), path, value, true);
    }

    /** The keys with this value laid over them, where none takes text. */
    public Fields over(Fields document, InputErrors problems) {
        return over(document, false, problems);
    }

    /** A scenario's keys with this value laid over them. A key that takes text gets it as it was typed. */
    Fields over(Fields document, KeyIndex keys, InputErrors problems) {
        return over(document, !PLAIN_WORDS.matcher(value).matches() && isText(keys), problems);
    }

    /** Under params, which has no types, a list or a map must open with its bracket. */
    private boolean isText(KeyIndex keys) {
        if (isUnderParams(path)) {
            return !value.strip().matches("(?s)\\[.*]|\\{.*}");
        }
        // The section has the name of a vehicle's key, which does take text.
        if (DISTRIBUTION.matcher(value).matches() || path.equalsIgnoreCase(PlatoonShorthand.KEY)) {
            return false;
        }
        return path.matches("(?i)(networks?|backhaul)\\.(.*\\.)?netem")
                || path.matches("(?i)platoon\\.(\\d+\\.)?prefix")
                || keys.takesText(path.substring(path.lastIndexOf('.') + 1));
    }

    /** Whether the path leads to one of the free keys for users' own controllers. */
    public static boolean isUnderParams(String path) {
        return path.matches("(?is)(.*\\.)?params\\..*");
    }

    private Fields over(Fields document, boolean asText, InputErrors problems) {
        try {
            return (Fields) set(document, path, new Location(flag, 0, ""), asText, problems);
        } catch (InputException e) {
            problems.add(
                    new Location(flag, 0, path), e.getMessage().replaceFirst("^" + Pattern.quote(flag + ": "), ""));
            return document;
        }
    }

    /** {@code rest} is the part of the path that lies below {@code current}. */
    private YamlValue set(
            @Nullable YamlValue current, String rest, Location origin, boolean asText, InputErrors problems) {
        if (current instanceof YamlValue.Items list) {
            return setItem(list, rest, origin, asText, problems);
        }
        Fields fields = current instanceof Fields section
                ? section
                : current instanceof YamlValue.Text word ? word.asSection("type") : new Fields(origin, Map.of());
        String key = firstKey(fields, rest);
        if (key.isEmpty() || origin.path().length() > 1000) {
            throw new InputException("this is no path of keys. Write one such as network.beacon.");
        }
        YamlValue old = fields.get(key);
        if (key.length() < rest.length()) {
            return fields.with(key, set(old, rest.substring(key.length() + 1), origin.child(key), asText, problems));
        }
        YamlValue given = asText
                ? YamlParser.parseText(value, origin.child(key))
                : YamlParser.parse(value, origin.child(key), problems);
        if (given instanceof YamlValue.Empty && keepsType) {
            throw new InputException("it needs a value.");
        }
        boolean setsMean =
                keepsType && (given instanceof YamlValue.Text || Distribution.isOne(given)) && !Distribution.isOne(old);
        YamlValue named =
                old instanceof YamlValue.Text word && word.text().matches("\\p{L}.*") ? word.asSection("type") : old;
        return fields.with(key, setsMean && named instanceof Fields model ? model.with("mean", given) : given);
    }

    /** Ids may hold dots, so an existing key wins over splitting at the first one. */
    private static String firstKey(Fields fields, String rest) {
        return fields.fields().keySet().stream()
                .filter(key -> rest.equals(key) || rest.startsWith(key + "."))
                .max(Comparator.comparingInt(String::length))
                .orElse(rest.split("\\.", -1)[0]);
    }

    private YamlValue setItem(
            YamlValue.Items list, String rest, Location origin, boolean asText, InputErrors problems) {
        var byLabel = new LinkedHashMap<String, YamlValue>();
        for (YamlValue item : list.items()) {
            String id = item instanceof Fields fields ? fields.text("id") : null;
            String number = Integer.toString(byLabel.size() + 1);
            byLabel.put(id == null ? number : byLabel.containsKey(id) ? id + " " + number : id, item);
        }
        var labelled = new Fields(list.origin(), byLabel);
        String label = firstKey(labelled, rest);
        if (!byLabel.containsKey(label)) {
            throw new InputException(origin.path() + " has no " + InputErrors.quote(label) + ". "
                    + SpellingHint.hint(label, "", byLabel.keySet()));
        }
        var changed = (Fields) set(labelled, rest, origin, asText, problems);
        return new YamlValue.Items(list.origin(), List.copyOf(changed.fields().values()));
    }
}
