package v2x.protocol;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Fix;
import v2x.core.message.Packet;
import v2x.network.protocol.CamCounts;

/** Joins a run to outside software. The conductor calls it on its own thread, so it must never wait. */
public interface GatewayBridge extends AutoCloseable {
    GatewayBridge NONE = new GatewayBridge() {};

    /** The radio topics that it wants to hear. */
    default List<String> filters() {
        return List.of();
    }

    default void hear(String topic, Packet packet) {}

    /** The run's clock starts, with time zero at this time of day. Messages of time zero may have come already. */
    default void begin(long zeroNanos) {}

    /** Hands over the position fixes of outside stations that have come, each with its vehicle's id. It is called often on the real-time clock. */
    default void takeFixes(BiConsumer<String, Fix> locate) {}

    /** Ends the exchange. It may wait a moment for its last messages to leave. */
    @Override
    default void close() {}

    default @Nullable CamCounts counts() {
        return null;
    }
}
