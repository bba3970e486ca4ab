package v2x.core.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Key;
import v2x.core.message.AppMessage;
import v2x.core.message.TopicFilters;

/** Nodes that each get an MQTT endpoint for applications, and the topics that their radios carry for them. */
public record AppSpec(
        @Key(value = "nodes", doc = "the vehicles and RSUs that each get an MQTT endpoint")
        List<String> nodes,

        @Key(value = "topics", doc = "MQTT filters for what crosses the radio, such as hazard/#")
        List<String> topics,

        @Key(value = "via", fallback = "direct", doc = "the network that carries them: direct, or one of networks")
        String via) {

    /** The first of a node's entries that has this topic, or null if it does not cross. */
    public static @Nullable AppSpec carrying(List<AppSpec> entries, String topic) {
        return entries.stream()
                .filter(entry -> TopicFilters.anyOverlaps(entry.topics, topic))
                .findFirst()
                .orElse(null);
    }

    public boolean direct() {
        return via.equals(Network.DIRECT);
    }

    /** Whether one message could belong to both entries. */
    public boolean overlaps(AppSpec other) {
        return via.equals(other.via)
                && topics.stream().anyMatch(filter -> TopicFilters.anyOverlaps(other.topics, filter));
    }

    /** The largest message that it carries beside this direct link. */
    public int mostBytes(Network network) {
        return direct() && network.radio() != null
                ? Math.min(AppMessage.MOST_BYTES, network.radio().mostFrameBytes())
                : AppMessage.MOST_BYTES;
    }
}
