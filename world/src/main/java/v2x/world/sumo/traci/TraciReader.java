package v2x.world.sumo.traci;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import v2x.network.transport.RunFailure;

/** Decodes one message from SUMO. */
final class TraciReader {
    private final ByteBuffer buffer;

    TraciReader(byte[] message) {
        buffer = ByteBuffer.wrap(message);
    }

    /** Reads a command's length, in its short or long form, and returns the offset of the next command. */
    int commandEnd() {
        int start = buffer.position();
        int length = rawByte();
        return start + (length == 0 ? rawInt() : length);
    }

    void skipTo(int offset) {
        buffer.position(offset);
    }

    int rawByte() {
        return Byte.toUnsignedInt(buffer.get());
    }

    int rawInt() {
        return buffer.getInt();
    }

    double rawDouble() {
        return buffer.getDouble();
    }

    String rawString() {
        int length = rawInt();
        int start = buffer.position();
        buffer.position(start + length);
        return new String(buffer.array(), start, length, UTF_8);
    }

    /** A signed or an unsigned byte; the two have different codes. */
    int typedByte() {
        return rawByte() == TraciWriter.BYTE ? buffer.get() : rawByte();
    }

    int typedInt() {
        return expect(TraciWriter.INTEGER).rawInt();
    }

    double typedDouble() {
        return expect(TraciWriter.DOUBLE).rawDouble();
    }

    String typedString() {
        return expect(TraciWriter.STRING).rawString();
    }

    List<String> typedStrings() {
        return expect(TraciWriter.STRING_LIST).repeat(rawInt(), TraciReader::rawString);
    }

    /** Enters a compound value, whose count of items SUMO does not always get right. */
    TraciReader compound() {
        expect(TraciWriter.COMPOUND).rawInt();
        return this;
    }

    /** A compound value that holds a count and as many records. */
    <T> List<T> records(Function<TraciReader, T> record) {
        return compound().repeat(typedInt(), record);
    }

    TraciReader expect(int code) {
        int found = rawByte();
        if (found != code) {
            throw new RunFailure(
                    "SUMO answered with TraCI code 0x%02x where 0x%02x belongs. Use SUMO 1.15 or a later 1.x."
                            .formatted(found, code));
        }
        return this;
    }

    private <T> List<T> repeat(int count, Function<TraciReader, T> item) {
        var items = new ArrayList<T>();
        for (int i = 0; i < count; i++) {
            items.add(item.apply(this));
        }
        return Collections.unmodifiableList(items);
    }
}
