package v2x.mqtt.broker;

import static io.netty.handler.codec.mqtt.MqttConnectReturnCode.CONNECTION_ACCEPTED;
import static io.netty.handler.codec.mqtt.MqttConnectReturnCode.CONNECTION_REFUSED_BAD_USERNAME_OR_PASSWORD;
import static io.netty.handler.codec.mqtt.MqttConnectReturnCode.CONNECTION_REFUSED_BAD_USER_NAME_OR_PASSWORD;
import static io.netty.handler.codec.mqtt.MqttConnectReturnCode.CONNECTION_REFUSED_NOT_AUTHORIZED;
import static io.netty.handler.codec.mqtt.MqttConnectReturnCode.CONNECTION_REFUSED_NOT_AUTHORIZED_5;

import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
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
import io.netty.util.ReferenceCountUtil;
import java.io.IOException;
import java.util.ArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import v2x.protocol.InstanceIds;

/** The broker's side of one client's connection. It hangs up on a client that breaks the protocol or its account's limits. */
final class BrokerConnection extends ChannelInboundHandlerAdapter {
    private static final int GRANTED_QOS_0 = 0;
    private static final int REFUSED = 0x80;
    private static final int LOG_IN_WITHIN_S = 60;

    private record Login(BrokerAccounts.Account account, BrokerSession session, boolean version5) {}

    private final Channel channel;
    private final BrokerAccounts accounts;
    private final MessageRouter router;
    private final Future<?> clock;
    private @Nullable Login login;
    private @Nullable MqttPublishMessage will;
    private boolean ended;

    /** Counted, and not read from a clock, so that a run which Ctrl-Z has stopped keeps its clients. */
    private int silentS;

    /** Zero for no limit. */
    private int mostSilentS = LOG_IN_WITHIN_S;

    BrokerConnection(Channel channel, BrokerAccounts accounts, MessageRouter router) {
        this.channel = channel;
        this.accounts = accounts;
        this.router = router;
        clock = channel.eventLoop().scheduleWithFixedDelay(this::countSilence, 1, 1, TimeUnit.SECONDS);
    }

    private void countSilence() {
        if (mostSilentS > 0 && ++silentS > mostSilentS) {
            hangUp();
        }
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object packet) {
        silentS = 0;
        try {
            var message = (MqttMessage) packet;
            if (ended || !channel.isOpen() || !message.decoderResult().isSuccess()) {
                hangUp();
            } else if (login != null) {
                serve(login, message);
            } else if (message instanceof MqttConnectMessage request) {
                connect(request.variableHeader(), request.payload());
            } else {
                hangUp();
            }
        } finally {
            ReferenceCountUtil.release(packet);
        }
    }

    private void serve(Login client, MqttMessage message) {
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
        } else if (account == null || (header.isWillFlag() && !mayLeaveWill(account, request.willTopic()))) {
            refuse(version5 ? CONNECTION_REFUSED_NOT_AUTHORIZED_5 : CONNECTION_REFUSED_NOT_AUTHORIZED);
        } else {
            accept(account, version5, header, request);
        }
    }

    private static boolean mayLeaveWill(BrokerAccounts.Account account, @Nullable String topic) {
        return topic != null && !topic.isEmpty() && !hasWildcard(topic) && account.mayPublish(topic);
    }

    private void refuse(MqttConnectReturnCode why) {
        ended = true;
        var unused = channel.writeAndFlush(
                        MqttMessageBuilders.connAck().returnCode(why).build())
                .addListener(ChannelFutureListener.CLOSE);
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
        login = new Login(account, router.attach(key, channel, outlastsConnection), version5);
        mostSilentS = (header.keepAliveTimeSeconds() * 3 + 1) / 2;
        if (header.isWillFlag()) {
            will = MqttMessageBuilders.publish()
                    .topicName(request.willTopic())
                    .qos(MqttQoS.AT_MOST_ONCE)
                    .retained(header.isWillRetain())
                    .payload(Unpooled.wrappedBuffer(request.willMessageInBytes()))
                    .build();
        }
        reply(MqttMessageBuilders.connAck()
                .returnCode(CONNECTION_ACCEPTED)
                .sessionPresent(resumed)
                .properties(offer)
                .build());
    }

    private void publish(Login client, MqttPublishMessage message) {
        String topic = message.variableHeader().topicName();
        if (topic.isEmpty() || !client.account().mayPublish(topic)) {
            hangUp();
            return;
        }
        MqttQoS qos = message.fixedHeader().qosLevel();
        int id = message.variableHeader().packetId();
        if (qos != MqttQoS.EXACTLY_ONCE || client.session().unreleased.add(id)) {
            router.publish(client.session(), message);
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
        return text.contains("+") || text.contains("#");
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
        var unused = channel.writeAndFlush(message, channel.voidPromise());
    }

    private void hangUp() {
        ended = true;
        var unused = channel.close();
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        clock.cancel(false);
        if (login != null && channel.equals(login.session().channel)) {
            router.detach(login.session());
        }
        if (login != null && will != null && !channel.eventLoop().isShuttingDown()) {
            router.publish(login.session(), will);
        }
    }

    /** A client may go at any time. Anything else is a fault of ours, which must not be hidden. */
    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable problem) {
        hangUp();
        if (!(problem instanceof IOException) && !channel.eventLoop().isShuttingDown()) {
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), problem);
        }
    }
}
