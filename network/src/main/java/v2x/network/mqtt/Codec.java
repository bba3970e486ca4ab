package v2x.network.mqtt;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.network.protocol.Emu;

/**
 * Messages as JSON. Doubles are written with enough digits to come back bit for bit. The emulation plane's messages of
 * every round are {@link Packing packed}.
 */
public final class Codec {
    private static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                    .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE) // a trace travels as one string
                            .build())
                    .build())
            .annotationIntrospector(new NullsAsDeclared())
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .build();

    private static final Map<String, Class<?>> EMU_BY_KIND =
            Arrays.stream(Emu.class.getPermittedSubclasses()).collect(Collectors.toMap(Emu.KINDS::get, type -> type));

    private static final Set<Class<?>> PACKED =
            Set.of(Emu.Step.class, Emu.Report.class, Emu.Frame.class, Emu.TimedStep.class, Emu.TimedReport.class);
    private static final ClassValue<Packing> PACKINGS = new ClassValue<>() {
        @Override
        protected Packing computeValue(Class<?> type) {
            return new Packing(type, JSON);
        }
    };

    private record Header(String sender, long seq, long tick, double timeS) {}

    private static final List<String> HEADER_FIELDS = List.of("sender", "seq", "tick", "time_s");

    /** Refuses null for any record component that is not {@code Nullable}, so that junk cannot pass as a message. */
    private static final class NullsAsDeclared extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1L;

        @Override
        public JsonSetter.Value findSetterInfo(Annotated annotated) {
            if (annotated instanceof AnnotatedParameter parameter
                    && ((AnnotatedMember) parameter).getDeclaringClass().isRecord()) {
                RecordComponent component = parameter.getDeclaringClass().getRecordComponents()[parameter.getIndex()];
                if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    return JsonSetter.Value.forValueNulls(Nulls.FAIL);
                }
            }
            return super.findSetterInfo(annotated);
        }
    }

    private Codec() {}

    /** A radio message is one flat object: the header's fields, then the payload's. */
    public static byte[] encode(Object message) {
        try {
            if (!(message instanceof Packet packet)) {
                return PACKED.contains(message.getClass())
                        ? PACKINGS.get(message.getClass()).pack(message)
                        : JSON.writeValueAsBytes(message);
            }
            if (packet.payload() instanceof VehicleState state) {
                return StateJson.write(JSON.getFactory(), packet, state);
            }
            byte[] head =
                    JSON.writeValueAsBytes(new Header(packet.sender(), packet.seq(), packet.tick(), packet.timeS()));
            byte[] body = JSON.writeValueAsBytes(packet.payload());
            byte[] joined = Arrays.copyOf(head, head.length + body.length - 1);
            System.arraycopy(body, 0, joined, head.length - 1, body.length);
            joined[head.length - 1] = ',';
            return joined;
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The message, or null if the bytes are not what belongs on that topic. */
    public static @Nullable Object decode(String topic, byte[] bytes) {
        try {
            if (topic.startsWith(Topics.CONTROLLER)) {
                return bytes; // their reader explains what is wrong with them
            }
            if (topic.startsWith("emu/")) {
                Class<?> type = EMU_BY_KIND.get(Topics.kindOf(topic));
                if (type == null) {
                    return null;
                }
                return PACKED.contains(type) ? PACKINGS.get(type).unpack(bytes) : JSON.readValue(bytes, type);
            }
            Class<? extends Payload> type = Payload.BY_KIND.get(Topics.kindOf(topic));
            Packet state = type == VehicleState.class ? StateJson.read(JSON.getFactory(), bytes) : null;
            if (state != null) {
                return state;
            }
            if (type == null || !(JSON.readTree(bytes) instanceof ObjectNode fields)) {
                return null;
            }
            Header header = JSON.treeToValue(
                    JSON.createObjectNode().<ObjectNode>setAll(fields).retain(HEADER_FIELDS), Header.class);
            Payload payload = JSON.treeToValue(fields.remove(HEADER_FIELDS), type);
            return new Packet(header.sender(), header.seq(), header.tick(), header.timeS(), payload);
        } catch (IOException | ReflectiveOperationException | RuntimeException e) {
            return null;
        }
    }

    static long fingerprint(byte[] bytes) {
        var checksum = new CRC32C();
        checksum.update(bytes);
        return checksum.getValue();
    }
}
