package v2x.mqtt.codec;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.input.scenario.SerializedScenario;
import v2x.network.protocol.Status;

/**
 * The short way to and from JSON for records of plain values, spelt as {@link FullJson} writes them. It gives null for
 * anything else. Setting up data binding would take a node longer than all of a short run's rounds.
 */
final class RecordJson {
    private static final JsonFactory JSON = newFactory();

    private static final ClassValue<RecordLayout> LAYOUTS = new ClassValue<>() {
        @Override
        protected RecordLayout computeValue(Class<?> type) {
            return new RecordLayout(type);
        }
    };

    /** A record's components. They are read as fields, which unlike their accessors needs no generated class. */
    private static final class RecordLayout {
        final List<Component> components = new ArrayList<>();
        final Constructor<?> constructor;
        /** An annotation on the record may change its JSON. */
        final boolean plain;

        RecordLayout(Class<?> type) {
            plain = type.getAnnotations().length == 0;
            RecordComponent[] declared = type.getRecordComponents();
            var types = new Class<?>[declared.length];
            try {
                for (int i = 0; i < declared.length; i++) {
                    types[i] = declared[i].getType();
                    Field field = type.getDeclaredField(declared[i].getName());
                    field.setAccessible(true);
                    JsonProperty renamed = field.getAnnotation(JsonProperty.class);
                    String name = renamed != null
                            ? renamed.value()
                            : PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(field.getName());
                    components.add(new Component(name, field, field.getGenericType()));
                }
                constructor = type.getDeclaredConstructor(types);
                constructor.setAccessible(true);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private record Component(String name, Field field, Type type) {}

    private RecordJson() {}

    static JsonFactory newFactory() {
        return JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Integer.MAX_VALUE) // a trace travels as one string
                        .build())
                .build();
    }

    static byte @Nullable [] write(Object message) {
        var bytes = new ByteArrayOutputStream(512);
        try (JsonGenerator out = JSON.createGenerator(bytes)) {
            out.writeStartObject();
            if (message instanceof Packet packet) {
                out.writeStringField("sender", packet.sender());
                out.writeNumberField("seq", packet.seq());
                out.writeNumberField("tick", packet.tick());
                out.writeNumberField("time_s", packet.timeS());
            }
            writeFields(message instanceof Packet packet ? packet.payload() : message, out);
        } catch (IOException | ReflectiveOperationException unusual) {
            return null;
        }
        return bytes.toByteArray();
    }

    private static void writeFields(Object record, JsonGenerator out) throws IOException, ReflectiveOperationException {
        for (Component component : layoutOf(record.getClass()).components) {
            out.writeFieldName(component.name());
            writeValue(component.field().get(record), out);
        }
        out.writeEndObject();
    }

    private static void writeValue(@Nullable Object value, JsonGenerator out)
            throws IOException, ReflectiveOperationException {
        if (value == null) {
            out.writeNull();
        } else if (value instanceof Double real) {
            out.writeNumber(real);
        } else if (value instanceof String text) {
            out.writeString(text);
        } else if (value instanceof Long || value instanceof Integer) {
            out.writeNumber(((Number) value).longValue());
        } else if (value instanceof Boolean yes) {
            out.writeBoolean(yes);
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object item : list) {
                writeValue(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(entry.getKey().toString());
                writeValue(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof byte[] file) {
            out.writeBinary(file);
        } else if (value instanceof Status status) {
            out.writeString(status.word());
        } else {
            out.writeStartObject();
            writeFields(value instanceof SerializedScenario serialized ? serialized.content() : value, out);
        }
    }

    /** For the type of a payload, the result is the packet that carries it. */
    static @Nullable Object read(byte[] bytes, Class<?> type) {
        try (JsonParser in = JSON.createParser(bytes)) {
            expect(in.nextToken() == JsonToken.START_OBJECT);
            Object message = Payload.class.isAssignableFrom(type)
                    ? new Packet(
                            header("sender", String.class, in),
                            header("seq", Long.class, in),
                            header("tick", Long.class, in),
                            header("time_s", Double.class, in),
                            (Payload) readFields(type, in))
                    : readFields(type, in);
            return in.nextToken() == null ? message : null;
        } catch (IOException | ReflectiveOperationException | IllegalArgumentException unusual) {
            return null;
        }
    }

    private static <T> T header(String name, Class<T> type, JsonParser in)
            throws IOException, ReflectiveOperationException {
        expect(name.equals(in.nextFieldName()) && in.nextToken() != JsonToken.VALUE_NULL);
        return type.cast(requireNonNull(readValue(type, in)));
    }

    private static Object readFields(Class<?> type, JsonParser in) throws IOException, ReflectiveOperationException {
        RecordLayout layout = layoutOf(type);
        @Nullable Object[] values = new Object[layout.components.size()];
        for (int i = 0; i < values.length; i++) {
            Component component = layout.components.get(i);
            expect(component.name().equals(in.nextFieldName()));
            expect(in.nextToken() != JsonToken.VALUE_NULL
                    || component.field().getAnnotatedType().isAnnotationPresent(Nullable.class));
            values[i] = readValue(component.type(), in);
        }
        expect(in.nextToken() == JsonToken.END_OBJECT);
        return layout.constructor.newInstance(values);
    }

    /** The value that begins at the parser's current token. */
    private static @Nullable Object readValue(Type type, JsonParser in)
            throws IOException, ReflectiveOperationException {
        JsonToken token = in.currentToken();
        boolean free = type == Object.class;
        if (token == JsonToken.VALUE_NULL) {
            return null;
        } else if (token == JsonToken.VALUE_NUMBER_FLOAT && (free || type == double.class || type == Double.class)) {
            return in.getDoubleValue();
        } else if (token == JsonToken.VALUE_NUMBER_INT && (type == long.class || type == Long.class)) {
            return in.getLongValue();
        } else if (token == JsonToken.VALUE_NUMBER_INT && (free || type == int.class)) {
            return in.getNumberValue();
        } else if ((token == JsonToken.VALUE_TRUE || token == JsonToken.VALUE_FALSE)
                && (free || type == boolean.class)) {
            return token == JsonToken.VALUE_TRUE;
        } else if (token == JsonToken.VALUE_STRING) {
            return readText(type, in);
        } else if (token == JsonToken.START_ARRAY) {
            Type itemType = itemsOf(type, List.class);
            var list = new ArrayList<@Nullable Object>();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                list.add(readValue(itemType, in));
            }
            return list;
        }
        expect(token == JsonToken.START_OBJECT);
        if (type == SerializedScenario.class) {
            return SerializedScenario.received(
                    (SerializedScenario.Content) readFields(SerializedScenario.Content.class, in));
        } else if (!free && type instanceof Class<?> record) {
            return readFields(record, in);
        }
        Type valueType = itemsOf(type, Map.class);
        var map = new LinkedHashMap<String, @Nullable Object>();
        for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
            in.nextToken();
            map.put(key, readValue(valueType, in));
        }
        return map;
    }

    private static Object readText(Type type, JsonParser in) throws IOException {
        if (type == byte[].class) {
            return in.getBinaryValue();
        } else if (type == Status.class) {
            Status status = Status.valueOf(in.getText().toUpperCase(Locale.ROOT));
            expect(status.word().equals(in.getText()));
            return status;
        }
        expect(type == String.class || type == Object.class);
        return in.getText();
    }

    /** The type of a list's items, or of a map's values. */
    private static Type itemsOf(Type type, Class<?> container) throws IOException {
        if (type instanceof ParameterizedType generic && generic.getRawType() == container) {
            Type[] arguments = generic.getActualTypeArguments();
            return arguments[arguments.length - 1];
        }
        expect(type == Object.class);
        return type;
    }

    private static RecordLayout layoutOf(Class<?> type) throws IOException {
        expect(type.isRecord() && LAYOUTS.get(type).plain);
        return LAYOUTS.get(type);
    }

    private static void expect(boolean usual) throws IOException {
        if (!usual) {
            throw new IOException("this is for FullJson");
        }
    }
}
