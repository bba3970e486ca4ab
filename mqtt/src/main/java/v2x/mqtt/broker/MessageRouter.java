package v2x.mqtt.broker;

import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.handler.codec.mqtt.MqttFixedHeader;
import io.netty.handler.codec.mqtt.MqttMessageType;
import io.netty.handler.codec.mqtt.MqttPublishMessage;
import io.netty.handler.codec.mqtt.MqttQoS;
import io.netty.handler.codec.mqtt.MqttSubscriptionOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import v2x.protocol.transport.SubscriptionIndex;

/** The broker's sessions, subscriptions and retained messages. Only the broker's thread uses it. */
final class MessageRouter {
    private static final MqttFixedHeader LIVE =
            new MqttFixedHeader(MqttMessageType.PUBLISH, false, MqttQoS.AT_MOST_ONCE, false, 0);
    private static final MqttFixedHeader RETAINED =
            new MqttFixedHeader(MqttMessageType.PUBLISH, false, MqttQoS.AT_MOST_ONCE, true, 0);

    private final Executor thread;
    private final Map<String, BrokerSession> sessions = new HashMap<>();
    private final SubscriptionIndex<BrokerSession> subscriptions = new SubscriptionIndex<>();
    private final Map<String, MqttPublishMessage> retained = new LinkedHashMap<>();
    private final List<BrokerSession> unflushed = new ArrayList<>();
    private final Runnable flush = this::flush;

    /** Whether a client of MQTT 5 has asked for "no local" or "retain as published". */
    private boolean hasOptions;

    MessageRouter(Executor thread) {
        this.thread = thread;
    }

    /** Hangs up on whoever holds that session, and says whether it goes on. */
    boolean takeOver(String key, boolean clean) {
        BrokerSession earlier = sessions.get(key);
        if (earlier == null) {
            return false;
        }
        Channel holder = earlier.channel;
        earlier.outlastsConnection &= !clean;
        detach(earlier);
        if (holder != null) {
            var unused = holder.close();
        }
        return earlier.outlastsConnection;
    }

    BrokerSession attach(String key, Channel channel, boolean outlastsConnection) {
        BrokerSession session = sessions.computeIfAbsent(key, BrokerSession::new);
        session.channel = channel;
        session.outlastsConnection = outlastsConnection;
        return session;
    }

    void detach(BrokerSession session) {
        session.channel = null;
        if (!session.outlastsConnection) {
            subscriptions.replace(session.filters.keySet(), List.of(), session);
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
                deliver(session, RETAINED, message);
            }
        });
    }

    void unsubscribe(BrokerSession session, String filter) {
        if (session.filters.remove(filter) != null) {
            subscriptions.remove(filter, session);
        }
    }

    /** Each session gets the message once, however many of its filters match. */
    void publish(BrokerSession sender, MqttPublishMessage message) {
        String topic = message.variableHeader().topicName();
        boolean retain = message.fixedHeader().isRetain();
        if (retain && message.payload().isReadable()) {
            retained.put(topic, message.replace(Unpooled.copiedBuffer(message.payload())));
        } else if (retain) {
            retained.remove(topic);
        }
        for (BrokerSession receiver : subscriptions.matching(topic)) {
            if (!hasOptions || receiver != sender || asks(receiver, topic, option -> !option.isNoLocal())) {
                boolean marked =
                        hasOptions && retain && asks(receiver, topic, MqttSubscriptionOption::isRetainAsPublished);
                deliver(receiver, marked ? RETAINED : LIVE, message);
            }
        }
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

    /** Messages leave once every socket that was ready has been read, so that a client is woken once for several. */
    private void deliver(BrokerSession receiver, MqttFixedHeader header, MqttPublishMessage message) {
        Channel channel = receiver.channel;
        if (channel == null) {
            return;
        }
        var unused = channel.write(
                new MqttPublishMessage(
                        header, message.variableHeader(), message.payload().retainedDuplicate()),
                channel.voidPromise());
        if (!receiver.awaitsFlush) {
            receiver.awaitsFlush = true;
            unflushed.add(receiver);
            if (unflushed.size() == 1) {
                thread.execute(flush);
            }
        }
    }

    private void flush() {
        for (int i = 0; i < unflushed.size(); i++) {
            BrokerSession session = unflushed.get(i);
            session.awaitsFlush = false;
            if (session.channel != null) {
                session.channel.flush();
            }
        }
        unflushed.clear();
    }
}
