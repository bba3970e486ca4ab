package v2x.mqtt.socket;

import v2x.protocol.transport.WallClock;

/** A message as the broker sent it, with its whole topic and the time of day at which it came. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too frequent to copy
public record RawMessage(String topic, byte[] payload, boolean retained, long atNanos) {
    RawMessage(String topic, byte[] payload, boolean retained) {
        this(topic, payload, retained, WallClock.nanos());
    }
}
