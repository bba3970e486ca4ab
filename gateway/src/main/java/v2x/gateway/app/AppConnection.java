package v2x.gateway.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.netty.handler.codec.TooLongFrameException;
import io.netty.handler.codec.mqtt.MqttConnectReturnCode;
import io.netty.handler.codec.mqtt.MqttProperties;
import io.netty.handler.codec.mqtt.MqttQoS;
import io.vertx.mqtt.MqttEndpoint;
import io.vertx.mqtt.MqttTopicSubscription;
import io.vertx.mqtt.MqttWill;
import io.vertx.mqtt.messages.MqttPublishMessage;
import io.vertx.mqtt.messages.MqttSubscribeMessage;
import io.vertx.mqtt.messages.codes.MqttDisconnectReasonCode;
import io.vertx.mqtt.messages.codes.MqttUnsubAckReasonCode;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.message.AppMessage;

/** One client's connection to an endpoint. Vert.x reads and writes the packets, and keeps the connection alive. */
final class AppConnection {
    /** A larger packet ends its connection. */
    static final int MOST_PACKET_BYTES = 1_000_000;

    private static final int MOST_SESSIONS = 100;

    private final MqttEndpoint client;
    private final AppEndpoint endpoint;
    private final AppCounter counter;
    private final boolean version5;
    private boolean willCancelled;

    AppConnection(MqttEndpoint client, AppEndpoint endpoint, AppCounter counter) {
        this.client = client;
        this.endpoint = endpoint;
        this.counter = counter;
        version5 = client.protocolVersion() == 5;
    }

    /** Answers the client's CONNECT, and says whether it is let in. */
    boolean admit(@Nullable String password) {
        if (password != null && !gives(password)) {
            counter.warnOnce(
                    "password",
                    endpoint.node,
                    "a client was refused. Give it a user name and the run's password, or add --app-anonymous.");
            client.reject(
                    version5
                            ? MqttConnectReturnCode.CONNECTION_REFUSED_BAD_USERNAME_OR_PASSWORD
                            : MqttConnectReturnCode.CONNECTION_REFUSED_BAD_USER_NAME_OR_PASSWORD);
            return false;
        }
        AppSession earlier = endpoint.sessions.get(client.clientIdentifier());
        if (earlier != null) {
            earlier.disconnect();
        } else if (!makeRoom()) {
            counter.warnOnce("clients", endpoint.node, "a client was refused, as " + MOST_SESSIONS + " are connected.");
            client.reject(
                    version5
                            ? MqttConnectReturnCode.CONNECTION_REFUSED_SERVER_BUSY
                            : MqttConnectReturnCode.CONNECTION_REFUSED_SERVER_UNAVAILABLE);
            return false;
        }
        AppSession session = earlier == null || earlier.clean || client.isCleanSession()
                ? new AppSession(client.isCleanSession())
                : earlier;
        session.connection = client;
        endpoint.sessions.put(client.clientIdentifier(), session);
        listen(session);
        client.accept(session.equals(earlier), abilities());
        return true;
    }

    private boolean gives(String password) {
        String given = client.auth() == null ? null : client.auth().getPassword();
        return given != null && MessageDigest.isEqual(given.getBytes(UTF_8), password.getBytes(UTF_8));
    }

    /** The sessions of clients that are away give way to a new one. */
    private boolean makeRoom() {
        if (endpoint.sessions.size() >= MOST_SESSIONS) {
            endpoint.sessions.values().removeIf(session -> session.connection == null);
        }
        return endpoint.sessions.size() < MOST_SESSIONS;
    }

    /** What a client of MQTT 5 is told as it connects. */
    private static MqttProperties abilities() {
        var properties = new MqttProperties();
        properties.add(new MqttProperties.IntegerProperty(MqttProperties.SHARED_SUBSCRIPTION_AVAILABLE, 0));
        properties.add(new MqttProperties.IntegerProperty(MqttProperties.SUBSCRIPTION_IDENTIFIER_AVAILABLE, 0));
        return properties;
    }

    private void listen(AppSession session) {
        client.publishHandler(message -> onPublish(session, message));
        client.publishReleaseHandler(id -> {
            session.unreleased.remove(id);
            client.publishComplete(id);
        });
        client.subscribeHandler(request -> onSubscribe(session, request));
        client.unsubscribeHandler(request -> {
            request.topics().forEach(session::unsubscribe);
            client.unsubscribeAcknowledge(
                    request.messageId(),
                    Collections.nCopies(version5 ? request.topics().size() : 0, MqttUnsubAckReasonCode.SUCCESS),
                    MqttProperties.NO_PROPERTIES);
        });
        client.disconnectMessageHandler(goodbye -> willCancelled = goodbye.code() == MqttDisconnectReasonCode.NORMAL);
        client.exceptionHandler(this::onFault);
        client.closeHandler(unused -> onClose(session));
    }

    private void onPublish(AppSession session, MqttPublishMessage message) {
        if (message.qosLevel() != MqttQoS.EXACTLY_ONCE || session.unreleased.add(message.messageId())) {
            endpoint.publish(session, message.topicName(), message.payload().getBytes(), message.isRetain());
        }
        message.ack();
    }

    /** Grants QoS 0, since the radio before it promises no more. */
    private void onSubscribe(AppSession session, MqttSubscribeMessage request) {
        var answers = new ArrayList<MqttQoS>();
        List<String> granted = new ArrayList<>();
        for (MqttTopicSubscription wanted : request.topicSubscriptions()) {
            boolean taken = session.subscribe(
                    wanted.topicName(), wanted.subscriptionOption().isNoLocal());
            answers.add(taken ? MqttQoS.AT_MOST_ONCE : MqttQoS.FAILURE);
            if (taken) {
                granted.add(wanted.topicName());
            }
        }
        client.subscribeAcknowledge(request.messageId(), answers);
        granted.forEach(filter -> endpoint.sendRetained(session, filter));
    }

    /** After a packet that it cannot read, the decoder reads no other. */
    private void onFault(Throwable fault) {
        if (fault instanceof TooLongFrameException) {
            endpoint.refuseAsTooLarge("more than " + MOST_PACKET_BYTES + " bytes", AppMessage.MOST_BYTES);
        }
        if (client.isConnected()) {
            client.close();
        }
    }

    private void onClose(AppSession session) {
        if (client.equals(session.connection)) {
            session.connection = null;
            if (session.clean) {
                endpoint.sessions.remove(client.clientIdentifier(), session);
            }
        }
        MqttWill will = client.will();
        if (will.isWillFlag() && !willCancelled && !endpoint.closed) {
            byte[] payload = requireNonNullElse(will.getWillMessageBytes(), new byte[0]);
            endpoint.publish(session, will.getWillTopic(), payload, will.isWillRetain());
        }
    }
}
