package v2x.mqtt.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.input.message.FieldType;
import v2x.input.message.MessageLayout;
import v2x.input.scenario.SerializedScenario;

/** Reads what {@link PackedWriter} wrote. */
final class PackedReader {
    private final byte[] bytes;
    private int position;

    private PackedReader(byte[] bytes) {
        this.bytes = bytes;
    }

    /** It throws, unchecked too, if the text is no such message. */
    static Object read(byte[] text, Class<?> type) throws IOException {
        if (text[0] != '"' || text[text.length - 1] != '"') {
            throw new IOException("a packed message is a JSON string");
        }
        var in = new PackedReader(Base64.getDecoder().decode(Arrays.copyOfRange(text, 1, text.length - 1)));
        Object message = in.readFlag() ? new PlainRoundReader(in).read(type) : in.readRecord(MessageLayout.of(type));
        if (in.position < in.bytes.length) {
            throw new IOException("bytes follow the message");
        }
        return message;
    }

    private Object readRecord(MessageLayout layout) throws IOException {
        @Nullable Object[] values = new Object[layout.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = readValue(layout.field(i).type());
        }
        return layout.create(values);
    }

    private @Nullable Object readValue(FieldType type) throws IOException {
        if (type.nullable() && !readFlag()) {
            return null;
        }
        return switch (type.form()) {
            case BOOLEAN -> readFlag();
            case INT -> (int) readLong();
            case LONG -> readLong();
            case DOUBLE -> readDouble();
            case STRING -> readString();
            case BYTES -> {
                int length = readCount();
                position += length;
                yield Arrays.copyOfRange(bytes, position - length, position);
            }
            case ENUM -> type.constants()[(int) readLong()];
            case RECORD -> readRecord(type.layout());
            case LIST -> {
                int count = readCount();
                List<@Nullable Object> items = count == 0 ? List.of() : new ArrayList<>(count);
                while (items.size() < count) {
                    items.add(readValue(type.item()));
                }
                yield items;
            }
            case MAP -> {
                var entries = new LinkedHashMap<String, @Nullable Object>();
                for (int left = readCount(); left > 0; left--) {
                    entries.put(readString(), readValue(type.item()));
                }
                yield entries;
            }
            case ANY -> readValue(PackedWriter.ANY_TYPES.get((int) readLong()));
            case OTHER -> SerializedScenario.received((SerializedScenario.Content) readRecord(PackedWriter.SCENARIO));
        };
    }

    boolean readFlag() {
        return readLong() != 0;
    }

    String readString() throws IOException {
        int length = readCount();
        position += length;
        return new String(bytes, position - length, length, UTF_8);
    }

    double readDouble() {
        long bits = 0;
        for (int i = 0; i < Double.BYTES; i++) {
            bits = bits << Byte.SIZE | (bytes[position++] & 0xff);
        }
        return Double.longBitsToDouble(bits);
    }

    /** Whatever is counted takes a byte at least, so junk cannot ask for more memory than it fills. */
    int readCount() throws IOException {
        long count = readLong();
        if (count < 0 || count > bytes.length - position) {
            throw new IOException("a count runs past the end");
        }
        return (int) count;
    }

    long readLong() {
        long value = 0;
        for (int shift = 0, digit = -1; digit < 0; shift += 7) {
            digit = bytes[position++];
            value |= (long) (digit & 0x7f) << shift;
        }
        return value;
    }
}
