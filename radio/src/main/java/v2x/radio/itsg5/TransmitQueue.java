package v2x.radio.itsg5;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Topics;
import v2x.radio.air.AirMessage;

/** Messages that wait in order: at most one for each topic, but those of applications each in a place of their own. */
final class TransmitQueue {
    /** A message of an application is dropped if so many of any kind are waiting. */
    static final int MOST_BEFORE_APP = 100;

    private final Map<String, AirMessage<ItsG5Station>> byTopic = new LinkedHashMap<>(2);

    /** Of two on one topic, the newer keeps the place in the queue. Returns the message to drop, if any. */
    @Nullable
    AirMessage<ItsG5Station> add(AirMessage<ItsG5Station> message) {
        if (message.topic().endsWith("/" + Topics.APP)) {
            return byTopic.size() >= MOST_BEFORE_APP
                    ? message
                    : byTopic.put(message.topic() + "/" + message.seq(), message);
        }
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
