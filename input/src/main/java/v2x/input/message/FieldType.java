package v2x.input.message;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The declared type of a message's field. {@code content} is that of a list's items or of a map's values. */
public record FieldType(
        Form form,
        Type javaType,
        boolean nullable,
        @Nullable FieldType content,
        AtomicReference<@Nullable MessageLayout> knownLayout) {
    /** The cases that an encoding tells apart. {@code ANY} is a field of the type Object. */
    public enum Form {
        BOOLEAN,
        INT,
        LONG,
        DOUBLE,
        STRING,
        BYTES,
        ENUM,
        RECORD,
        LIST,
        MAP,
        ANY,
        OTHER
    }

    public FieldType(Form form, Type javaType, boolean nullable, @Nullable FieldType content) {
        this(form, javaType, nullable, content, new AtomicReference<>());
    }

    public static FieldType of(Class<?> type) {
        return new FieldType(formOf(type), type, false, null);
    }

    static FieldType of(AnnotatedType declared) {
        Type type = declared.getType();
        boolean nullable = declared.isAnnotationPresent(Nullable.class);
        if (!(declared instanceof AnnotatedParameterizedType generic)) {
            return new FieldType(type instanceof Class<?> plain ? formOf(plain) : Form.OTHER, type, nullable, null);
        }
        AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
        Form form = switch (((ParameterizedType) type).getRawType().getTypeName()) {
            case "java.util.List" -> Form.LIST;
            case "java.util.Map" -> arguments[0].getType() == String.class ? Form.MAP : Form.OTHER;
            default -> Form.OTHER;
        };
        return new FieldType(form, type, nullable, of(arguments[arguments.length - 1]));
    }

    private static Form formOf(Class<?> type) {
        return switch (type.getName()) {
            case "boolean", "java.lang.Boolean" -> Form.BOOLEAN;
            case "int", "java.lang.Integer" -> Form.INT;
            case "long", "java.lang.Long" -> Form.LONG;
            case "double", "java.lang.Double" -> Form.DOUBLE;
            case "java.lang.String" -> Form.STRING;
            case "[B" -> Form.BYTES;
            case "java.lang.Object" -> Form.ANY;
            default -> type.isEnum() ? Form.ENUM : type.isRecord() ? Form.RECORD : Form.OTHER;
        };
    }

    /** The type of the items of a list or a map. */
    public FieldType item() {
        return requireNonNull(content);
    }

    /** The fields of a record. They are looked up late, since a record may hold its own type, and then kept. */
    public MessageLayout layout() {
        if (knownLayout.get() == null) {
            knownLayout.set(MessageLayout.of((Class<?>) javaType));
        }
        return requireNonNull(knownLayout.get());
    }

    /** The constants of an enum. */
    public Enum<?>[] constants() {
        return (Enum<?>[]) ((Class<?>) javaType).getEnumConstants();
    }
}
