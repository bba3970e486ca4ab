package v2x.world.conductor;

import java.util.ArrayDeque;
import v2x.network.protocol.Emu;
import v2x.network.protocol.Retry;

/** The frames on their way to the monitor. Each is kept until the monitor confirms it. */
final class Feed {
    private static final int MOST_UNCONFIRMED = 64;

    private final Peer monitor;
    private final ArrayDeque<Emu.Frame> unconfirmed = new ArrayDeque<>();
    private final Retry retry = new Retry();
    private long frames;

    Feed(Peer monitor) {
        this.monitor = monitor;
    }

    void add(Emu.Frame frame, long nowMs) {
        if (unconfirmed.isEmpty()) {
            retry.reset(nowMs);
        }
        unconfirmed.add(frame);
        frames++;
        monitor.tell(frame);
    }

    /** Says whether the monitor has made progress, or lacks nothing. */
    boolean confirm(long held, long nowMs) {
        boolean news = false;
        while (!unconfirmed.isEmpty() && unconfirmed.element().border() < held) {
            unconfirmed.remove();
            retry.reset(nowMs);
            news = true;
        }
        return news || unconfirmed.isEmpty();
    }

    void repeatIfDue(long nowMs) {
        if (!unconfirmed.isEmpty() && retry.due(nowMs)) {
            unconfirmed.forEach(monitor::tell);
        }
    }

    boolean full() {
        return unconfirmed.size() >= MOST_UNCONFIRMED;
    }

    long frames() {
        return frames;
    }
}
