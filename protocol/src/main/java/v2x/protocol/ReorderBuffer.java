package v2x.protocol;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The receiving end of a {@link RetransmitQueue}: it hands out messages numbered from 0 in order, and each once. */
public final class ReorderBuffer<T> {
    private final Map<Long, T> waiting = new HashMap<>();
    private long held;
    private long taken;

    public void put(long number, T message) {
        if (number >= held) {
            waiting.put(number, message);
        }
        while (waiting.containsKey(held)) {
            held++;
        }
    }

    /** The next message, if it has come and its number is at most {@code last}. */
    public @Nullable T takeUpTo(long last) {
        return taken < held && taken <= last ? waiting.remove(taken++) : null;
    }

    /** How many have come, with none missing. */
    public long held() {
        return held;
    }
}
