package v2x.world.sumo.traci;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import v2x.network.transport.RunFailure;

/** The answer to a queued question. Reading it sends the queue, if that has not gone yet. */
public final class TraciReply<T> {
    private final TraciClient client;
    private @Nullable T value;
    private @Nullable String refusal;

    TraciReply(TraciClient client) {
        this.client = client;
    }

    public T get() {
        if (refused()) {
            throw new RunFailure("SUMO refused a request: " + refusal);
        }
        return requireNonNull(value);
    }

    /** Whether SUMO had no answer, as for a vehicle that has left. */
    public boolean refused() {
        if (value == null && refusal == null) {
            client.flush();
        }
        return refusal != null;
    }

    void answer(T answer) {
        value = answer;
    }

    void refuse(String reason) {
        refusal = reason;
    }
}
