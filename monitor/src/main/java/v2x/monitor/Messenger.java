package v2x.monitor;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import v2x.network.protocol.Emu;
import v2x.network.protocol.Request;
import v2x.network.protocol.Retry;

/** Takes an onlooker's requests to the conductor one at a time, and repeats each until it is answered. */
final class Messenger {
    private final Onlooker onlooker;
    private final Consumer<Emu> conductor;
    private final Retry retry = new Retry();
    private Emu.@Nullable Steer unanswered;
    private long requests;

    Messenger(Onlooker onlooker, Consumer<Emu> conductor) {
        this.onlooker = onlooker;
        this.conductor = conductor;
    }

    void send(Request request, long nowMs) {
        unanswered = new Emu.Steer(requests++, request);
        retry.reset(nowMs);
        conductor.accept(unanswered);
    }

    void poll(long nowMs) {
        if (unanswered == null) {
            Request next = onlooker.nextRequest();
            if (next != null) {
                send(next, nowMs);
            }
        } else if (retry.due(nowMs)) {
            conductor.accept(unanswered);
        }
    }

    /** Says whether the answer is news. */
    boolean take(Emu.Steered answer) {
        if (unanswered == null || unanswered.number() != answer.number()) {
            return false;
        }
        unanswered = null;
        onlooker.answered(answer);
        return true;
    }

    boolean waiting() {
        return unanswered != null;
    }
}
