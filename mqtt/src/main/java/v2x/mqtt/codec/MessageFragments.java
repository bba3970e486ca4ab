package v2x.mqtt.codec;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Splits a large message for the broker, and joins it again. A part is a zero byte, the whole message's fingerprint,
 * the part's index, the number of parts, and its share of the bytes. A repeat therefore fills the gaps of the first try.
 */
public final class MessageFragments {
    public static final int MOST_BYTES = 256 * 1024;
    private static final int HEADER_BYTES = 1 + Long.BYTES + 2 * Integer.BYTES;

    /** No part but the last is smaller. */
    private static final int LEAST_BYTES = 1024;

    private static final int MOST_UNFINISHED = 256;

    private record MessageKey(String topic, long fingerprint, int parts) {}

    private final Map<MessageKey, Map<Integer, byte[]>> unfinished = new LinkedHashMap<>();

    /** Into parts of at most {@code partBytes}. */
    public static List<byte[]> split(byte[] message, int partBytes) {
        if (message.length <= partBytes) {
            return List.of(message);
        }
        int bodyBytes = Math.max(LEAST_BYTES, partBytes) - HEADER_BYTES;
        long fingerprint = MessageCodec.fingerprint(message);
        int count = (message.length - 1) / bodyBytes + 1;
        var parts = new ArrayList<byte[]>();
        for (int index = 0; index < count; index++) {
            int length = Math.min(bodyBytes, message.length - index * bodyBytes);
            parts.add(ByteBuffer.allocate(HEADER_BYTES + length)
                    .put((byte) 0)
                    .putLong(fingerprint)
                    .putInt(index)
                    .putInt(count)
                    .put(message, index * bodyBytes, length)
                    .array());
        }
        return parts;
    }

    /** The whole message, or null while parts are missing. Anything that is no part is passed through. */
    public byte @Nullable [] join(String topic, byte[] bytes) {
        if (bytes.length <= HEADER_BYTES || bytes[0] != 0) {
            return bytes;
        }
        ByteBuffer part = ByteBuffer.wrap(bytes).position(1);
        long fingerprint = part.getLong();
        int index = part.getInt();
        var key = new MessageKey(topic, fingerprint, part.getInt());
        if (index < 0 || index >= key.parts() || (index < key.parts() - 1 && bytes.length < LEAST_BYTES)) {
            return bytes;
        }
        Map<Integer, byte[]> held = unfinished.computeIfAbsent(key, unused -> new TreeMap<>());
        held.put(index, bytes);
        if (held.size() < key.parts()) {
            if (unfinished.size() > MOST_UNFINISHED) {
                unfinished.remove(unfinished.keySet().iterator().next());
            }
            return null;
        }
        unfinished.remove(key);
        ByteBuffer joined = ByteBuffer.allocate(held.values().stream()
                .mapToInt(each -> each.length - HEADER_BYTES)
                .sum());
        held.values().forEach(each -> joined.put(each, HEADER_BYTES, each.length - HEADER_BYTES));
        return joined.array();
    }
}
