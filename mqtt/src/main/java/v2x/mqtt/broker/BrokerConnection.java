package v2x.mqtt.broker;

import static io.netty.handler.codec.mqtt.MqttConnectReturnCode.CONNECTION_ACCEPTED;
import static io.netty.handler.codec.mqtt.MqttConnectReturnCode.CONNECTION_REFUSED_BAD_USERNAME_OR_PASSWORD;
import static io.netty.handler.codec.mqtt.MqttConnectReturnCode.CONNECTION_REFUSED_BAD_USER_NAME_OR_PASSWORD;
import static io.netty.handler.codec.mqtt.MqttConnectReturnCode.CONNECTION_REFUSED_NOT_AUTHORIZED;
import static io.netty.handler.codec.mqtt.MqttConnectReturnCode.CONNECTION_REFUSED_NOT_AUTHORIZED_5;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.mqtt.MqttConnectMessage;
import io.netty.handler.codec.mqtt.MqttConnectPayload;
import io.netty.handler.codec.mqtt.MqttConnectReturnCode;
import io.netty.handler.codec.mqtt.MqttConnectVariableHeader;
import io.netty.handler.codec.mqtt.MqttFixedHeader;
import io.netty.handler.codec.mqtt.MqttMessage;
import io.netty.handler.codec.mqtt.MqttMessageBuilders;
import io.netty.handler.codec.mqtt.MqttMessageIdVariableHeader;
import io.netty.handler.codec.mqtt.MqttMessageType;
import io.netty.handler.codec.mqtt.MqttProperties;
import io.netty.handler.codec.mqtt.MqttPublishMessage;
import io.netty.handler.codec.mqtt.MqttQoS;
import io.netty.handler.codec.mqtt.MqttSubAckMessage;
import io.netty.handler.codec.mqtt.MqttSubAckPayload;
import io.netty.handler.codec.mqtt.MqttSubscribeMessage;
import io.netty.handler.codec.mqtt.MqttTopicSubscription;
import io.netty.handler.codec.mqtt.MqttUnsubscribeMessage;
import io.netty.handler.codec.mqtt.MqttVersion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import v2x.protocol.InstanceIds;

/** The broker's side of one client's connection. It hangs up on a client that breaks the protocol or its account's limits. */
final class BrokerConnection {
    private static final int GRANTED_QOS_0 = 0;
    private static final int REFUSED = 0x80;
    private static final int LOG_IN_WITHIN_MS = 60_000;

    private record Login(BrokerAccounts.Account account, BrokerSession session, boolean version5) {}

    private record Will(BrokerMessage message, boolean retain) {}

    private final ClientSocket socket;
    private final PacketCodec codec = new PacketCodec();
    private final Consumer<byte[]> receive = this::receive;
    private final BrokerAccounts accounts;
    private final MessageRouter router;
    private @Nullable Login login;
    private @Nullable Will will;
    private boolean ended;

    /** Counted in ticks, and not read from a clock, so that a run which Ctrl-Z has stopped keeps its clients. */
    private long silentMs;

    /** Zero for no limit. */
    private long mostSilentMs = LOG_IN_WITHIN_MS;

    BrokerConnection(ClientSocket socket, BrokerAccounts accounts, MessageRouter router) {
        this.socket = socket;
        this.accounts = accounts;
        this.router = router;
    }

    /** Call it when the socket is ready. */
    void serve(boolean writable) {
        try {
            if (writable) {
                socket.flush();
            }
            socket.read(receive);
        } catch (IOException e) {
            socket.close();
        } catch (RuntimeException fault) {
            // It must be neither hidden nor the end of the other clients.
            socket.close();
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), fault);
        }
        if (!socket.isOpen()) {
            hangUp();
        }
    }

    void tick() {
        socket.flush();
        silentMs += BrokerLoop.TICK_MS;
        if (!socket.isOpen() || (mostSilentMs > 0 && silentMs > mostSilentMs)) {
            hangUp();
        }
    }

    boolean ended() {
        return ended;
    }

    void deliver(BrokerMessage message, boolean retained, boolean mayWait) {
        socket.send(message.packetFor(login != null && login.version5() ? codec : null, retained), mayWait);
    }

    private void receive(byte[] packet) {
        silentMs = 0;
        Login client = login;
        BrokerMessage plain = client == null || client.version5() ? null : BrokerMessage.ofPlain(packet);
        if (client != null && plain != null && mayPublish(client.account(), plain.topic())) {
            router.publish(client.session(), plain, false);
            return;
        }
        MqttMessage message = codec.decode(packet);
        if (client != null && message != null) {
            answer(client, message);
        } else if (message instanceof MqttConnectMessage request) {
            connect(request.variableHeader(), request.payload());
        } else {
            hangUp();
        }
    }

    private void answer(Login client, MqttMessage message) {
        switch (message.fixedHeader().messageType()) {
            case PUBLISH -> publish(client, (MqttPublishMessage) message);
            case PUBREL -> {
                int id = ((MqttMessageIdVariableHeader) message.variableHeader()).messageId();
                client.session().unreleased.remove(id);
                acknowledge(MqttMessageType.PUBCOMP, id);
            }
            case SUBSCRIBE -> subscribe(client, (MqttSubscribeMessage) message);
            case UNSUBSCRIBE -> unsubscribe(client, (MqttUnsubscribeMessage) message);
            case PINGREQ -> reply(MqttMessage.PINGRESP);
            case DISCONNECT -> {
                will = null;
                hangUp();
            }
            default -> hangUp();
        }
    }

    private void connect(MqttConnectVariableHeader header, MqttConnectPayload request) {
        boolean version5 = header.version() == MqttVersion.MQTT_5.protocolLevel();
        BrokerAccounts.Account account = accounts.logIn(request.userName(), request.passwordInBytes());
        if (account == null && header.hasUserName()) {
            refuse(
                    version5
                            ? CONNECTION_REFUSED_BAD_USERNAME_OR_PASSWORD
                            : CONNECTION_REFUSED_BAD_USER_NAME_OR_PASSWORD);
        } else if (account == null || (header.isWillFlag() && !mayPublish(account, request.willTopic()))) {
            refuse(version5 ? CONNECTION_REFUSED_NOT_AUTHORIZED_5 : CONNECTION_REFUSED_NOT_AUTHORIZED);
        } else {
            accept(account, version5, header, request);
        }
    }

    private static boolean mayPublish(BrokerAccounts.Account account, @Nullable String topic) {
        return topic != null && !topic.isEmpty() && !hasWildcard(topic) && account.mayPublish(topic);
    }

    private void refuse(MqttConnectReturnCode why) {
        reply(MqttMessageBuilders.connAck().returnCode(why).build());
        hangUp();
    }

    private void accept(
            BrokerAccounts.Account account,
            boolean version5,
            MqttConnectVariableHeader header,
            MqttConnectPayload request) {
        var offer = new MqttProperties();
        offer.add(new MqttProperties.IntegerProperty(MqttProperties.SHARED_SUBSCRIPTION_AVAILABLE, 0));
        offer.add(new MqttProperties.IntegerProperty(MqttProperties.SUBSCRIPTION_IDENTIFIER_AVAILABLE, 0));
        String id = request.clientIdentifier();
        if (id.isEmpty()) {
            id = InstanceIds.fresh();
            offer.add(new MqttProperties.StringProperty(MqttProperties.ASSIGNED_CLIENT_IDENTIFIER, id));
        }
        boolean outlastsConnection = version5
                ? header.properties().getProperty(MqttProperties.SESSION_EXPIRY_INTERVAL)
                                instanceof MqttProperties.IntegerProperty expiryS
                        && expiryS.value() != 0
                : !header.isCleanSession();
        // A controller can thus neither displace a host nor inherit its subscriptions.
        String key = account.user() + "/" + id;
        boolean resumed = router.takeOver(key, header.isCleanSession());
        login = new Login(account, router.attach(key, this, outlastsConnection), version5);
        mostSilentMs = header.keepAliveTimeSeconds() * 1500L;
        if (header.isWillFlag()) {
            ByteBuf payload = Unpooled.wrappedBuffer(request.willMessageInBytes());
            will = new Will(
                    BrokerMessage.of(request.willTopic(), payload, MqttProperties.NO_PROPERTIES),
                    header.isWillRetain());
        }
        reply(MqttMessageBuilders.connAck()
                .returnCode(CONNECTION_ACCEPTED)
                .sessionPresent(resumed)
                .properties(offer)
                .build());
    }

    private void publish(Login client, MqttPublishMessage message) {
        String topic = message.variableHeader().topicName();
        if (!mayPublish(client.account(), topic)) {
            hangUp();
            return;
        }
        MqttQoS qos = message.fixedHeader().qosLevel();
        int id = message.variableHeader().packetId();
        if (qos != MqttQoS.EXACTLY_ONCE || client.session().unreleased.add(id)) {
            router.publish(
                    client.session(),
                    BrokerMessage.of(
                            topic, message.payload(), message.variableHeader().properties()),
                    message.fixedHeader().isRetain());
        }
        if (qos != MqttQoS.AT_MOST_ONCE) {
            acknowledge(qos == MqttQoS.AT_LEAST_ONCE ? MqttMessageType.PUBACK : MqttMessageType.PUBREC, id);
        }
    }

    private void subscribe(Login client, MqttSubscribeMessage request) {
        var answers = new ArrayList<Integer>();
        var withRetained = new ArrayList<String>();
        for (MqttTopicSubscription wanted : request.payload().topicSubscriptions()) {
            String filter = wanted.topicFilter();
            boolean granted = isFilter(filter) && client.account().maySubscribe(filter);
            answers.add(granted ? GRANTED_QOS_0 : REFUSED);
            if (granted && router.subscribe(client.session(), filter, wanted.option())) {
                withRetained.add(filter);
            }
        }
        reply(new MqttSubAckMessage(
                header(MqttMessageType.SUBACK),
                MqttMessageIdVariableHeader.from(request.variableHeader().messageId()),
                new MqttSubAckPayload(answers)));
        withRetained.forEach(filter -> router.sendRetained(client.session(), filter));
    }

    /** A wildcard is a whole level, and # the last. */
    private static boolean isFilter(String filter) {
        String[] levels = filter.split("/", -1);
        for (int i = 0; i < levels.length; i++) {
            if (hasWildcard(levels[i])
                    && !levels[i].equals("+")
                    && !(levels[i].equals("#") && i == levels.length - 1)) {
                return false;
            }
        }
        return !filter.isEmpty() && !filter.startsWith("$share/");
    }

    private static boolean hasWildcard(String text) {
        return text.indexOf('+') >= 0 || text.indexOf('#') >= 0;
    }

    private void unsubscribe(Login client, MqttUnsubscribeMessage request) {
        MqttMessageBuilders.UnsubAckBuilder answer =
                MqttMessageBuilders.unsubAck().packetId(request.variableHeader().messageId());
        for (String filter : request.payload().topics()) {
            router.unsubscribe(client.session(), filter);
            if (client.version5()) {
                answer.addReasonCode((short) 0);
            }
        }
        reply(answer.build());
    }

    private void acknowledge(MqttMessageType type, int id) {
        reply(new MqttMessage(header(type), MqttMessageIdVariableHeader.from(id)));
    }

    private static MqttFixedHeader header(MqttMessageType type) {
        return new MqttFixedHeader(type, false, MqttQoS.AT_MOST_ONCE, false, 0);
    }

    private void reply(MqttMessage message) {
        socket.send(codec.encode(message), false);
    }

    void hangUp() {
        if (ended) {
            return;
        }
        ended = true;
        socket.flush();
        socket.close();
        if (login != null) {
            router.detach(login.session());
            if (will != null) {
                router.publish(login.session(), will.message(), will.retain());
            }
        }
    }
}
