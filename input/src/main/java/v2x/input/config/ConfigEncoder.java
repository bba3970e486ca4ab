package v2x.input.config;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.config.AddedKey;
import v2x.core.config.Choice;
import v2x.core.config.DataFile;
import v2x.core.config.Key;
import v2x.core.config.TypeName;

/** The reverse of {@link ConfigBinder}: turns records into maps, lists and scalars that bind to equal records. */
public final class ConfigEncoder {
    private final Map<String, DataFile> files = new LinkedHashMap<>();

    /** Every key of the record; an absent one maps to null, or is left out if it is an {@link AddedKey}. */
    public Map<String, @Nullable Object> encode(Object record) {
        var fields = new LinkedHashMap<String, @Nullable Object>();
        if (record.getClass().isAnnotationPresent(TypeName.class)) {
            fields.put("type", TypeCatalogue.nameOf(record.getClass()));
        }
        for (RecordKeys.Part part : RecordKeys.of(record.getClass()).parts()) {
            Object value;
            try {
                value = part.accessor().invoke(record);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
            if (part.inline() || part.embedded()) {
                fields.putAll(encode(value));
            } else if (value != null || !part.accessor().isAnnotationPresent(AddedKey.class)) {
                fields.put(part.key().value(), value == null ? null : plain(value, part.key()));
            }
        }
        return fields;
    }

    /** The files that the encoded records name, by their saved names. */
    public Map<String, byte[]> files() {
        var bytes = new LinkedHashMap<String, byte[]>();
        files.forEach((name, file) -> bytes.put(name, file.bytes()));
        return bytes;
    }

    private Object plain(Object value, Key key) {
        if (value instanceof Double number) {
            return key.unit().isSavedBare() ? number : key.unit().format(number);
        }
        if (value instanceof Duration time) {
            return format(time);
        }
        if (value instanceof DataFile file) {
            files.put(file.savedName(), file);
            return file.savedName();
        }
        if (value instanceof List<?> list) {
            return list.stream().map(item -> plain(item, key)).toList();
        }
        if (value instanceof Map<?, ?> map) {
            var fields = new LinkedHashMap<Object, Object>();
            map.forEach((name, item) -> fields.put(name, plain(item, key)));
            return fields;
        }
        if (value instanceof Record) {
            Map<String, @Nullable Object> fields = encode(value);
            return isShorthand(value.getClass())
                    ? requireNonNull(
                            fields.get(RecordKeys.of(value.getClass()).names().get(0)))
                    : fields;
        }
        return value instanceof Enum<?> ? RecordKeys.wordFor(value) : value;
    }

    /** Whether the type is written as its one value alone, as in {@code loss: 10%}. */
    private static boolean isShorthand(Class<?> type) {
        return Arrays.stream(type.getInterfaces())
                .map(choice -> choice.getAnnotation(Choice.class))
                .anyMatch(choice -> choice != null && choice.shorthand().equals(TypeCatalogue.nameOf(type)));
    }

    public static String format(Duration time) {
        boolean brief = time.toNanos() < 1_000_000_000;
        return BigDecimal.valueOf(time.toNanos(), brief ? 6 : 9)
                        .stripTrailingZeros()
                        .toPlainString()
                + (brief ? "ms" : "s");
    }
}
