package v2x.mqtt.broker;

import io.netty.handler.codec.mqtt.MqttSubscriptionOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import v2x.protocol.transport.SubscriptionIndex;

/** The broker's sessions, subscriptions and retained messages. It lives on the broker's thread. */
final class MessageRouter {
    private final Map<String, BrokerSession> sessions = new HashMap<>();
    private final SubscriptionIndex<BrokerSession> subscriptions = new SubscriptionIndex<>();
    private final Map<String, BrokerMessage> retained = new LinkedHashMap<>();
    private volatile List<String> waitingPrefixes = List.of();

    /** Whether a client of MQTT 5 has asked for "no local" or "retain as published". */
    private boolean hasOptions;

    /** Lets messages whose topics begin so wait for their receiver's next other message. Any thread may call this. */
    void letWait(List<String> prefixes) {
        waitingPrefixes = List.copyOf(prefixes);
    }

    /** Hangs up on whoever holds that session, and says whether it goes on. */
    boolean takeOver(String key, boolean clean) {
        BrokerSession earlier = sessions.get(key);
        if (earlier == null) {
            return false;
        }
        if (earlier.connection != null) {
            earlier.connection.hangUp();
        }
        earlier.outlastsConnection &= !clean;
        detach(earlier);
        return earlier.outlastsConnection;
    }

    BrokerSession attach(String key, BrokerConnection connection, boolean outlastsConnection) {
        BrokerSession session = sessions.computeIfAbsent(key, BrokerSession::new);
        session.connection = connection;
        session.outlastsConnection = outlastsConnection;
        return session;
    }

    void detach(BrokerSession session) {
        session.connection = null;
        if (!session.outlastsConnection) {
            subscriptions.replace(session.filters.keySet(), List.of(), session);
            session.filters.clear();
            sessions.remove(session.key);
        }
    }

    /** Says whether the retained messages are due. */
    boolean subscribe(BrokerSession session, String filter, MqttSubscriptionOption option) {
        boolean fresh = session.filters.put(filter, option) == null;
        subscriptions.add(filter, session);
        hasOptions |= option.isNoLocal() || option.isRetainAsPublished();
        return switch (option.retainHandling()) {
            case SEND_AT_SUBSCRIBE -> true;
            case SEND_AT_SUBSCRIBE_IF_NOT_YET_EXISTS -> fresh;
            case DONT_SEND_AT_SUBSCRIBE -> false;
        };
    }

    void sendRetained(BrokerSession session, String filter) {
        retained.forEach((topic, message) -> {
            if (matches(filter, topic)) {
                deliver(session, message, true, false);
            }
        });
    }

    void unsubscribe(BrokerSession session, String filter) {
        if (session.filters.remove(filter) != null) {
            subscriptions.remove(filter, session);
        }
    }

    /** Each session gets the message once, however many of its filters match. */
    void publish(BrokerSession sender, BrokerMessage message, boolean retain) {
        String topic = message.topic();
        if (retain && message.payload().isReadable()) {
            retained.put(topic, message);
        } else if (retain) {
            retained.remove(topic);
        }
        boolean mayWait = mayWait(topic);
        for (BrokerSession receiver : subscriptions.matching(topic)) {
            if (!hasOptions || receiver != sender || asks(receiver, topic, option -> !option.isNoLocal())) {
                boolean marked =
                        hasOptions && retain && asks(receiver, topic, MqttSubscriptionOption::isRetainAsPublished);
                deliver(receiver, message, marked, mayWait);
            }
        }
    }

    private boolean mayWait(String topic) {
        for (String prefix : waitingPrefixes) {
            if (topic.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    private static boolean asks(BrokerSession session, String topic, Predicate<MqttSubscriptionOption> wish) {
        return session.filters.entrySet().stream()
                .anyMatch(entry -> wish.test(entry.getValue()) && matches(entry.getKey(), topic));
    }

    private static boolean matches(String filter, String topic) {
        var index = new SubscriptionIndex<String>();
        index.add(filter, filter);
        return !index.matching(topic).isEmpty();
    }

    private static void deliver(BrokerSession receiver, BrokerMessage message, boolean retained, boolean mayWait) {
        if (receiver.connection != null) {
            receiver.connection.deliver(message, retained, mayWait);
        }
    }
}
