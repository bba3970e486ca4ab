package v2x.monitor.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;

/** A CSV file that ends in a whole line at all times. Its cells are numbers, ids and fixed words, which need no quotes. */
final class CsvFile implements AutoCloseable {
    private static final int FLUSH_CHARS = 1 << 16;
    private static final int DECIMALS = 6;

    private final Path path;
    private final RandomAccessFile file;
    private final StringBuilder pending = new StringBuilder();
    private long wholeBytes;

    CsvFile(Path path, String header) {
        this.path = path;
        try {
            file = new RandomAccessFile(path.toFile(), "rw");
            file.setLength(0);
        } catch (IOException e) {
            throw Disk.failure(path, e);
        }
        pending.append(header).append('\n');
        flush();
    }

    CsvFile cell(String word) {
        pending.append(word).append(',');
        return this;
    }

    CsvFile cell(long count) {
        pending.append(count).append(',');
        return this;
    }

    /** NaN leaves the cell empty. */
    CsvFile cell(double number) {
        if (!Double.isNaN(number)) {
            Decimals.append(pending, number, DECIMALS);
        }
        pending.append(',');
        return this;
    }

    void endRow() {
        pending.setCharAt(pending.length() - 1, '\n');
        if (pending.length() >= FLUSH_CHARS) {
            flush();
        }
    }

    void flush() {
        byte[] bytes = pending.toString().getBytes(UTF_8);
        pending.setLength(0);
        try {
            file.write(bytes);
            wholeBytes += bytes.length;
        } catch (IOException e) {
            try {
                file.setLength(wholeBytes);
            } catch (IOException alsoThis) {
                e.addSuppressed(alsoThis);
            }
            throw Disk.failure(path, e);
        }
    }

    @Override
    public void close() {
        try (file) {
            flush();
        } catch (IOException e) {
            throw Disk.failure(path, e);
        }
    }
}
