package v2x.radio.itsg5;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Topics;
import v2x.radio.air.AirMessage;

/** Messages that wait in order. One of a later border replaces one of an earlier on the same topic, unless it is an application's. */
final class TransmitQueue {
    /** A message of an application is dropped if so many of any kind are waiting. */
    static final int MOST_BEFORE_APP = 100;

    private final List<AirMessage<ItsG5Station>> waiting = new ArrayList<>(2);

    /** Of two such, the newer keeps the place in the queue. Returns the message to drop, if any. */
    @Nullable
    AirMessage<ItsG5Station> add(AirMessage<ItsG5Station> message) {
        boolean ofApp = message.topic().endsWith("/" + Topics.APP);
        if (ofApp && waiting.size() >= MOST_BEFORE_APP) {
            return message;
        }
        for (int i = 0; !ofApp && i < waiting.size(); i++) {
            AirMessage<ItsG5Station> other = waiting.get(i);
            if (other.topic().equals(message.topic()) && other.createdMicros() != message.createdMicros()) {
                // Where a topic is sent more often than beacons, the jitter can hand the older one over last.
                return other.seq() > message.seq() ? message : waiting.set(i, message);
            }
        }
        waiting.add(message);
        return null;
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    AirMessage<ItsG5Station> first() {
        return waiting.get(0);
    }

    AirMessage<ItsG5Station> removeFirst() {
        return waiting.remove(0);
    }

    List<AirMessage<ItsG5Station>> messages() {
        return List.copyOf(waiting);
    }
}
