package v2x.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HexFormat;

/**
 * Percent-encodes the characters of a topic that would not get through. No id, kind or run name holds a percent sign.
 * RabbitMQ turns a dot into a slash and NATS 2.9 refuses it, while Paho 1.2.5 refuses everything from U+FDD0 on.
 */
public final class TopicEscapes {
    private static final int FIRST_REFUSED_BY_PAHO = 0xfdd0;
    private static final HexFormat PERCENT = HexFormat.of().withPrefix("%").withUpperCase();

    private TopicEscapes() {}

    public static String escape(String topic, BrokerLimits limits) {
        int plain = 0;
        while (plain < topic.length() && passes(topic.codePointAt(plain), limits)) {
            plain++;
        }
        if (plain == topic.length()) {
            return topic;
        }
        var escaped = new StringBuilder();
        topic.codePoints().forEach(letter -> {
            String text = Character.toString(letter);
            escaped.append(passes(letter, limits) ? text : PERCENT.formatHex(text.getBytes(UTF_8)));
        });
        return escaped.toString();
    }

    private static boolean passes(int letter, BrokerLimits limits) {
        return letter < FIRST_REFUSED_BY_PAHO && (letter != '.' || limits.keepsDots());
    }

    /** A topic that {@link #escape} cannot have written is somebody else's, and stays as it is. */
    static String unescape(String topic, BrokerLimits limits) {
        if (topic.indexOf('%') < 0) {
            return topic;
        }
        try {
            String plain = URLDecoder.decode(topic.replace("+", "%2B"), UTF_8);
            return escape(plain, limits).equals(topic) ? plain : topic;
        } catch (IllegalArgumentException malformed) {
            return topic;
        }
    }
}
