package v2x.monitor.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** A file that is read a range at a time, so that only offsets need be in memory. */
record RangeFile(FileChannel channel) implements AutoCloseable {

    byte[] read(long startByte, long endByte) {
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(endByte - startByte));
        try {
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, startByte + bytes.position()) < 0) {
                    throw new IOException("the file has become shorter");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.array();
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
