package v2x.monitor.report;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import v2x.monitor.files.Disk;
import v2x.network.transport.RunFailure;

/** Streams one of a run's own CSV files, whose cells are never quoted. */
final class Table {
    private final List<String> header;
    private String[] cells = {};

    private Table(String headerLine) {
        header = List.of(headerLine.split(",", -1));
    }

    /** Calls {@code reader} once for each row. */
    static void read(Path path, Consumer<Table> reader) {
        try (BufferedReader lines = Files.newBufferedReader(path)) {
            var table = new Table(String.valueOf(lines.readLine()));
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                table.cells = line.split(",", -1);
                reader.accept(table);
            }
        } catch (IOException e) {
            throw new RunFailure("cannot read " + path + ": " + Disk.reason(e) + ".", e);
        }
    }

    String text(String column) {
        return cells[header.indexOf(column)];
    }

    /** NaN for an empty cell. */
    double number(String column) {
        String text = text(column);
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }
}
