package v2x.control.traffic;

import org.jspecify.annotations.Nullable;
import v2x.core.message.Packet;
import v2x.core.message.Payload;

/** The newest message of one kind. One that comes late never replaces it, and its age counts from its stamp. */
final class NewestMessage<T extends Payload> {
    /** Keeps an age of exactly the lifetime on the right side, whatever the rounding. */
    private static final double SLACK_S = 1e-9;

    private final Class<T> kind;
    private @Nullable T payload;
    private double stampS = Double.NEGATIVE_INFINITY;

    NewestMessage(Class<T> kind) {
        this.kind = kind;
    }

    void offer(Packet packet) {
        if (kind.isInstance(packet.payload()) && packet.timeS() > stampS) {
            payload = kind.cast(packet.payload());
            stampS = packet.timeS();
        }
    }

    /** Null if none has come, or if it is older than {@code lifetimeS}. */
    @Nullable
    T within(double lifetimeS, double nowS) {
        return nowS - stampS <= lifetimeS + SLACK_S ? payload : null;
    }

    double stampS() {
        return stampS;
    }
}
