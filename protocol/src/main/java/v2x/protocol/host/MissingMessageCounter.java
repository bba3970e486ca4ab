package v2x.protocol.host;

import java.util.LinkedHashMap;
import java.util.Map;
import v2x.core.frame.SentMessage;

/** Counts the messages that the conductor names but that never come, since in real time nobody asks for them again. */
final class MissingMessageCounter {
    /** Either of the two may come first, and the other this much later. */
    private static final long MEMORY_MS = 60_000;

    private final Map<SentMessage, Long> namedAtMs = new LinkedHashMap<>();
    private final Map<SentMessage, Long> cameAtMs = new LinkedHashMap<>();
    private long forgotten;

    void named(SentMessage message, long nowMs) {
        if (cameAtMs.remove(message) == null) {
            namedAtMs.put(message, nowMs);
            forgotten += forgetOld(namedAtMs, nowMs);
        }
    }

    void came(SentMessage message, long nowMs) {
        if (namedAtMs.remove(message) == null) {
            cameAtMs.put(message, nowMs);
            forgetOld(cameAtMs, nowMs);
        }
    }

    long count() {
        return forgotten + namedAtMs.size();
    }

    private static int forgetOld(Map<SentMessage, Long> oldestFirst, long nowMs) {
        int count = 0;
        for (var times = oldestFirst.values().iterator();
                times.hasNext() && nowMs - times.next() > MEMORY_MS;
                count++) {
            times.remove();
        }
        return count;
    }
}
