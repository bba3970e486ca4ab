package v2x.gateway.cam;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What both dialects need of JSON. */
final class CamJson {
    /** A CAM with a full path history, indented, has a fifth of this. */
    private static final int MOST_BYTES = 1 << 17;

    private static final int REVERSE = 1;
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private CamJson() {}

    static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    static byte[] bytes(JsonNode node) {
        try {
            return MAPPER.writeValueAsBytes(node);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    static JsonNode parse(byte[] bytes) throws MalformedCamException {
        if (bytes.length > MOST_BYTES) {
            throw new MalformedCamException("it is larger than 128 KB");
        }
        try {
            return MAPPER.readTree(bytes);
        } catch (IOException e) {
            throw new MalformedCamException("it is no JSON");
        }
    }

    static boolean absent(JsonNode node) {
        return node.isMissingNode() || node.isNull();
    }

    static JsonNode required(JsonNode parent, String name) throws MalformedCamException {
        if (absent(parent.path(name))) {
            throw new MalformedCamException("it has no " + name);
        }
        return parent.path(name);
    }

    static long whole(JsonNode parent, String name, long most) throws MalformedCamException {
        JsonNode node = required(parent, name);
        if (!node.canConvertToExactIntegral()
                || !node.canConvertToLong()
                || node.longValue() < 0
                || node.longValue() > most) {
            throw new MalformedCamException("its " + name + " is no whole number from 0 to " + most);
        }
        return node.longValue();
    }

    static int stationType(JsonNode parent, String name) throws MalformedCamException {
        return absent(parent.path(name)) ? 0 : (int) whole(parent, name, 255);
    }

    static @Nullable Integer deltaTime(JsonNode parent, String name) throws MalformedCamException {
        return absent(parent.path(name)) ? null : (int) whole(parent, name, 65_535);
    }

    static @Nullable Double signed(@Nullable Double speedMps, JsonNode driveDirection) {
        return speedMps != null && driveDirection.asInt() == REVERSE ? Double.valueOf(-speedMps) : speedMps;
    }
}
