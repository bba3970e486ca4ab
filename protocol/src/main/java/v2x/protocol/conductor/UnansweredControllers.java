package v2x.protocol.conductor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import v2x.input.config.InputErrors;
import v2x.protocol.EmuMessage;

/** Warns once of each silence of a user's controller, and keeps the monitor told. */
final class UnansweredControllers {
    private final ProcessRegistry registry;
    private final ProgressListener listener;
    private final Map<String, Long> reportedAtMsByNode = new HashMap<>();

    UnansweredControllers(ProcessRegistry registry, ProgressListener listener) {
        this.registry = registry;
        this.listener = listener;
    }

    void report(EmuMessage.Unanswered unanswered, long nowMs) {
        var fresh = new ArrayList<String>();
        for (String node : unanswered.nodes()) {
            Long beforeMs = reportedAtMsByNode.put(node, nowMs);
            if (beforeMs == null || nowMs - beforeMs > EmuMessage.Unanswered.HOLDS_MS) {
                fresh.add(InputErrors.quote(node));
            }
        }
        if (!fresh.isEmpty()) {
            listener.warn("the controller of " + ProcessRegistry.some(fresh) + " has not answered for "
                    + EmuMessage.Unanswered.AFTER_S + " s. Its program or container may have died, or not started yet."
                    + " It has until --controller-timeout.");
        }
        RemoteProcess monitor = registry.named(EmuMessage.MONITOR);
        if (monitor != null) {
            monitor.tell(unanswered);
        }
    }
}
