package v2x.input.message;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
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
import v2x.core.message.Payload;
import v2x.input.message.MessageLayout.MessageField;

/**
 * The encoding of the radio plane: one flat JSON object, with the packet's fields and then the payload's. A double comes
 * back bit for bit. It uses Jackson's streaming API, since data binding takes longer to start than a short run's rounds.
 */
public final class MessageJson {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();

    /** The fields of a packet, without its payload. */
    private static final List<MessageField> HEADER =
            List.copyOf(MessageLayout.of(Packet.class).fields().subList(0, 4));

    private static final ClassValue<List<MessageField>> PACKET_FIELDS = new ClassValue<>() {
        @Override
        protected List<MessageField> computeValue(Class<?> payload) {
            return Stream.concat(HEADER.stream(), MessageLayout.of(payload).fields().stream())
                    .toList();
        }
    };

    /** Loaded only by a process that meets the free JSON of a broadcast. */
    private static final class JsonTrees {
        static final ObjectMapper MAPPER = new ObjectMapper();
    }

    private MessageJson() {}

    /** All fields of a radio message with this type of payload. */
    public static List<MessageField> packetFields(Class<?> payload) {
        return PACKET_FIELDS.get(payload);
    }

    /** Writes a {@link Packet}, or any other record. */
    public static byte[] write(Object message) {
        var bytes = new ByteArrayOutputStream(512);
        try (JsonGenerator out = JSON.createGenerator(bytes)) {
            out.writeStartObject();
            Object body = message;
            if (message instanceof Packet packet) {
                writeFields(packet, HEADER, out);
                body = packet.payload();
            }
            writeFields(body, MessageLayout.of(body.getClass()).fields(), out);
            out.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void writeFields(Object record, List<MessageField> fields, JsonGenerator out) throws IOException {
        for (MessageField field : fields) {
            out.writeFieldName(field.jsonName());
            writeValue(field.valueIn(record), field.type(), out);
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
                writeFields(value, type.layout().fields(), out);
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

    /**
     * Reads a record, or for the type of a payload the packet that carries it. Fields may come in any order. It throws,
     * unchecked too, if the bytes are no such message.
     */
    public static Object read(byte[] bytes, Class<?> type) throws IOException {
        try (JsonParser in = JSON.createParser(bytes)) {
            in.nextToken();
            MessageLayout layout = MessageLayout.of(type);
            boolean radio = Payload.class.isAssignableFrom(type);
            @Nullable Object[] values = readFields(radio ? packetFields(type) : layout.fields(), in);
            expect(in.nextToken() == null);
            if (!radio) {
                return layout.create(values);
            }
            @Nullable Object[] packet = Arrays.copyOf(values, HEADER.size() + 1);
            packet[HEADER.size()] = layout.create(Arrays.copyOfRange(values, HEADER.size(), values.length));
            return MessageLayout.of(Packet.class).create(packet);
        }
    }

    private static @Nullable Object[] readFields(List<MessageField> fields, JsonParser in) throws IOException {
        expect(in.isExpectedStartObjectToken());
        @Nullable Object[] values = new Object[fields.size()];
        var seen = new boolean[values.length];
        for (int next = 0; next < values.length; next++) {
            int index = in.nextFieldName(fields.get(next).jsonName()) ? next : indexOfName(fields, in);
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
