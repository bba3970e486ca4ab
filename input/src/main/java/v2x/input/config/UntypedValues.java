package v2x.input.config;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Values under free keys such as {@code params}, whose type follows from how they are written. */
final class UntypedValues {
    private static final Pattern WHOLE = Pattern.compile("[-+]?(0|[1-9]\\d{0,17})");
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?((\\d+\\.\\d*|\\.\\d+)([eE][-+]?\\d+)?|\\d+[eE][-+]?\\d+)");

    private UntypedValues() {}

    /** A number, a truth value, a text, or a list or map of those. Null stands for an empty value. */
    static @Nullable Object read(YamlValue value, InputErrors problems) {
        if (value instanceof YamlValue.Items list) {
            list.items().stream()
                    .filter(item -> item instanceof YamlValue.Empty)
                    .forEach(item -> problems.add(item.origin(), item.origin().name() + " is empty. Give it a value."));
            return list.items().stream()
                    .map(item -> read(item, problems))
                    .filter(Objects::nonNull)
                    .toList();
        }
        if (value instanceof YamlValue.Fields fields) {
            var map = new LinkedHashMap<String, Object>();
            fields.fields().forEach((key, item) -> map.computeIfAbsent(key, unused -> read(item, problems)));
            return Collections.unmodifiableMap(map);
        }
        return value instanceof YamlValue.Text text ? scalar(text) : null;
    }

    private static Object scalar(YamlValue.Text value) {
        String text = value.text();
        if (value.quoted()) {
            return text;
        }
        if (WHOLE.matcher(text).matches()) {
            return Long.valueOf(text);
        }
        if (DECIMAL.matcher(text).matches() && Double.isFinite(Double.parseDouble(text))) {
            return Double.valueOf(text);
        }
        return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false") ? Boolean.valueOf(text) : text;
    }
}
