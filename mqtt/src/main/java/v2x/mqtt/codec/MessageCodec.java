package v2x.mqtt.codec;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Topics;
import v2x.input.message.MessageJson;
import v2x.protocol.EmuMessage;

/** Messages as bytes: {@link MessageJson JSON} on the radio plane, and {@link PackedWriter packed} on the emulation plane. */
public final class MessageCodec {
    private static final Map<String, Class<?>> EMU_BY_KIND = new HashMap<>();

    static {
        for (Class<?> type : EmuMessage.class.getPermittedSubclasses()) {
            EMU_BY_KIND.put(EmuMessage.KINDS.get(type), type);
        }
    }

    private final Map<String, ? extends Class<?>> radioByKind;

    /** {@code radioByKind} has the {@link Payload} record of each kind of radio message. */
    public MessageCodec(Map<String, ? extends Class<?>> radioByKind) {
        this.radioByKind = radioByKind;
    }

    /** Takes a {@link Packet} or an {@link EmuMessage}. */
    public static byte[] encode(Object message) {
        byte[] filledIn = message instanceof Packet packet ? RadioTemplates.write(packet) : null;
        if (filledIn != null) {
            return filledIn;
        }
        return message instanceof EmuMessage && isPacked(message.getClass())
                ? PackedWriter.write(message)
                : MessageJson.write(message);
    }

    /** The message, or null if the bytes are not what belongs on that topic. */
    public @Nullable Object decode(String topic, byte[] bytes) {
        if (topic.startsWith(Topics.CONTROLLER)) {
            return bytes; // their reader explains what is wrong with them
        }
        try {
            if (!topic.startsWith("emu/")) {
                Class<?> payload = radioByKind.get(Topics.kindOf(topic));
                Packet fitting = payload == null ? null : RadioTemplates.read(bytes, payload);
                return (fitting != null || payload == null) ? fitting : MessageJson.readPacket(bytes, payload);
            }
            Class<?> type = EMU_BY_KIND.get(Topics.kindOf(topic));
            return type == null
                    ? null
                    : isPacked(type) ? PackedReader.read(bytes, type) : MessageJson.read(bytes, type);
        } catch (IOException | RuntimeException | StackOverflowError junk) {
            return null;
        }
    }

    /** The handshake is JSON in every release, so that a process of another release can be told why it is refused. */
    private static boolean isPacked(Class<?> type) {
        return type != EmuMessage.Hello.class && type != EmuMessage.Refuse.class;
    }

    public static long fingerprint(byte[] bytes) {
        var checksum = new CRC32C();
        checksum.update(bytes, 0, bytes.length);
        return checksum.getValue();
    }
}
