package v2x.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.AppTransfer;
import v2x.core.message.AppMessage;
import v2x.core.message.Packet;
import v2x.network.protocol.AppCounts;

/** The applications' side of a run. The conductor calls it on its own thread, so it must never wait. */
public interface AppBridge extends AutoCloseable {
    AppBridge NONE = new AppBridge() {};

    /** The nodes whose application must connect before the clock starts, and has not yet. */
    default List<String> awaited() {
        return List.of();
    }

    /** Hands over what has been published at a node, to enter at the border of this time. */
    default List<AppMessage> take(String node, double timeS) {
        return List.of();
    }

    /** Gives a vehicle's endpoint its state at a border, or null while it is off the road. */
    default void showState(String vehicle, @Nullable Packet state) {}

    /** Gives an endpoint what its node's radio has delivered. */
    default void deliver(AppTransfer delivered) {}

    /** Ends the exchange. It may wait a moment for its last messages to leave. */
    @Override
    default void close() {}

    /** {@code sent} is how many of those that it handed over went to a radio. */
    default @Nullable AppCounts counts(long sent) {
        return null;
    }
}
