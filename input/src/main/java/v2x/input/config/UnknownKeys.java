package v2x.input.config;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.input.config.YamlValue.Fields;
import v2x.input.config.YamlValue.Location;

/** Refuses the keys that a section does not have or has twice, and says what may have been meant. */
record UnknownKeys(InputErrors problems, @Nullable KeyIndex index) {
    void refuse(Fields fields, List<String> known) {
        var seen = new HashMap<String, Location>();
        withoutKeysOfUnknownType(fields, known).forEach((name, value) -> {
            Location origin = value.origin();
            String key = name.toLowerCase(Locale.ROOT);
            Location first = seen.putIfAbsent(key, origin);
            boolean unknown = known.stream().noneMatch(key::equalsIgnoreCase);
            if (unknown && key.equals("mean") && origin.path().matches("network\\.(loss|delay)")) {
                problems.add(
                        origin,
                        "the " + fields.text("type") + " model has no mean to set. Set one of its own keys (v2x list "
                                + fields.text("type") + "), or replace the model with --set " + origin.path()
                                + "=VALUE.");
            } else if (unknown && problems.isFull()) {
                problems.add(origin, "unknown key " + origin.path() + ".");
            } else if (unknown) {
                String path = origin.path();
                String prefix = path.substring(
                        0, Math.max(0, path.length() - InputErrors.quote(name).length()));
                problems.add(origin, "unknown key " + path + ". " + hint(name, prefix, known));
                SpellingHint.nearest(name, known).ifPresent(meant -> problems.markFaulty(prefix + meant));
            } else if (first != null) {
                problems.add(origin, YamlParser.repeated(origin, first));
            }
        });
    }

    /** With the key type misspelt, the others may be those of any type, so only that one is judged. */
    private static Map<String, YamlValue> withoutKeysOfUnknownType(Fields fields, List<String> known) {
        if (known.contains("type")) {
            for (Map.Entry<String, YamlValue> entry : fields.fields().entrySet()) {
                String name = entry.getKey();
                if (known.stream().noneMatch(name::equalsIgnoreCase) && SpellingHint.isSlip(name, "type")) {
                    return Map.of(name, entry.getValue());
                }
            }
        }
        return fields.fields();
    }

    /** A key that is spelt right but misplaced is likelier than one that is misspelt by more than a letter. */
    private String hint(String name, String prefix, List<String> known) {
        List<String> elsewhere = index == null ? List.of() : index.elsewhere(name, prefix);
        if (elsewhere.isEmpty() || known.stream().anyMatch(key -> SpellingHint.isSlip(name, key))) {
            return SpellingHint.hint(name, prefix, known);
        }
        return "That key exists as " + String.join(" or ", elsewhere) + ". " + SpellingHint.choices(known);
    }
}
