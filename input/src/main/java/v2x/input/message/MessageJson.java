package v2x.input.message;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Packet;
import v2x.input.message.MessageLayout.MessageField;

/**
 * The encoding of the radio plane: one flat JSON object, with the packet's fields and then the payload's. A double comes
 * back bit for bit. It uses Jackson's streaming API, since data binding takes longer to start than a short run's rounds.
 */
public final class MessageJson {
    private static final JsonFactory JSON = new JsonFactoryBuilder()
            .rootValueSeparator("")
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();

    private static final MessageLayout PACKET = MessageLayout.of(Packet.class);

    /** How many fields of a packet come before its payload. */
    private static final int HEADER_SIZE = PACKET.size() - 1;

    private static final ClassValue<List<MessageField>> PACKET_FIELDS = new ClassValue<>() {
        @Override
        protected List<MessageField> computeValue(Class<?> payload) {
            return Stream.concat(
                            PACKET.fields().stream().limit(HEADER_SIZE), MessageLayout.of(payload).fields().stream())
                    .toList();
        }
    };

    /** Loaded only by a process that meets the free JSON of a broadcast. */
    private static final class JsonTrees {
        static final ObjectMapper MAPPER = new ObjectMapper();
    }

    /** A thread keeps its generator, since a new one costs a short-lived host more than a message does. */
    private record ReusedGenerator(JsonGenerator out, ByteArrayOutputStream bytes) {}

    private static final ThreadLocal<@Nullable ReusedGenerator> GENERATOR = new ThreadLocal<>();

    private MessageJson() {}

    /** All fields of a radio message with this type of payload. */
    public static List<MessageField> packetFields(Class<?> payload) {
        return PACKET_FIELDS.get(payload);
    }

    /** Writes a {@link Packet}, or any other record. */
    public static byte[] write(Object message) {
        try {
            ReusedGenerator generator = emptyGenerator();
            JsonGenerator out = generator.out();
            out.writeStartObject();
            Object body = message;
            if (message instanceof Packet packet) {
                writeFields(packet, PACKET, HEADER_SIZE, out);
                body = packet.payload();
            }
            MessageLayout layout = MessageLayout.of(body.getClass());
            writeFields(body, layout, layout.size(), out);
            out.writeEndObject();
            out.flush();
            return generator.bytes().toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ReusedGenerator emptyGenerator() throws IOException {
        ReusedGenerator generator = GENERATOR.get();
        // One that is not at its root has failed within a message.
        if (generator == null || !generator.out().getOutputContext().inRoot()) {
            var bytes = new ByteArrayOutputStream();
            generator = new ReusedGenerator(JSON.createGenerator(bytes), bytes);
            GENERATOR.set(generator);
        }
        generator.bytes().reset();
        return generator;
    }

    private static void writeFields(Object record, MessageLayout layout, int count, JsonGenerator out)
            throws IOException {
        for (int i = 0; i < count; i++) {
            MessageField field = layout.field(i);
            Object value = field.valueIn(record);
            if (value != null || !field.optional()) {
                out.writeFieldName(field.jsonName());
                writeValue(value, field.type(), out);
            }
        }
    }

    private static void writeValue(@Nullable Object value, FieldType type, JsonGenerator out) throws IOException {
        if (value == null) {
            out.writeNull();
            return;
        }
        switch (type.form()) {
            case BOOLEAN -> out.writeBoolean((Boolean) value);
            case INT, LONG -> out.writeNumber(((Number) value).longValue());
            case DOUBLE -> out.writeNumber((Double) value);
            case STRING -> out.writeString((String) value);
            case ENUM -> out.writeString(((Enum<?>) value).name());
            case RECORD -> {
                out.writeStartObject();
                writeFields(value, type.layout(), type.layout().size(), out);
                out.writeEndObject();
            }
            case LIST -> {
                out.writeStartArray();
                for (Object item : (List<?>) value) {
                    writeValue(item, type.item(), out);
                }
                out.writeEndArray();
            }
            default -> JsonTrees.MAPPER.writeTree(out, (JsonNode) value);
        }
    }

    /** Reads a record, whose fields may come in any order. It throws, unchecked too, if the bytes are no such record. */
    public static Object read(byte[] bytes, Class<?> type) throws IOException {
        MessageLayout layout = MessageLayout.of(type);
        return layout.create(readWhole(bytes, layout.fields()));
    }

    /** The same for the packet that carries this type of payload. */
    public static Object readPacket(byte[] bytes, Class<?> payload) throws IOException {
        @Nullable Object[] values = readWhole(bytes, packetFields(payload));
        @Nullable Object[] packet = Arrays.copyOf(values, PACKET.size());
        packet[HEADER_SIZE] = MessageLayout.of(payload).create(Arrays.copyOfRange(values, HEADER_SIZE, values.length));
        return PACKET.create(packet);
    }

    private static @Nullable Object[] readWhole(byte[] bytes, List<MessageField> fields) throws IOException {
        try (JsonParser in = JSON.createParser(bytes)) {
            in.nextToken();
            @Nullable Object[] values = readFields(fields, in);
            expect(in.nextToken() == null);
            return values;
        }
    }

    private static @Nullable Object[] readFields(List<MessageField> fields, JsonParser in) throws IOException {
        expect(in.isExpectedStartObjectToken());
        @Nullable Object[] values = new Object[fields.size()];
        var seen = new boolean[values.length];
        for (int next = 0; next < values.length; next++) {
            boolean inOrder = in.nextFieldName(fields.get(next).jsonName());
            if (in.hasToken(JsonToken.END_OBJECT)) {
                for (int i = 0; i < seen.length; i++) {
                    expect(seen[i] || fields.get(i).optional());
                }
                return values;
            }
            int index = inOrder ? next : indexOfName(fields, in);
            expect(index >= 0 && !seen[index]);
            seen[index] = true;
            in.nextToken();
            values[index] = readValue(fields.get(index).type(), in);
        }
        expect(in.nextToken() == JsonToken.END_OBJECT);
        return values;
    }

    private static int indexOfName(List<MessageField> fields, JsonParser in) throws IOException {
        expect(in.hasToken(JsonToken.FIELD_NAME));
        return fields.stream().map(MessageField::name).toList().indexOf(in.currentName());
    }

    /** The value that begins at the parser's current token. */
    private static @Nullable Object readValue(FieldType type, JsonParser in) throws IOException {
        JsonToken token = requireNonNull(in.currentToken());
        if (token == JsonToken.VALUE_NULL && type.nullable()) {
            return null;
        }
        return switch (type.form()) {
            case BOOLEAN -> in.getBooleanValue();
            case INT -> in.getIntValue();
            case LONG -> in.getLongValue();
            // NaN and the infinities are written as text.
            case DOUBLE -> token.isNumeric() ? in.getDoubleValue() : Double.parseDouble(readText(in));
            case STRING -> readText(in);
            case ENUM -> {
                String name = readText(in);
                yield Stream.of(type.constants())
                        .filter(constant -> constant.name().equals(name))
                        .findFirst()
                        .orElseThrow();
            }
            case RECORD -> type.layout().create(readFields(type.layout().fields(), in));
            case LIST -> {
                expect(token == JsonToken.START_ARRAY);
                var items = new ArrayList<@Nullable Object>();
                while (in.nextToken() != JsonToken.END_ARRAY) {
                    items.add(readValue(type.item(), in));
                }
                yield items.stream().toList(); // unmodifiable, as it is for a receiver in the sender's JVM
            }
            default -> JsonTrees.MAPPER.readTree(in);
        };
    }

    private static String readText(JsonParser in) throws IOException {
        expect(in.hasToken(JsonToken.VALUE_STRING));
        return in.getText();
    }

    private static void expect(boolean holds) throws IOException {
        if (!holds) {
            throw new IOException("the JSON does not have the fields of its kind of message");
        }
    }
}
