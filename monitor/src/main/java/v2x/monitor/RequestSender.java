package v2x.monitor;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import v2x.protocol.ControlRequest;
import v2x.protocol.EmuMessage;
import v2x.protocol.RetryTimer;

/** Takes an observer's requests to the conductor one at a time, and repeats each until it is answered. */
final class RequestSender {
    private final RunObserver observer;
    private final Consumer<EmuMessage> conductor;
    private final RetryTimer retry = new RetryTimer();
    private EmuMessage.@Nullable Steer unanswered;
    private long requests;

    RequestSender(RunObserver observer, Consumer<EmuMessage> conductor) {
        this.observer = observer;
        this.conductor = conductor;
    }

    void send(ControlRequest request, long nowMs) {
        unanswered = new EmuMessage.Steer(requests++, request);
        retry.reset(nowMs);
        conductor.accept(unanswered);
    }

    void poll(long nowMs) {
        if (unanswered == null) {
            ControlRequest next = observer.nextRequest();
            if (next != null) {
                send(next, nowMs);
            }
        } else if (retry.due(nowMs)) {
            conductor.accept(unanswered);
        }
    }

    /** Returns whether the answer is to the pending request, and not a repeat. */
    boolean take(EmuMessage.Steered answer) {
        if (unanswered == null || unanswered.number() != answer.number()) {
            return false;
        }
        unanswered = null;
        observer.answered(answer);
        return true;
    }

    boolean waiting() {
        return unanswered != null;
    }
}
