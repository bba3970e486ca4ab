package v2x.input.message;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.config.AddedField;

/** The fields of a message's record, or of a record within it, looked up once. */
public final class MessageLayout {
    private static final ClassValue<MessageLayout> BY_TYPE = new ClassValue<>() {
        @Override
        protected MessageLayout computeValue(Class<?> type) {
            try {
                return new MessageLayout(type);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    };

    /**
     * One component. It is read from its Java field, since a reflective call of its accessor starts far more slowly.
     *
     * @param optional whether JSON leaves it out while it is null
     */
    public record MessageField(SerializedString jsonName, FieldType type, Field javaField, boolean optional) {
        public String name() {
            return jsonName.getValue();
        }

        public @Nullable Object valueIn(Object record) {
            try {
                return javaField.get(record);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** An array, since a host reads it for each message, and its quick compiler inlines no call of a list. */
    private final MessageField[] fields;

    private final Constructor<?> constructor;

    private MessageLayout(Class<?> type) throws ReflectiveOperationException {
        RecordComponent[] components = type.getRecordComponents();
        fields = new MessageField[components.length];
        var parameters = new Class<?>[components.length];
        for (int i = 0; i < components.length; i++) {
            Field field = type.getDeclaredField(components[i].getName());
            field.setAccessible(true);
            JsonProperty renamed = field.getAnnotation(JsonProperty.class);
            String name = renamed == null || renamed.value().isEmpty()
                    ? SnakeCaseStrategy.INSTANCE.translate(field.getName())
                    : renamed.value();
            fields[i] = new MessageField(
                    new SerializedString(name),
                    FieldType.of(field.getAnnotatedType()),
                    field,
                    field.isAnnotationPresent(AddedField.class));
            parameters[i] = field.getType();
        }
        constructor = type.getDeclaredConstructor(parameters);
        constructor.setAccessible(true);
    }

    public static MessageLayout of(Class<?> record) {
        return BY_TYPE.get(record);
    }

    public List<MessageField> fields() {
        return List.of(fields);
    }

    public int size() {
        return fields.length;
    }

    public MessageField field(int index) {
        return fields[index];
    }

    /** A record with one value for each field. An {@link IllegalArgumentException} means that it refuses them. */
    public Object create(@Nullable Object[] values) {
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
