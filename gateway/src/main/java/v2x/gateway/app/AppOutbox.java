package v2x.gateway.app;

import java.util.ArrayList;
import java.util.List;
import v2x.core.message.AppMessage;

/** What waits at an endpoint for the next border. It takes only so much in each simulated second, which bounds a flood. */
final class AppOutbox {
    static final int MOST_MESSAGES_PER_S = 1000;
    static final int MOST_BYTES_PER_S = 1_000_000;

    private final List<AppMessage> waiting = new ArrayList<>();
    private long second;
    private int messages;
    private int bytes;

    /** Says whether there was room. */
    synchronized boolean offer(AppMessage message) {
        if (messages == MOST_MESSAGES_PER_S || bytes + message.sizeBytes() > MOST_BYTES_PER_S) {
            return false;
        }
        messages++;
        bytes += message.sizeBytes();
        return waiting.add(message);
    }

    synchronized List<AppMessage> take(double timeS) {
        if ((long) timeS != second) {
            second = (long) timeS;
            messages = 0;
            bytes = 0;
        }
        List<AppMessage> taken = List.copyOf(waiting);
        waiting.clear();
        return taken;
    }
}
