package v2x.mqtt.broker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.netty.buffer.ByteBuf;
import io.netty.handler.codec.mqtt.MqttMessageBuilders;
import io.netty.handler.codec.mqtt.MqttProperties;
import io.netty.handler.codec.mqtt.MqttPublishMessage;
import io.netty.handler.codec.mqtt.MqttQoS;
import org.jspecify.annotations.Nullable;

/**
 * A message in the broker. It is kept as the packet that a subscriber of MQTT 3 gets, which is also the packet that a run's
 * processes send. So theirs are passed on as they came.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too frequent to copy
record BrokerMessage(String topic, byte[] packet, MqttProperties properties) {
    private static final byte PLAIN_PUBLISH = 0x30;
    private static final byte RETAIN = 0x01;
    private static final int NOT_UTF_8 = 0xfffd;

    /** Null unless this packet of MQTT 3 is a well-formed PUBLISH of QoS 0 that is not to be retained. */
    static @Nullable BrokerMessage ofPlain(byte[] packet) {
        if (packet[0] != PLAIN_PUBLISH) {
            return null;
        }
        int body = 2;
        while (packet[body - 1] < 0) {
            body++;
        }
        int topicBytes = body + 2 > packet.length ? 0 : (packet[body] & 0xff) << 8 | (packet[body + 1] & 0xff);
        if (body + 2 + topicBytes > packet.length) {
            return null;
        }
        var topic = new String(packet, body + 2, topicBytes, UTF_8);
        boolean doubtful = topic.indexOf(0) >= 0 || topic.indexOf(NOT_UTF_8) >= 0;
        return doubtful ? null : new BrokerMessage(topic, packet, MqttProperties.NO_PROPERTIES);
    }

    static BrokerMessage of(String topic, ByteBuf payload, MqttProperties properties) {
        return new BrokerMessage(topic, new PacketCodec().encode(message(topic, payload, properties)), properties);
    }

    /** The packet for one subscriber. {@code version5} is its codec, if it speaks MQTT 5. */
    byte[] packetFor(@Nullable PacketCodec version5, boolean retained) {
        if (version5 == null && !retained) {
            return packet;
        }
        byte[] own = version5 == null ? packet.clone() : version5.encode(message(topic, payload(), properties));
        own[0] = retained ? PLAIN_PUBLISH | RETAIN : PLAIN_PUBLISH;
        return own;
    }

    ByteBuf payload() {
        return ((MqttPublishMessage) requireNonNull(new PacketCodec().decode(packet))).payload();
    }

    private static MqttPublishMessage message(String topic, ByteBuf payload, MqttProperties properties) {
        return MqttMessageBuilders.publish()
                .topicName(topic)
                .qos(MqttQoS.AT_MOST_ONCE)
                .properties(properties)
                .payload(payload)
                .build();
    }
}
