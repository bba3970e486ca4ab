package v2x.radio.itsg5;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.radio.air.AirMessage;

/** Messages that wait in order, at most one for each topic. */
final class TransmitQueue {
    private final Map<String, AirMessage<ItsG5Station>> byTopic = new LinkedHashMap<>(2);

    /** Of two on one topic, the newer keeps the place in the queue. The older is returned, to be dropped. */
    @Nullable
    AirMessage<ItsG5Station> add(AirMessage<ItsG5Station> message) {
        AirMessage<ItsG5Station> waiting = byTopic.get(message.topic());
        // Where a topic is sent more often than beacons, the jitter can hand the older one over last.
        return waiting != null && waiting.seq() > message.seq() ? message : byTopic.put(message.topic(), message);
    }

    boolean isEmpty() {
        return byTopic.isEmpty();
    }

    AirMessage<ItsG5Station> first() {
        return byTopic.values().iterator().next();
    }

    AirMessage<ItsG5Station> removeFirst() {
        Iterator<AirMessage<ItsG5Station>> waiting = byTopic.values().iterator();
        AirMessage<ItsG5Station> first = waiting.next();
        waiting.remove();
        return first;
    }

    List<AirMessage<ItsG5Station>> messages() {
        return List.copyOf(byTopic.values());
    }
}
