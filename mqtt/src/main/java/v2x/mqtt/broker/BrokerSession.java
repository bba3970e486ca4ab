package v2x.mqtt.broker;

import io.netty.handler.codec.mqtt.MqttSubscriptionOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the broker keeps of one client id. One that is not clean outlasts its connection, but collects no messages. */
final class BrokerSession {
    final String key;
    final Map<String, MqttSubscriptionOption> filters = new HashMap<>();

    /** The ids of its messages of QoS 2 that were passed on, and that it may still repeat. */
    final Set<Integer> unreleased = new HashSet<>();

    /** Null while its client is away. */
    @Nullable
    BrokerConnection connection;

    boolean outlastsConnection;

    BrokerSession(String key) {
        this.key = key;
    }
}
