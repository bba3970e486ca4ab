package v2x.core.external;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Broadcast;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Timing;

/** What every external node does for its program: it makes the observations, and passes broadcasts both ways. */
public final class ProgramExchange {
    private final NodeSpec node;
    private final Timing timing;
    private final long seed;
    private final Map<String, Object> params = new LinkedHashMap<>();
    private final List<Packet> heard = new ArrayList<>();
    private @Nullable JsonNode outgoing;

    public ProgramExchange(NodeSpec node, ExternalSpec settings, Briefing briefing) {
        this.node = node;
        timing = briefing.timing();
        seed = briefing.scenario().seed();
        params.putAll(Objects.requireNonNullElse(briefing.scenario().params(), Map.of()));
        params.putAll(Objects.requireNonNullElse(settings.params(), Map.of()));
    }

    /** Keeps a packet if it is a broadcast. */
    public void hear(Packet packet) {
        if (packet.payload() instanceof Broadcast) {
            heard.add(packet);
        }
    }

    /** The observation at a tick, with the broadcasts that have come since the last one, in order of arrival. */
    public Observation observe(
            String run,
            long tick,
            VehicleState self,
            Observation.Sensor sensor,
            List<String> listensTo,
            List<Observation.Neighbour> neighbours) {
        var messages = new ArrayList<Observation.Message>(heard.size());
        for (Packet packet : heard) {
            messages.add(new Observation.Message(
                    packet.sender(), timing.seconds(tick - packet.tick()), ((Broadcast) packet.payload()).data()));
        }
        heard.clear();
        return new Observation(
                run,
                node.id(),
                node instanceof RsuSpec ? "rsu" : "vehicle",
                tick / timing.roundTicks(),
                timing.seconds(tick),
                timing.seconds(node instanceof RsuSpec rsu ? timing.ticks(rsu.period()) : timing.roundTicks()),
                seed,
                Collections.unmodifiableMap(params),
                self,
                sensor,
                listensTo,
                neighbours,
                messages);
    }

    public void post(@Nullable JsonNode data) {
        outgoing = data == null ? outgoing : data;
    }

    public void send(BiConsumer<String, Payload> radio) {
        if (outgoing != null) {
            String topic = node instanceof RsuSpec
                    ? Topics.broadcastOfRsu(node.id())
                    : Topics.ofVehicle(node.id(), Topics.BROADCAST);
            radio.accept(topic, new Broadcast(outgoing));
            outgoing = null;
        }
    }
}
