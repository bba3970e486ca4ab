package v2x.core.external;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Broadcast;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.scenario.Timing;

/** The broadcasts that a node has heard and not yet shown to its program, and the one that it is to send. */
public final class BroadcastBuffer {
    private final String topic;
    private final Timing timing;
    private final List<Packet> heard = new ArrayList<>();
    private @Nullable JsonNode outgoing;

    public BroadcastBuffer(String topic, Timing timing) {
        this.topic = topic;
        this.timing = timing;
    }

    /** Keeps a packet if it is a broadcast. */
    public void hear(Packet packet) {
        if (packet.payload() instanceof Broadcast) {
            heard.add(packet);
        }
    }

    /** What has come since the last call, in order of arrival. */
    public List<Observation.Message> collect(long tick) {
        var messages = new ArrayList<Observation.Message>(heard.size());
        for (Packet packet : heard) {
            messages.add(new Observation.Message(
                    packet.sender(), timing.seconds(tick - packet.tick()), ((Broadcast) packet.payload()).data()));
        }
        heard.clear();
        return messages;
    }

    public void post(@Nullable JsonNode data) {
        outgoing = data == null ? outgoing : data;
    }

    public void send(BiConsumer<String, Payload> radio) {
        if (outgoing != null) {
            radio.accept(topic, new Broadcast(outgoing));
            outgoing = null;
        }
    }
}
