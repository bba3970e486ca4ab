package v2x.results.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A CSV file that ends in a whole line at all times. Its cells are numbers, ids and fixed words, which need no quotes. */
final class CsvFile implements AutoCloseable {
    private static final int FLUSH_BYTES = 1 << 16;
    private static final int DECIMALS = 6;

    private final Path path;
    private final RandomAccessFile file;
    private byte[] pending = new byte[1024];
    private int size;
    private long wholeBytes;
    /** Rows are missing after a failed write, so no later one may succeed. */
    private @Nullable IOException failure;

    CsvFile(Path path, String header) {
        this.path = path;
        try {
            file = new RandomAccessFile(path.toFile(), "rw");
            file.setLength(0);
        } catch (IOException e) {
            throw SafeFiles.failure(path, e);
        }
        cell(header).endRow();
        flush();
    }

    CsvFile cell(String word) {
        byte[] bytes = word.getBytes(UTF_8);
        makeRoom(bytes.length);
        System.arraycopy(bytes, 0, pending, size, bytes.length);
        size += bytes.length;
        pending[size++] = ',';
        return this;
    }

    /** NaN leaves the cell empty. */
    CsvFile cell(double number) {
        makeRoom(DecimalWriter.MOST_BYTES);
        if (!Double.isNaN(number)) {
            size = DecimalWriter.write(pending, size, number, DECIMALS);
        }
        pending[size++] = ',';
        return this;
    }

    /** A whole row of words, counts and doubles. */
    void row(List<?> cells) {
        for (Object cell : cells) {
            if (cell instanceof Double number) {
                cell(number);
            } else {
                cell(cell.toString());
            }
        }
        endRow();
    }

    /** For a cell and its comma. */
    private void makeRoom(int bytes) {
        if (size + bytes >= pending.length) {
            pending = Arrays.copyOf(pending, 2 * (size + bytes));
        }
    }

    void endRow() {
        pending[size - 1] = '\n';
        if (size >= FLUSH_BYTES) {
            flush();
        }
    }

    void flush() {
        if (failure != null) {
            throw SafeFiles.failure(path, failure);
        }
        int length = size;
        size = 0;
        try {
            file.write(pending, 0, length);
            wholeBytes += length;
        } catch (IOException e) {
            failure = e;
            try {
                file.setLength(wholeBytes);
            } catch (IOException alsoThis) {
                e.addSuppressed(alsoThis);
            }
            throw SafeFiles.failure(path, e);
        }
    }

    @Override
    public void close() {
        try (file) {
            flush();
        } catch (IOException e) {
            throw SafeFiles.failure(path, e);
        }
    }
}
