package v2x.monitor.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;

/** A reel whose scenes each come from one piece of a file, so that only their places are in memory. */
public abstract class FileSceneStore extends SceneStore implements AutoCloseable {
    private record Piece(double timeS, long startByte, int bytes) {}

    final FileChannel file;
    private final List<Piece> pieces = new ArrayList<>();

    FileSceneStore(FileChannel file) {
        this.file = file;
    }

    final void index(double timeS, long startByte, long endByte) {
        pieces.add(new Piece(timeS, startByte, Math.toIntExact(endByte - startByte)));
    }

    final byte[] piece(int index) {
        Piece piece = pieces.get(index);
        ByteBuffer bytes = ByteBuffer.allocate(piece.bytes());
        try {
            while (bytes.hasRemaining()) {
                if (file.read(bytes, piece.startByte() + bytes.position()) < 0) {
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
        return pieces.size();
    }

    @Override
    final double timeS(int index) {
        return pieces.get(index).timeS();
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
