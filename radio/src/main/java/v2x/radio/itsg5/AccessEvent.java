package v2x.radio.itsg5;

import org.jspecify.annotations.Nullable;
import v2x.radio.air.AirMessage;

/**
 * A step on a message's way to the air. Those of one microsecond go by kind, then by station.
 *
 * @param number counts the events, so that a station's messages keep their order
 * @param message only for a hand-over
 */
record AccessEvent(
        long atMicros,
        AccessStep step,
        ItsG5Station station,
        long number,
        @Nullable AirMessage<ItsG5Station> message) implements Comparable<AccessEvent> {
    enum AccessStep {
        HAND_OVER,
        GATE_OPENS,
        FRAME_STARTS
    }

    @Override
    public int compareTo(AccessEvent other) {
        if (atMicros != other.atMicros) {
            return Long.compare(atMicros, other.atMicros);
        }
        if (step != other.step) {
            return step.compareTo(other.step);
        }
        int byStation = Integer.compare(station.order(), other.station.order());
        return byStation != 0 ? byStation : Long.compare(number, other.number);
    }
}
