package v2x.core.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A piece of a document that remembers where it was written. Scalars stay text until their key gives them a type. */
public sealed interface Value {
    Origin origin();

    /** A file and line, or a flag with line 0, and the dotted path of the key. */
    record Origin(String source, int line, String path) {
        public Origin child(String key) {
            return new Origin(source, line, path.isEmpty() ? key : path + "." + key);
        }

        public String name() {
            return path.isEmpty() ? "the scenario" : path;
        }

        @Override
        public String toString() {
            return line > 0 ? source + ":" + line : source;
        }
    }

    /** {@code quoted} marks what is text even if it looks like a number. Only {@link FreeValues} has to ask. */
    record Text(Origin origin, String text, boolean quoted) implements Value {
        public Text(Origin origin, String text) {
            this(origin, text, false);
        }
    }

    record Empty(Origin origin) implements Value {}

    record Items(Origin origin, List<Value> items) implements Value {}

    record Fields(Origin origin, Map<String, Value> fields) implements Value {
        /** The value of a key, in whichever letter case it was written. */
        public @Nullable Value get(String key) {
            return fields.get(spelling(key));
        }

        public @Nullable String text(String key) {
            return get(key) instanceof Text text ? text.text() : null;
        }

        public Fields with(String key, Value value) {
            var changed = new LinkedHashMap<>(fields);
            changed.put(spelling(key), value);
            return new Fields(origin, changed);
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

    /** Wraps the maps, lists and scalars that {@link Encoder} makes. */
    static Value of(@Nullable Object plain, Origin origin) {
        if (plain instanceof Map<?, ?> map) {
            var fields = new LinkedHashMap<String, Value>();
            map.forEach((key, value) -> fields.put(String.valueOf(key), of(value, origin.child(String.valueOf(key)))));
            return new Fields(origin, fields);
        }
        if (plain instanceof List<?> list) {
            return new Items(origin, list.stream().map(item -> of(item, origin)).toList());
        }
        return plain == null ? new Empty(origin) : new Text(origin, plain.toString(), plain instanceof String);
    }
}
