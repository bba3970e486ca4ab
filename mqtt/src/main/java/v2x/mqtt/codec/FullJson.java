package v2x.mqtt.codec;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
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
import org.jspecify.annotations.Nullable;
import v2x.core.message.Packet;
import v2x.core.message.Payload;

/**
 * Any message in any spelling, by Jackson's data binding. It defines the format, which {@link RecordJson} and
 * {@link StateJson} only reach sooner. A process that meets nothing unusual never loads it.
 */
final class FullJson {
    private static final ObjectMapper JSON = JsonMapper.builder(RecordJson.newFactory())
            .annotationIntrospector(new NullsAsDeclared())
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .build();

    private static final List<String> HEADER_FIELDS = List.of("sender", "seq", "tick", "time_s");

    private record Header(String sender, long seq, long tick, double timeS) {}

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

    private FullJson() {}

    /** A radio message is one flat object: the header's fields, then the payload's. */
    static byte[] write(Object message) throws IOException {
        if (!(message instanceof Packet packet)) {
            return JSON.writeValueAsBytes(message);
        }
        byte[] head = JSON.writeValueAsBytes(new Header(packet.sender(), packet.seq(), packet.tick(), packet.timeS()));
        byte[] body = JSON.writeValueAsBytes(packet.payload());
        byte[] joined = Arrays.copyOf(head, head.length + body.length - 1);
        System.arraycopy(body, 0, joined, head.length - 1, body.length);
        joined[head.length - 1] = ',';
        return joined;
    }

    static <T> T read(byte[] bytes, Class<T> type) throws IOException {
        T value = JSON.readValue(bytes, type);
        if (value == null) {
            throw new IOException("null is no message");
        }
        return value;
    }

    static Packet readPacket(byte[] bytes, Class<? extends Payload> type) throws IOException {
        if (!(JSON.readTree(bytes) instanceof ObjectNode fields)) {
            throw new IOException("a radio message must be an object");
        }
        Header header = JSON.treeToValue(
                JSON.createObjectNode().<ObjectNode>setAll(fields).retain(HEADER_FIELDS), Header.class);
        Payload payload = JSON.treeToValue(fields.remove(HEADER_FIELDS), type);
        return new Packet(header.sender(), header.seq(), header.tick(), header.timeS(), payload);
    }
}
