package v2x.monitor.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Scenes that are each read from a range of a file, so that only their offsets are in memory. */
public abstract class FileSceneStore extends SceneStore implements AutoCloseable {
    final FileChannel file;

    FileSceneStore(FileChannel file) {
        this.file = file;
    }

    final byte[] read(long startByte, long endByte) {
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(endByte - startByte));
        try {
            while (bytes.hasRemaining()) {
                if (file.read(bytes, startByte + bytes.position()) < 0) {
                    throw new IOException("the file has become shorter");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.array();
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
