package v2x.protocol.conductor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import v2x.core.message.AppMessage;
import v2x.input.scenario.AppRecording;
import v2x.input.scenario.AppRecording.RecordedAppMessage;
import v2x.protocol.AppBridge;

/** Stands in for the applications of an earlier run, by publishing what they did. */
final class RecordedApps implements AppBridge {
    private final Map<String, Queue<RecordedAppMessage>> byNode = new HashMap<>();

    RecordedApps(AppRecording recording) {
        for (RecordedAppMessage each : recording.messages()) {
            byNode.computeIfAbsent(each.node(), unused -> new ArrayDeque<>()).add(each);
        }
    }

    @Override
    public List<AppMessage> take(String node, double timeS) {
        var due = new ArrayList<AppMessage>();
        Queue<RecordedAppMessage> waiting = byNode.get(node);
        while (waiting != null && !waiting.isEmpty() && waiting.element().timeS() <= timeS) {
            due.add(waiting.remove().message());
        }
        return due;
    }
}
