package v2x.monitor.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;

/** Scenes that are each read from a range of a file, so that only their offsets are in memory. */
public abstract class FileSceneStore extends SceneStore implements AutoCloseable {
    private record ByteRange(double timeS, long startByte, int bytes) {}

    final FileChannel file;
    private final List<ByteRange> ranges = new ArrayList<>();

    FileSceneStore(FileChannel file) {
        this.file = file;
    }

    final void index(double timeS, long startByte, long endByte) {
        ranges.add(new ByteRange(timeS, startByte, Math.toIntExact(endByte - startByte)));
    }

    final byte[] read(int index) {
        ByteRange range = ranges.get(index);
        ByteBuffer bytes = ByteBuffer.allocate(range.bytes());
        try {
            while (bytes.hasRemaining()) {
                if (file.read(bytes, range.startByte() + bytes.position()) < 0) {
                    throw new IOException("the file has become shorter");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.array();
    }

    @Override
    final int size() {
        return ranges.size();
    }

    @Override
    final double timeS(int index) {
        return ranges.get(index).timeS();
    }

    @Override
    public final void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
