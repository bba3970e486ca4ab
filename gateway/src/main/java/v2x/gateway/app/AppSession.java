package v2x.gateway.app;

import io.netty.handler.codec.mqtt.MqttQoS;
import io.vertx.core.buffer.Buffer;
import io.vertx.mqtt.MqttEndpoint;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.message.TopicFilters;

/** What an endpoint knows of one client. Unless the client asks for a clean session, it outlasts the connection. */
final class AppSession {
    private static final int MOST_FILTERS = 1000;
    private static final int MOST_UNWRITTEN_BYTES = 16_000_000;

    /** Roughly what a message that waits to be written takes in memory, beside its topic and payload. */
    private static final int OVERHEAD_BYTES = 256;

    final boolean clean;

    /** The ids of its messages at QoS 2 that it has not yet released. A repeat of one must not be published again. */
    final Set<Integer> unreleased = new HashSet<>();

    @Nullable
    MqttEndpoint connection;

    /** Each filter, and whether it has MQTT 5's option No Local. */
    private final Map<String, Boolean> noLocalByFilter = new HashMap<>();

    private long unwrittenBytes;

    AppSession(boolean clean) {
        this.clean = clean;
    }

    /** Says whether the filter is granted. */
    boolean subscribe(String filter, boolean noLocal) {
        boolean granted = TopicFilters.isFilter(filter)
                && !filter.startsWith("$share/")
                && (noLocalByFilter.size() < MOST_FILTERS || noLocalByFilter.containsKey(filter));
        if (granted) {
            noLocalByFilter.put(filter, noLocal);
        }
        return granted;
    }

    void unsubscribe(String filter) {
        noLocalByFilter.remove(filter);
    }

    /** {@code own} says that the client itself published the message. */
    boolean wants(String topic, boolean own) {
        return noLocalByFilter.entrySet().stream()
                .anyMatch(each -> !(own && each.getValue()) && TopicFilters.overlap(each.getKey(), topic));
    }

    /** Sends a message if the client is connected. Returns false if too much waits for it already. */
    boolean send(String topic, byte[] payload, boolean retained) {
        if (connection == null || !connection.isConnected()) {
            return true;
        }
        int bytes = OVERHEAD_BYTES + topic.length() + payload.length;
        if (unwrittenBytes + bytes > MOST_UNWRITTEN_BYTES) {
            return false;
        }
        unwrittenBytes += bytes;
        var unused = connection
                .publish(topic, Buffer.buffer(payload), MqttQoS.AT_MOST_ONCE, false, retained)
                .onComplete(written -> unwrittenBytes -= bytes);
        return true;
    }

    void disconnect() {
        if (connection != null && connection.isConnected()) {
            connection.close();
        }
    }
}
