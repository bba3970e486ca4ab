package v2x.mqtt.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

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
 * cost more than the round itself. The result is a JSON string in Base64, so that a terminal still gets text.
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

    private byte[] bytes = new byte[512];
    private int size;

    private PackedWriter() {}

    static byte[] write(Object message) {
        var out = new PackedWriter();
        boolean plain = PlainRoundWriter.isPlain(message);
        out.writeFlag(plain);
        if (plain) {
            new PlainRoundWriter(out).write(message);
        } else {
            out.writeRecord(message, MessageLayout.of(message.getClass()));
        }
        byte[] text = Base64.getEncoder().encode(Arrays.copyOf(out.bytes, out.size));
        byte[] quoted = new byte[text.length + 2];
        System.arraycopy(text, 0, quoted, 1, text.length);
        quoted[0] = '"';
        quoted[quoted.length - 1] = '"';
        return quoted;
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
            case LIST -> {
                writeLong(((List<?>) value).size());
                for (Object item : (List<?>) value) {
                    writeNullable(item, type.item());
                }
            }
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
        writeBytes(text.getBytes(UTF_8));
    }

    private void writeBytes(byte[] block) {
        writeLong(block.length);
        makeRoom(block.length);
        System.arraycopy(block, 0, bytes, size, block.length);
        size += block.length;
    }

    void writeDouble(double value) {
        makeRoom(Double.BYTES);
        long bits = Double.doubleToRawLongBits(value);
        for (int shift = Long.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
            bytes[size++] = (byte) (bits >>> shift);
        }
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

    private void makeRoom(int more) {
        if (bytes.length - size < more) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length + more);
        }
    }
}
