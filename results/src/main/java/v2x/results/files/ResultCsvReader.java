package v2x.results.files;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import v2x.core.InputException;
import v2x.input.config.InputErrors;
import v2x.network.transport.RunFailure;

/** Streams one of a run's own CSV files, whose cells are never quoted. */
public final class ResultCsvReader {
    private static final String RESTORE = "Use the file as v2x wrote it, or run the scenario again.";

    private final Path path;
    private final List<String> header;
    private String[] cells = {};
    private long line = 1;

    /** A table whose caller reads the lines, and passes each to {@link #at}. */
    public ResultCsvReader(Path path, String headerLine) {
        this.path = path;
        header = List.of(headerLine.replace("\uFEFF", "").split(",", -1));
    }

    /** Calls {@code reader} once for each row. */
    public static void read(Path path, Consumer<ResultCsvReader> reader) {
        try (BufferedReader lines = Files.newBufferedReader(path)) {
            var table = new ResultCsvReader(path, String.valueOf(lines.readLine()));
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                table.at(line);
                if (!line.isBlank()) {
                    reader.accept(table);
                }
            }
        } catch (CharacterCodingException e) {
            throw new InputException(path + " is no longer UTF-8. " + RESTORE);
        } catch (IOException e) {
            throw new RunFailure("cannot read " + path + ": " + SafeFiles.reason(e) + ".", e);
        }
    }

    /** Moves on to a row. */
    public ResultCsvReader at(String row) {
        line++;
        cells = row.split(",", -1);
        return this;
    }

    public String text(String column) {
        int index = header.indexOf(column);
        if (index < 0 || cells.length != header.size()) {
            throw damaged(index < 0 ? "there is no column " + column : "the row does not match the header");
        }
        return cells[index];
    }

    /** A cell that holds one of some words. */
    public String word(String column, List<String> words) {
        String text = text(column);
        if (!words.contains(text)) {
            throw damaged(column + " is " + InputErrors.quote(text) + ", which is none of " + String.join(", ", words));
        }
        return text;
    }

    /** NaN for an empty cell. */
    public double number(String column) {
        String text = text(column);
        try {
            return text.isEmpty() ? Double.NaN : NumberInput.parseDouble(text, true);
        } catch (NumberFormatException e) {
            throw damaged(column + " is " + InputErrors.quote(text) + ", which is no number");
        }
    }

    /** A number that every row has. */
    public double finite(String column) {
        double number = number(column);
        if (!Double.isFinite(number)) {
            throw damaged(column + " holds no number");
        }
        return number;
    }

    private InputException damaged(String what) {
        return new InputException(path + ":" + line + ": " + what + ". " + RESTORE);
    }
}
