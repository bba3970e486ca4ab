package v2x.mqtt.broker;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.buffer.UnpooledByteBufAllocator;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.mqtt.MqttDecoder;
import io.netty.handler.codec.mqtt.MqttEncoder;
import io.netty.handler.codec.mqtt.MqttMessage;
import org.jspecify.annotations.Nullable;

/** Netty's MQTT codec, for whole packets. It speaks 3.1.1 unless it has read a CONNECT of another version. */
final class PacketCodec {
    private final EmbeddedChannel channel =
            new EmbeddedChannel(new MqttDecoder(Integer.MAX_VALUE), MqttEncoder.INSTANCE);

    PacketCodec() {
        // Buffers on the heap need no releasing.
        channel.config().setAllocator(new UnpooledByteBufAllocator(false));
    }

    /** Null for a malformed packet, after which this codec reads no more. */
    @Nullable
    MqttMessage decode(byte[] packet) {
        channel.writeInbound(Unpooled.wrappedBuffer(packet));
        MqttMessage message = channel.readInbound();
        boolean whole = message != null && channel.inboundMessages().isEmpty();
        return whole && message.decoderResult().isSuccess() ? message : null;
    }

    byte[] encode(MqttMessage message) {
        channel.writeOutbound(message);
        ByteBuf packet = channel.readOutbound();
        return ByteBufUtil.getBytes(packet);
    }
}
