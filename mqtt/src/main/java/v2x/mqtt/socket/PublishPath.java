package v2x.mqtt.socket;

import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.jspecify.annotations.Nullable;

/** Carries a connection's messages of QoS 0, in both directions. Paho keeps the session on either path. */
public interface PublishPath {
    /** Sends a message by the next {@link #flush}. It is dropped while there is no session. */
    void publish(String topic, byte[] payload);

    default void flush() {}

    /** The next message, or null if none comes in time. */
    @Nullable
    RawMessage next(long waitNanos) throws InterruptedException;

    /** Takes what Paho received, on Paho's thread. */
    default void onPahoMessage(String topic, MqttMessage message) {}

    /** Call before waiting for the broker's answer to Paho. */
    default void leaveReadingToPaho() {}

    /** Call before disconnecting, so that the last messages leave. */
    void finish() throws MqttException;
}
