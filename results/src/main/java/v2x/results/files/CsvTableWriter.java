package v2x.results.files;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A table that is streamed to disk, and gets its name only when it is whole. */
public final class CsvTableWriter implements AutoCloseable {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private final Path path;
    private final Path draft;
    private final Writer writer;
    private final CSVPrinter printer;

    public CsvTableWriter(Path path, List<String> header) {
        this.path = path;
        draft = SafeFiles.draftOf(path);
        try {
            writer = Files.newBufferedWriter(draft);
            printer = new CSVPrinter(writer, FORMAT);
        } catch (IOException e) {
            throw SafeFiles.failure(path, e);
        }
        row(header);
    }

    /** A double that is NaN leaves its cell empty. */
    public void row(List<?> cells) {
        try {
            printer.printRecord(cells.stream().map(CsvTableWriter::text).toList());
        } catch (IOException e) {
            throw SafeFiles.failure(path, e);
        }
    }

    /** An apostrophe keeps a spreadsheet from taking a user's text for a formula. */
    private static String text(Object cell) {
        if (cell instanceof Double number) {
            return number.isNaN() ? "" : DecimalWriter.format(number, 6);
        }
        String text = cell.toString();
        return text.matches("(?s)\\s*[=+@-].*") && !text.matches("[+-][\\d.][\\w.%/ ]*") ? "'" + text : text;
    }

    public void finish() {
        try {
            writer.close();
            Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw SafeFiles.failure(path, e);
        }
    }

    @Override
    public void close() {
        try (writer) {
            Files.deleteIfExists(draft);
        } catch (IOException e) {
            throw SafeFiles.failure(path, e);
        }
    }
}
