package v2x.gateway.app;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import v2x.core.message.TopicFilters;

/** The last retained message of each topic at one endpoint. */
final class RetainedMessages {
    static final int MOST_TOPICS = 1000;
    static final int MOST_BYTES = 4_000_000;

    private final Map<String, byte[]> byTopic = new LinkedHashMap<>();
    private int bytes;

    /** An empty payload only clears its topic. So does one for which there is no room, and then this returns false. */
    boolean put(String topic, byte[] payload) {
        byte[] earlier = byTopic.remove(topic);
        bytes -= earlier == null ? 0 : earlier.length;
        if (payload.length == 0) {
            return true;
        }
        if (byTopic.size() == MOST_TOPICS || bytes + payload.length > MOST_BYTES) {
            return false;
        }
        byTopic.put(topic, payload);
        bytes += payload.length;
        return true;
    }

    void forEachMatching(String filter, BiConsumer<String, byte[]> action) {
        byTopic.forEach((topic, payload) -> {
            if (TopicFilters.overlap(filter, topic)) {
                action.accept(topic, payload);
            }
        });
    }
}
