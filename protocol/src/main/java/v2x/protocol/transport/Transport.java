package v2x.protocol.transport;

import java.util.Collection;
import java.util.Optional;
import v2x.core.message.Packet;
import v2x.protocol.EmuMessage;

/** One connection to a run's topics, which are given without {@code v2x/{run}/}. It may lose messages. */
public interface Transport {
    /** Sends a {@link Packet} or an {@link EmuMessage}, and returns the fingerprint that a packet's receivers will see. */
    long publish(String topic, Object message);

    /** Sends a radio message again, because another host lacks it. */
    default void resend(String topic, Packet packet) {
        publish(topic, packet);
    }

    /** Returns once the broker has confirmed, or cannot be reached; the filters are renewed on reconnecting. */
    void subscribe(Collection<String> filters);

    void unsubscribe(Collection<String> filters);

    /** Whether a radio message would pass through no broker and to no other connection, so that it need not be published. */
    default boolean isOnlyRadioSubscriber() {
        return false;
    }

    /** Whether messages travel as bytes, so that it costs time to read them. */
    default boolean encodes() {
        return false;
    }

    /** Says so if the connection is down. */
    Optional<String> outage();

    /** The time of day at this end of the connection, for the real-time clock. */
    default long clockNanos() {
        return WallClock.nanos();
    }

    /** Publishes under {@code prefix} followed by the message's kind. */
    default void send(String prefix, EmuMessage message) {
        publish(prefix + EmuMessage.KINDS.get(message.getClass()), message);
    }
}
