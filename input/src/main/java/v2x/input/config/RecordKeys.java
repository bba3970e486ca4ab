package v2x.input.config;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.AddedKey;
import v2x.core.config.Key;

/** The {@link Key}s that a record declares, and its constructor. Each class is looked up once. */
public record RecordKeys(List<Part> parts, Constructor<?> constructor) {
    private static final ClassValue<RecordKeys> BY_TYPE = new ClassValue<>() {
        @Override
        protected RecordKeys computeValue(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            var parts = new ArrayList<Part>();
            for (RecordComponent component : components) {
                Key key = Stream.of(component.getAnnotations())
                        .map(note -> note instanceof Key own
                                ? own
                                : note.annotationType().getAnnotation(Key.class))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                type.getName() + " needs a @Key on its component " + component.getName() + "."));
                parts.add(new Part(key, component.getGenericType(), component.getAccessor()));
            }
            try {
                return new RecordKeys(
                        parts,
                        type.getConstructor(Arrays.stream(components)
                                .map(RecordComponent::getType)
                                .toArray(Class<?>[]::new)));
            } catch (NoSuchMethodException e) {
                throw new InputException(type.getName() + " must be a public record.");
            }
        }
    };

    /** One component of the record. */
    public record Part(Key key, Type type, Method accessor) {
        /** Whether it is a choice whose keys stand among those of the enclosing record. */
        public boolean inline() {
            return key.value().equals(Key.INLINE) && !(type instanceof Class<?> plain && plain.isRecord());
        }

        /** Whether it is a record whose keys stand among those of the enclosing one. */
        public boolean embedded() {
            return key.value().equals(Key.INLINE) && !inline();
        }
    }

    public static RecordKeys of(Class<?> type) {
        return BY_TYPE.get(type);
    }

    /** The parts as a user sees them, with an embedded record's own in its place. */
    public List<Part> written() {
        return parts.stream()
                .flatMap(part -> part.embedded() ? of((Class<?>) part.type()).written().stream() : Stream.of(part))
                .toList();
    }

    public List<String> names() {
        return written().stream()
                .filter(part -> !part.inline())
                .map(part -> part.key().value())
                .toList();
    }

    /** How many values a record needs when it is written as a row. Keys that it gained later may follow. */
    public int leastInRow() {
        return (int) written().stream()
                .filter(part -> !part.inline() && !part.accessor().isAnnotationPresent(AddedKey.class))
                .count();
    }

    /** A copy of a record with another value for one key. */
    @SuppressWarnings("unchecked") // the constructor is that of the record's own class
    public static <T extends Record> T with(T record, String key, @Nullable Object value) {
        RecordKeys keys = of(record.getClass());
        try {
            var arguments = new ArrayList<@Nullable Object>();
            for (Part part : keys.parts()) {
                arguments.add(
                        part.key().value().equals(key) ? value : part.accessor().invoke(record));
            }
            return (T) keys.constructor().newInstance(arguments.toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** How an enum constant is written in a scenario. */
    public static String wordFor(Object constant) {
        return ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
