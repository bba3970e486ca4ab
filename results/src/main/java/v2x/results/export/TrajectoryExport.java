package v2x.results.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import v2x.results.files.SafeFiles;

/** One run in one format. */
public interface TrajectoryExport {
    /** May also throw an {@link UncheckedIOException}. */
    void writeTo(Writer out) throws IOException;

    /** Writes the whole file or nothing. A name that ends in .gz is gzipped. */
    default void save(Path path) {
        SafeFiles.replace(path, draft -> {
            try (OutputStream file = Files.newOutputStream(draft);
                    var out = new BufferedWriter(new OutputStreamWriter(
                            path.toString().endsWith(".gz") ? new GZIPOutputStream(file, 1 << 16) : file, UTF_8))) {
                writeTo(out);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        });
    }
}
