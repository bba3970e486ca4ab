package v2x.mqtt.codec;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.protocol.EmuMessage;

/**
 * Messages as JSON, each by the quickest way that fits it. Doubles are written with enough digits to come back bit for
 * bit. The emulation plane's messages of every round are {@link Packer packed}.
 */
public final class MessageCodec {
    private static final Map<String, Class<?>> EMU_BY_KIND = new HashMap<>();

    static {
        for (Class<?> type : EmuMessage.class.getPermittedSubclasses()) {
            EMU_BY_KIND.put(EmuMessage.KINDS.get(type), type);
        }
    }

    private MessageCodec() {}

    public static byte[] encode(Object message) {
        try {
            byte[] bytes = message instanceof Packet packet ? StateJson.write(packet) : Packer.pack(message);
            bytes = bytes != null ? bytes : RecordJson.write(message);
            return bytes != null ? bytes : FullJson.write(message);
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The message, or null if the bytes are not what belongs on that topic. */
    public static @Nullable Object decode(String topic, byte[] bytes) {
        try {
            if (topic.startsWith(Topics.CONTROLLER)) {
                return bytes; // their reader explains what is wrong with them
            }
            String kind = Topics.kindOf(topic);
            return topic.startsWith("emu/") ? emu(kind, bytes) : packet(kind, bytes);
        } catch (IOException | RuntimeException e) {
            return null;
        }
    }

    private static @Nullable Object emu(String kind, byte[] bytes) throws IOException {
        Object message = Unpacker.unpack(kind, bytes);
        Class<?> type = EMU_BY_KIND.get(kind);
        if (message != null || type == null) {
            return message;
        }
        message = RecordJson.read(bytes, type);
        return message != null ? message : FullJson.read(bytes, type);
    }

    private static @Nullable Object packet(String kind, byte[] bytes) throws IOException {
        Class<? extends Payload> type = Payload.BY_KIND.get(kind);
        if (type == null) {
            return null;
        }
        Object packet = type == VehicleState.class ? StateJson.read(bytes) : null;
        packet = packet != null ? packet : RecordJson.read(bytes, type);
        return packet != null ? packet : FullJson.readPacket(bytes, type);
    }

    public static long fingerprint(byte[] bytes) {
        var checksum = new CRC32C();
        checksum.update(bytes, 0, bytes.length);
        return checksum.getValue();
    }
}
