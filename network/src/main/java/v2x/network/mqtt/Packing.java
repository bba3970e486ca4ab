package v2x.network.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The compact form of the messages that cross the broker every round: a record's components in order, with numbers as
 * their bits. It travels as a JSON string in Base64, so that a terminal that listens to everything still gets text.
 * Printing and parsing decimals would cost more than the round itself.
 */
final class Packing {
    private final ObjectMapper json;
    private final Form form;

    private interface Form {
        void write(@Nullable Object value, Sink sink) throws IOException, ReflectiveOperationException;

        @Nullable
        Object read(ByteBuffer source) throws IOException, ReflectiveOperationException;
    }

    /** {@code json} takes any component that is no number, text, enum, list or record. */
    Packing(Class<?> type, ObjectMapper json) {
        this.json = json;
        form = formOf(type);
    }

    byte[] pack(Object message) throws IOException, ReflectiveOperationException {
        var sink = new Sink();
        form.write(message, sink);
        ByteBuffer text = Base64.getEncoder().encode(sink.buffer.flip());
        return ByteBuffer.allocate(text.remaining() + 2)
                .put((byte) '"')
                .put(text)
                .put((byte) '"')
                .array();
    }

    /** Throws, or returns null, if the bytes are no such message. */
    @Nullable
    Object unpack(byte[] text) throws IOException, ReflectiveOperationException {
        ByteBuffer source = Base64.getDecoder().decode(ByteBuffer.wrap(text, 1, text.length - 2));
        Object message = form.read(source);
        return source.hasRemaining() ? null : message;
    }

    /** Only what is declared nullable can come back as null, so that junk cannot pass as a message. */
    private Form formOf(AnnotatedType type) {
        Form present = type instanceof AnnotatedParameterizedType list
                        && ((ParameterizedType) type.getType()).getRawType() == List.class
                ? new ListForm(formOf(list.getAnnotatedActualTypeArguments()[0]))
                : formOf(type.getType());
        return type.isAnnotationPresent(Nullable.class) ? new OptionalForm(present) : present;
    }

    private Form formOf(Type type) {
        if (type instanceof Class<?> plain) {
            for (Scalar scalar : Scalar.values()) {
                if (plain == scalar.primitive || plain == scalar.boxed) {
                    return scalar;
                }
            }
            if (plain.isEnum()) {
                return new EnumForm(List.of(plain.getEnumConstants()));
            } else if (plain.isRecord()) {
                return new RecordForm(plain);
            }
        }
        return new JsonForm(json, json.constructType(type));
    }

    private static final class Sink {
        ByteBuffer buffer = ByteBuffer.allocate(512);

        ByteBuffer room(int bytes) {
            if (buffer.remaining() < bytes) {
                buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
            }
            return buffer;
        }

        /** Seven bits a byte, since most numbers are small. */
        void number(long value) {
            ByteBuffer out = room(10);
            long rest = value;
            for (; rest >>> 7 != 0; rest >>>= 7) {
                out.put((byte) (rest | 0x80));
            }
            out.put((byte) rest);
        }

        void bytes(byte[] bytes) {
            number(bytes.length);
            room(bytes.length).put(bytes);
        }
    }

    private static long number(ByteBuffer source) {
        long value = 0;
        for (int shift = 0, digit = -1; digit < 0; shift += 7) {
            digit = source.get();
            value |= (long) (digit & 0x7f) << shift;
        }
        return value;
    }

    /** Whatever is counted takes a byte at least, so junk cannot ask for more memory than it fills. */
    private static int count(ByteBuffer source) throws IOException {
        long count = number(source);
        if (count < 0 || count > source.remaining()) {
            throw new IOException("a count runs past the end");
        }
        return (int) count;
    }

    private static byte[] bytes(ByteBuffer source) throws IOException {
        byte[] bytes = new byte[count(source)];
        source.get(bytes);
        return bytes;
    }

    private enum Scalar implements Form {
        DOUBLE(double.class, Double.class),
        LONG(long.class, Long.class),
        INT(int.class, Integer.class),
        BOOLEAN(boolean.class, Boolean.class),
        TEXT(String.class, String.class);

        final Class<?> primitive;
        final Class<?> boxed;

        Scalar(Class<?> primitive, Class<?> boxed) {
            this.primitive = primitive;
            this.boxed = boxed;
        }

        @Override
        public void write(@Nullable Object value, Sink sink) {
            if (value instanceof Double real) {
                sink.room(Double.BYTES).putDouble(real);
            } else if (value instanceof String text) {
                sink.bytes(text.getBytes(UTF_8));
            } else if (value instanceof Boolean yes) {
                sink.number(yes ? 1 : 0);
            } else {
                sink.number(((Number) requireNonNull(value)).longValue());
            }
        }

        @Override
        public Object read(ByteBuffer source) throws IOException {
            return switch (this) {
                case DOUBLE -> source.getDouble();
                case LONG -> number(source);
                case INT -> (int) number(source);
                case BOOLEAN -> number(source) != 0;
                case TEXT -> new String(bytes(source), UTF_8);
            };
        }
    }

    private record OptionalForm(Form present) implements Form {
        @Override
        public void write(@Nullable Object value, Sink sink) throws IOException, ReflectiveOperationException {
            sink.number(value == null ? 0 : 1);
            if (value != null) {
                present.write(value, sink);
            }
        }

        @Override
        public @Nullable Object read(ByteBuffer source) throws IOException, ReflectiveOperationException {
            return source.get() == 0 ? null : present.read(source);
        }
    }

    private record ListForm(Form element) implements Form {
        @Override
        public void write(@Nullable Object value, Sink sink) throws IOException, ReflectiveOperationException {
            List<?> list = (List<?>) requireNonNull(value);
            sink.number(list.size());
            for (int i = 0; i < list.size(); i++) {
                element.write(list.get(i), sink);
            }
        }

        @Override
        public Object read(ByteBuffer source) throws IOException, ReflectiveOperationException {
            int size = count(source);
            var list = new ArrayList<@Nullable Object>(size);
            while (list.size() < size) {
                list.add(element.read(source));
            }
            return list;
        }
    }

    private record EnumForm(List<?> constants) implements Form {
        @Override
        public void write(@Nullable Object value, Sink sink) {
            sink.number(constants.indexOf(value));
        }

        @Override
        public Object read(ByteBuffer source) {
            return constants.get((int) number(source));
        }
    }

    private record JsonForm(ObjectMapper json, JavaType type) implements Form {
        @Override
        public void write(@Nullable Object value, Sink sink) throws IOException {
            sink.bytes(json.writerFor(type).writeValueAsBytes(value));
        }

        @Override
        public Object read(ByteBuffer source) throws IOException {
            return json.readValue(bytes(source), type);
        }
    }

    /** Fields are read directly, which unlike their accessors needs no generated class. */
    private final class RecordForm implements Form {
        private final Field[] fields;
        private final Form[] forms;
        private final Constructor<?> constructor;

        RecordForm(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            fields = new Field[components.length];
            forms = new Form[components.length];
            try {
                constructor = type.getDeclaredConstructor(
                        Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
                constructor.setAccessible(true);
                for (int i = 0; i < components.length; i++) {
                    fields[i] = type.getDeclaredField(components[i].getName());
                    fields[i].setAccessible(true);
                    forms[i] = formOf(components[i].getAnnotatedType());
                }
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }

        @Override
        public void write(@Nullable Object value, Sink sink) throws IOException, ReflectiveOperationException {
            for (int i = 0; i < fields.length; i++) {
                forms[i].write(fields[i].get(value), sink);
            }
        }

        @Override
        public Object read(ByteBuffer source) throws IOException, ReflectiveOperationException {
            @Nullable Object[] values = new Object[forms.length];
            for (int i = 0; i < forms.length; i++) {
                values[i] = forms[i].read(source);
            }
            return constructor.newInstance(values);
        }
    }
}
