package v2x.study.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.CRC32;
import v2x.results.files.SafeFiles;
import v2x.results.files.SummaryFile;

/**
 * The runs that one process did, in order, a line each. A line starts with a checksum over itself and the experiment's
 * fingerprint, so a line that a crash tore, or one of another experiment, merely counts as missing.
 */
public final class RunJournal implements AutoCloseable {
    private static final long SYNC_NANOS = 5_000_000_000L;

    private final Path path;
    private final String fingerprint;
    private final FileOutputStream file;
    private long syncedAtNanos = System.nanoTime();

    public RunJournal(Path path, String fingerprint) {
        this.path = path;
        this.fingerprint = fingerprint;
        try {
            file = new FileOutputStream(path.toFile());
        } catch (IOException e) {
            throw SafeFiles.failure(path, e);
        }
    }

    public void add(Record outcome) {
        try {
            String json = SummaryFile.JSON.writeValueAsString(outcome);
            file.write((checksum(fingerprint, json) + " " + json + "\n").getBytes(UTF_8));
            if (System.nanoTime() - syncedAtNanos > SYNC_NANOS) {
                file.getFD().sync();
                syncedAtNanos = System.nanoTime();
            }
        } catch (IOException e) {
            throw SafeFiles.failure(path, e);
        }
    }

    public static <T> Optional<T> parse(String line, String fingerprint, Class<T> type) throws IOException {
        String json = line.substring(line.indexOf(' ') + 1);
        return line.startsWith(checksum(fingerprint, json))
                ? Optional.of(SummaryFile.JSON.readValue(json, type))
                : Optional.empty();
    }

    private static String checksum(String fingerprint, String json) {
        var crc = new CRC32();
        crc.update((fingerprint + json).getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw SafeFiles.failure(path, e);
        }
    }
}
