package v2x.protocol.host;

import java.util.ArrayDeque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Payload;
import v2x.core.message.Topics;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.scenario.RsuSpec;

/** A node's place on the run's networks: the topics that it hears and sends on, and the time that it takes to answer. */
final class NetworkAttachment {
    private record HeldMessage(long dueTick, String topic, Payload payload) {}

    /** The network level of its further filters. */
    private final String heardNetwork;

    private final @Nullable String edgeNetwork;
    private final boolean severalNetworks;
    private final long holdTicks;
    private final ArrayDeque<HeldMessage> held = new ArrayDeque<>(1);
    private List<String> asked = List.of();
    private List<String> filters = List.of();

    private NetworkAttachment(@Nullable RsuSpec rsu, Briefing briefing) {
        heardNetwork = rsu == null ? "+" : rsu.network();
        edgeNetwork = rsu != null && rsu.cellular() ? rsu.network() : null;
        severalNetworks = !briefing.scenario().cellularNetworks().isEmpty();
        // One tick has passed by the time that a node can send at all.
        holdTicks = rsu == null ? 0 : rsu.computeTicks(briefing.timing()) - 1;
    }

    /** Null where the node's own topics and times hold, as in any run with the direct link alone. */
    static @Nullable NetworkAttachment of(String id, Briefing briefing) {
        RsuSpec rsu = briefing.scenario().rsu(id);
        return briefing.scenario().cellularNetworks().isEmpty() && (rsu == null || !rsu.timed())
                ? null
                : new NetworkAttachment(rsu, briefing);
    }

    /** The node's filters, and each again for the networks that it is on. The same list gives the same list. */
    @SuppressWarnings("ReferenceEquality")
    List<String> filters(List<String> own) {
        if (own != asked) {
            asked = own;
            filters = severalNetworks
                    ? own.stream()
                            .flatMap(filter -> Stream.of(filter, Topics.via(heardNetwork, filter)))
                            .distinct()
                            .toList()
                    : own;
        }
        return filters;
    }

    /** Lets the node send, and passes on whatever is due to leave at this border. */
    void send(Node node, long tick, BiConsumer<String, Payload> radio) {
        node.send(
                tick,
                (topic, payload) -> held.add(new HeldMessage(
                        tick + holdTicks, edgeNetwork == null ? topic : Topics.via(edgeNetwork, topic), payload)));
        while (!held.isEmpty() && held.element().dueTick() <= tick) {
            HeldMessage due = held.remove();
            radio.accept(due.topic(), due.payload());
        }
    }
}
