package v2x.input.trace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The delimiter of a table. Where two fit a file equally well, the earlier one wins. */
enum CellSeparator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACES(' ');

    /** A quoted text, a date with its time, or a run of anything but spaces. */
    private static final Pattern SPACED_CELL =
            Pattern.compile("\"([^\"]*)\"|\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4} \\d\\d?:\\H+|\\H+");

    private final char character;

    CellSeparator(char character) {
        this.character = character;
    }

    CSVFormat format() {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(character)
                .setIgnoreSurroundingSpaces(true)
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .get();
    }

    /** The cells of one line, without the empty ones at its end. */
    List<String> split(String line) {
        if (this == SPACES) {
            return splitAtSpaces(line);
        }
        CSVFormat lenient = format().builder().setLenientEof(true).get();
        try (CSVParser parser = CSVParser.parse(line, lenient)) {
            Iterator<CSVRecord> records = parser.iterator();
            return records.hasNext() ? cleaned(records.next().values()) : List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> cleaned(String[] rawCells) {
        List<String> cells = new ArrayList<>(rawCells.length);
        for (String cell : rawCells) {
            cells.add(CellSyntax.clean(cell));
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static List<String> splitAtSpaces(String line) {
        List<String> cells = new ArrayList<>();
        Matcher matcher = SPACED_CELL.matcher(line);
        while (matcher.find()) {
            String cell = CellSyntax.clean(matcher.group(1) == null ? matcher.group() : matcher.group(1));
            int last = cells.size() - 1;
            boolean startsWithLetter = !cell.isEmpty() && Character.isLetter(cell.charAt(0));
            if (last >= 0 && startsWithLetter && CellSyntax.isValue(cells.get(last) + " " + cell)) {
                cells.set(last, cells.get(last) + " " + cell); // "12 ms" and "1:00:00 PM" are one cell each
            } else {
                cells.add(cell);
            }
        }
        return cells;
    }
}
