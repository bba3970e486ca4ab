package v2x.world.sumo.traci;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;

/** Encodes the commands of one TraCI message. A typed value starts with its type's code, and a raw one does not. */
final class TraciWriter {
    static final int ROAD_POSITION = 0x04;
    static final int BYTE = 0x08;
    static final int INTEGER = 0x09;
    static final int DOUBLE = 0x0b;
    static final int STRING = 0x0c;
    static final int STRING_LIST = 0x0e;
    static final int COMPOUND = 0x0f;
    static final int COLOUR = 0x11;

    private ByteBuffer buffer = ByteBuffer.allocate(4096).position(Integer.BYTES);
    private int commandStart;

    /** Uses the long form of the length, which is valid for a command of any size. */
    TraciWriter begin(int command) {
        commandStart = buffer.position();
        return rawByte(0).rawInt(0).rawByte(command);
    }

    void end() {
        buffer.putInt(commandStart + 1, buffer.position() - commandStart);
    }

    /** Sends the message, and begins the next. */
    void sendTo(OutputStream out) throws IOException {
        int length = buffer.position();
        buffer.putInt(0, length).position(Integer.BYTES);
        out.write(buffer.array(), 0, length);
    }

    TraciWriter rawByte(int value) {
        room(1).put((byte) value);
        return this;
    }

    TraciWriter rawInt(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    TraciWriter rawDouble(double value) {
        room(Double.BYTES).putDouble(value);
        return this;
    }

    TraciWriter rawString(String value) {
        byte[] bytes = value.getBytes(UTF_8);
        rawInt(bytes.length).room(bytes.length).put(bytes);
        return this;
    }

    TraciWriter typedByte(int value) {
        return rawByte(BYTE).rawByte(value);
    }

    TraciWriter typedInt(int value) {
        return rawByte(INTEGER).rawInt(value);
    }

    TraciWriter typedDouble(double value) {
        return rawByte(DOUBLE).rawDouble(value);
    }

    TraciWriter typedString(String value) {
        return rawByte(STRING).rawString(value);
    }

    TraciWriter typedStrings(List<String> values) {
        rawByte(STRING_LIST).rawInt(values.size());
        values.forEach(this::rawString);
        return this;
    }

    TraciWriter compound(int items) {
        return rawByte(COMPOUND).rawInt(items);
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
        }
        return buffer;
    }
}
