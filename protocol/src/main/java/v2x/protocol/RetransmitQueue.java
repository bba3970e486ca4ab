package v2x.protocol;

import java.util.ArrayDeque;
import java.util.function.Consumer;

/** Messages that were sent one after the other. Each is kept, and sent again now and then, until it is confirmed. */
public final class RetransmitQueue<T> {
    private final Consumer<T> sender;
    private final ArrayDeque<T> unconfirmed = new ArrayDeque<>();
    private final RetryTimer retry = new RetryTimer();
    private long confirmed;

    public RetransmitQueue(Consumer<T> sender) {
        this.sender = sender;
    }

    public void send(T message, long nowMs) {
        if (unconfirmed.isEmpty()) {
            retry.reset(nowMs);
        }
        unconfirmed.add(message);
        sender.accept(message);
    }

    /** The receiver holds the first {@code held} messages. Says whether that is more than before. */
    public boolean confirm(long held, long nowMs) {
        boolean progress = false;
        for (; confirmed < held && !unconfirmed.isEmpty(); confirmed++) {
            unconfirmed.remove();
            retry.reset(nowMs);
            progress = true;
        }
        return progress;
    }

    public void repeatIfDue(long nowMs) {
        if (!unconfirmed.isEmpty() && retry.due(nowMs)) {
            repeat();
        }
    }

    public void repeat() {
        unconfirmed.forEach(sender);
    }

    public int unconfirmed() {
        return unconfirmed.size();
    }

    /** How many there have been, repeats aside. */
    public long sent() {
        return confirmed + unconfirmed.size();
    }
}
