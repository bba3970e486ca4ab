package v2x.mqtt.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.input.message.FieldType;
import v2x.input.message.FieldType.Form;
import v2x.input.message.MessageLayout;
import v2x.input.scenario.SerializedScenario;

/**
 * The encoding of the emulation plane: a record's components in order, with numbers as their bits, since decimals would
 * cost more than the round itself. A small message is a JSON string in Base64, so that a terminal still gets text.
 * A large one is its bytes as they are.
 */
final class PackedWriter {
    private static final FieldType ANY = new FieldType(Form.ANY, Object.class, true, null);

    /** What a field of the type Object can hold. Its value follows an index into this list. */
    static final List<FieldType> ANY_TYPES = List.of(
            FieldType.of(Boolean.class),
            FieldType.of(Integer.class),
            FieldType.of(Long.class),
            FieldType.of(Double.class),
            new FieldType(Form.LIST, List.class, false, ANY),
            new FieldType(Form.MAP, Map.class, false, ANY),
            FieldType.of(String.class));

    static final MessageLayout SCENARIO = MessageLayout.of(SerializedScenario.Content.class);

    /** The first byte of a message that is not in Base64. */
    static final byte BINARY = 1;

    static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** Beyond this, Base64 would cost the conductor more than all that it does with a message. */
    private static final int MOST_TEXT_BYTES = 16 * 1024;

    /** How many {@link #writeWord words} are remembered. */
    static final int MOST_WORDS = 16;

    private final String[] words = new String[MOST_WORDS];
    private int wordCount;
    private byte[] bytes;
    private int size;

    PackedWriter(int expectedBytes) {
        bytes = new byte[expectedBytes];
    }

    static byte[] write(Object message) {
        var out = new PackedWriter(512);
        out.writeLong(BINARY);
        boolean plain = PlainRoundWriter.isPlain(message);
        out.writeFlag(plain);
        if (plain) {
            new PlainRoundWriter(out).write(message);
        } else {
            out.writeRecord(message);
        }
        if (out.size > MOST_TEXT_BYTES) {
            return Arrays.copyOf(out.bytes, out.size);
        }
        byte[] text = Base64.getEncoder().encode(Arrays.copyOfRange(out.bytes, 1, out.size));
        byte[] quoted = new byte[text.length + 2];
        System.arraycopy(text, 0, quoted, 1, text.length);
        quoted[0] = '"';
        quoted[quoted.length - 1] = '"';
        return quoted;
    }

    /** Writes any record by its layout. */
    void writeRecord(Object record) {
        writeRecord(record, MessageLayout.of(record.getClass()));
    }

    private void writeRecord(Object record, MessageLayout layout) {
        for (int i = 0; i < layout.size(); i++) {
            writeNullable(layout.field(i).valueIn(record), layout.field(i).type());
        }
    }

    private void writeNullable(@Nullable Object value, FieldType type) {
        if (type.nullable()) {
            writeFlag(value != null);
        }
        if (value != null || !type.nullable()) {
            writeValue(requireNonNull(value), type);
        }
    }

    @SuppressWarnings("EnumOrdinal") // all processes of a run have one version
    private void writeValue(Object value, FieldType type) {
        switch (type.form()) {
            case BOOLEAN -> writeFlag((Boolean) value);
            case INT, LONG -> writeLong(((Number) value).longValue());
            case DOUBLE -> writeDouble((Double) value);
            case STRING -> writeString(value.toString());
            case BYTES -> writeBytes((byte[]) value);
            case ENUM -> writeLong(((Enum<?>) value).ordinal());
            case RECORD -> writeRecord(value, type.layout());
            case LIST -> writeList((List<?>) value, type.item());
            case MAP -> {
                writeLong(((Map<?, ?>) value).size());
                for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
                    writeString(entry.getKey().toString());
                    writeNullable(entry.getValue(), type.item());
                }
            }
            case ANY -> writeAny(value);
            case OTHER -> writeRecord(((SerializedScenario) value).content(), SCENARIO);
        }
    }

    private void writeList(List<?> items, FieldType item) {
        if (!new PlainRoundWriter(this).writeList(items, item.javaType())) {
            writeLong(items.size());
            for (Object each : items) {
                writeNullable(each, item);
            }
        }
    }

    /** A value of no listed type, such as a very large number, travels as its text. */
    private void writeAny(Object value) {
        int index = 0;
        while (index < ANY_TYPES.size() - 1 && !((Class<?>) ANY_TYPES.get(index).javaType()).isInstance(value)) {
            index++;
        }
        writeLong(index);
        writeValue(value, ANY_TYPES.get(index));
    }

    void writeFlag(boolean flag) {
        writeLong(flag ? 1 : 0);
    }

    void writeString(String text) {
        int length = text.length();
        int start = size;
        writeLong(length);
        makeRoom(length);
        int all = 0;
        for (int i = 0; i < length; i++) {
            char letter = text.charAt(i);
            all |= letter;
            bytes[size + i] = (byte) letter;
        }
        size += length;
        if (all > 0x7f) {
            size = start;
            writeBytes(text.getBytes(UTF_8));
        }
    }

    /** Writes a string that few others take turns with, such as a lane. After its first time, that takes a byte. */
    void writeWord(String word) {
        for (int i = 0; i < wordCount; i++) {
            if (words[i].equals(word)) {
                writeLong(i + 1L);
                return;
            }
        }
        writeLong(0);
        writeString(word);
        if (wordCount < MOST_WORDS) {
            words[wordCount++] = word;
        }
    }

    private void writeBytes(byte[] block) {
        writeBlock(block, 0, block.length);
    }

    /** Writes all that another writer holds, for {@link PackedReader#readBlock}. */
    void writeBlock(PackedWriter block) {
        writeBlock(block.bytes, 0, block.size);
    }

    void writeBlock(byte[] source, int from, int length) {
        writeLong(length);
        makeRoom(length);
        System.arraycopy(source, from, bytes, size, length);
        size += length;
    }

    void writeDouble(double value) {
        makeRoom(Double.BYTES);
        LONGS.set(bytes, size, Double.doubleToRawLongBits(value));
        size += Double.BYTES;
    }

    /** Seven bits a byte, since most numbers are small. */
    void writeLong(long value) {
        makeRoom(10);
        long rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            bytes[size++] = (byte) (rest | 0x80);
        }
        bytes[size++] = (byte) rest;
    }

    void makeRoom(int more) {
        if (bytes.length - size < more) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
        }
    }
}
