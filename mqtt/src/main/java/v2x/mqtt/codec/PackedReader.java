package v2x.mqtt.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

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
    private final String[] words = new String[PackedWriter.MOST_WORDS];
    private final byte[] bytes;
    private final int start;
    private final int end;
    private int wordCount;
    private int position;

    private PackedReader(byte[] bytes, int start, int end) {
        this.bytes = bytes;
        this.start = start;
        this.end = end;
        position = start;
    }

    /** It throws, unchecked too, if the bytes are no such message. */
    static Object read(byte[] bytes, Class<?> type) throws IOException {
        PackedReader in = bytes[0] == PackedWriter.BINARY ? new PackedReader(bytes, 1, bytes.length) : ofText(bytes);
        Object message = in.readFlag() ? new PlainRoundReader(in).read(type) : in.readRecord(type);
        in.requireEnd();
        return message;
    }

    private static PackedReader ofText(byte[] text) throws IOException {
        if (text[0] != '"' || text[text.length - 1] != '"') {
            throw new IOException("a small packed message is a JSON string");
        }
        byte[] bytes = Base64.getDecoder().decode(Arrays.copyOfRange(text, 1, text.length - 1));
        return new PackedReader(bytes, 0, bytes.length);
    }

    void requireEnd() throws IOException {
        if (position != end) {
            throw new IOException("a message ends before or after its bytes");
        }
    }

    /** Skips a block, and gives a reader for it. */
    PackedReader readBlock() throws IOException {
        int length = readCount();
        position += length;
        return new PackedReader(bytes, position - length, position);
    }

    /** Another reader of the same bytes, from their start. */
    PackedReader rewound() {
        return new PackedReader(bytes, start, end);
    }

    int length() {
        return end - start;
    }

    /** Writes its bytes as a block. */
    void copyTo(PackedWriter out) {
        out.writeBlock(bytes, start, length());
    }

    <T> T readRecord(Class<T> type) throws IOException {
        return type.cast(readRecord(MessageLayout.of(type)));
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
            case LIST -> readList(type.item());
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

    private List<?> readList(FieldType item) throws IOException {
        List<?> plain = new PlainRoundReader(this).readList(item.javaType());
        if (plain != null) {
            return plain;
        }
        int count = readCount();
        List<@Nullable Object> items = count == 0 ? List.of() : new ArrayList<>(count);
        while (items.size() < count) {
            items.add(readValue(item));
        }
        return items;
    }

    boolean readFlag() {
        return readLong() != 0;
    }

    String readString() throws IOException {
        int length = readCount();
        position += length;
        return new String(bytes, position - length, length, UTF_8);
    }

    String readWord() throws IOException {
        int known = (int) readLong();
        if (known > 0) {
            return requireNonNull(words[known - 1]);
        }
        String word = readString();
        if (wordCount < words.length) {
            words[wordCount++] = word;
        }
        return word;
    }

    double readDouble() {
        position += Double.BYTES;
        return Double.longBitsToDouble((long) PackedWriter.LONGS.get(bytes, position - Double.BYTES));
    }

    /** Whatever is counted takes a byte at least, so junk cannot ask for more memory than it fills. */
    int readCount() throws IOException {
        long count = readLong();
        if (count < 0 || count > end - position) {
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
