package v2x.input.config;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import v2x.core.units.Dimension;

/** A YAML node with the place where it was written. Scalars stay text until their key gives them a type. */
public sealed interface YamlValue {
    Location origin();

    /** This as keys and values, where a lone value is short for {@code {key: value}}. */
    default Fields asSection(String key) {
        return this instanceof Fields fields ? fields : new Fields(origin(), Map.of(key, this));
    }

    /** On one line, for people and hashes to read. Nothing is quoted. */
    default String flow() {
        if (this instanceof Fields section) {
            return section.fields().entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + entry.getValue().flow())
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (this instanceof Items list) {
            return list.items().stream().map(YamlValue::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return this instanceof Text word ? word.text() : "null";
    }

    /** Whether a list is left out, left blank, or has no items. */
    static boolean hasNoItems(@Nullable YamlValue list) {
        return list == null
                || list instanceof Empty
                || (list instanceof Items given && given.items().isEmpty());
    }

    /** {@code own} over {@code shared}. Sections merge key by key, unless they name different types. */
    private static YamlValue merge(YamlValue shared, YamlValue own) {
        if (Distribution.isOne(shared) || Distribution.isOne(own)) {
            return own;
        }
        YamlValue base = shared instanceof Text word && own instanceof Fields ? word.asSection("type") : shared;
        YamlValue top = own instanceof Text word && shared instanceof Fields section && section.text("type") != null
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
        Map<String, List<String>> spellings =
                over.fields().keySet().stream().collect(Collectors.groupingBy(key -> key.toLowerCase(Locale.ROOT)));
        under.fields().forEach((key, value) -> {
            List<String> written = spellings.get(key.toLowerCase(Locale.ROOT));
            if (written == null) {
                merged.put(key, value);
            } else {
                written.forEach(name -> merged.computeIfPresent(name, (unused, old) -> merge(value, old)));
            }
        });
        return new Fields(over.origin(), merged);
    }

    /** A file and line, or a flag with line 0, and the dotted path of the key. */
    record Location(String source, int line, String path) {
        public Location child(String key) {
            return new Location(source, line, path.isEmpty() ? key : path + "." + key);
        }

        public String name() {
            return path.isEmpty() ? "the scenario" : path;
        }

        @Override
        public String toString() {
            return line > 0 ? source + ":" + line : source;
        }
    }

    /** {@code quoted} marks what is text even if it looks like a number. Only {@link UntypedValues} needs it. */
    record Text(Location origin, String text, boolean quoted) implements YamlValue {
        public Text(Location origin, String text) {
            this(origin, text, false);
        }
    }

    record Empty(Location origin) implements YamlValue {}

    record Items(Location origin, List<YamlValue> items) implements YamlValue {}

    record Fields(Location origin, Map<String, YamlValue> fields) implements YamlValue {
        /** The value of a key, in whichever letter case it was written. */
        public @Nullable YamlValue get(String key) {
            return fields.get(spelling(key));
        }

        public @Nullable String text(String key) {
            return get(key) instanceof Text text ? text.text() : null;
        }

        public Fields with(String key, YamlValue value) {
            var changed = new LinkedHashMap<>(fields);
            changed.put(spelling(key), value);
            return new Fields(origin, changed);
        }

        public Fields withText(String key, String text) {
            return with(key, new Text(origin.child(key), text));
        }

        /** These keys over {@code shared}, such as a vehicle's over the defaults. */
        public Fields over(Fields shared) {
            return (Fields) merge(shared, this);
        }

        /** The same with each item changed, if the key holds a list. */
        public Fields withEach(String key, UnaryOperator<YamlValue> change) {
            return get(key) instanceof Items list
                    ? with(
                            key,
                            new Items(
                                    list.origin(),
                                    list.items().stream().map(change).toList()))
                    : this;
        }

        /** A key's value in SI units before it is bound, if it is such a quantity. */
        public Optional<BigDecimal> quantity(String key, Dimension dimension) {
            return Optional.ofNullable(text(key)).flatMap(dimension::parse);
        }

        /** The keys under a key, and none if it holds anything else. */
        public Fields section(String key) {
            return get(key) instanceof Fields section ? section : new Fields(origin, Map.of());
        }

        public Fields without(String key) {
            var changed = new LinkedHashMap<>(fields);
            changed.remove(spelling(key));
            return new Fields(origin, changed);
        }

        private String spelling(String key) {
            if (!fields.containsKey(key)) {
                for (String written : fields.keySet()) {
                    if (written.equalsIgnoreCase(key)) {
                        return written;
                    }
                }
            }
            return key;
        }
    }

    /** Wraps the maps, lists and scalars that {@link ConfigEncoder} makes. */
    static YamlValue of(@Nullable Object plain, Location origin) {
        if (plain instanceof Map<?, ?> map) {
            var fields = new LinkedHashMap<String, YamlValue>();
            map.forEach((key, value) -> fields.put(String.valueOf(key), of(value, origin.child(String.valueOf(key)))));
            return new Fields(origin, fields);
        }
        if (plain instanceof List<?> list) {
            return new Items(origin, list.stream().map(item -> of(item, origin)).toList());
        }
        return plain == null ? new Empty(origin) : new Text(origin, plain.toString(), plain instanceof String);
    }
}
