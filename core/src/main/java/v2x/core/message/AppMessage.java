package v2x.core.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import v2x.core.InputException;
import v2x.core.config.TypeName;

/** What an application has published at its node's MQTT endpoint. */
@TypeName(value = Topics.APP, doc = "what an MQTT application has published")
public record AppMessage(String topic, String payloadBase64, boolean retain) implements Payload {
    /** In Base64, such a message still fits the broker's limit for one radio message. */
    public static final int MOST_BYTES = 128 * 1024;

    /** An endpoint speaks under this, and no application may. */
    public static final String RESERVED = "v2x/";

    public AppMessage {
        if (!TopicFilters.isTopic(topic) || topic.startsWith(RESERVED)) {
            throw new InputException("an application's topic has 1 to " + TopicFilters.MOST_BYTES
                    + " bytes and no + or #, and does not start with " + RESERVED + ".");
        }
        try {
            var unused = Base64.getDecoder().decode(payloadBase64);
        } catch (IllegalArgumentException e) {
            throw new InputException("payload_base64 must be in Base64.");
        }
    }

    public static AppMessage of(String topic, byte[] payload, boolean retain) {
        return new AppMessage(topic, Base64.getEncoder().encodeToString(payload), retain);
    }

    @Override
    public String kind() {
        return Topics.APP;
    }

    public byte[] payload() {
        return Base64.getDecoder().decode(payloadBase64);
    }

    /** What it counts as on the radio: its PUBLISH packet in MQTT 3.1.1, at QoS 0. */
    public int sizeBytes() {
        int padding = payloadBase64.indexOf('=');
        int payloadBytes = (padding < 0 ? payloadBase64.length() : padding) * 3 / 4;
        int body = 2 + topic.getBytes(UTF_8).length + payloadBytes;
        int lengthBytes = body < 128 ? 1 : body < 128 * 128 ? 2 : 3;
        return 1 + lengthBytes + body;
    }

    /** The size of a payload that has one of its own, or 0 for one that counts as the scenario says. */
    public static int ownBytes(Payload payload) {
        return payload instanceof AppMessage app ? app.sizeBytes() : 0;
    }
}
