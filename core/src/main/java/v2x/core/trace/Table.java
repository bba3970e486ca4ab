package v2x.core.trace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A file's table. Rows are handed out one by one, since millions of them would not fit in memory as cells. */
final class Table {
    private static final int MAX_LISTED_COLUMNS = 40;

    private final Source source;
    private final Layout layout;
    private final List<Column> columns;

    Table(Source source) {
        this.source = source;
        this.layout = Layout.of(source);
        var header = new Row(0, layout.headers());
        int width = hasHeader()
                ? header.cells().size()
                : sample().stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        this.columns = IntStream.range(0, width)
                .mapToObj(i -> Column.of(i, header.cell(i)))
                .filter(column -> !column.header().isEmpty()
                        || sample().stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .toList();
        refuseTooManyRows();
    }

    Source source() {
        return source;
    }

    Separator separator() {
        return layout.separator();
    }

    boolean hasHeader() {
        return !layout.headers().isEmpty();
    }

    List<Row> sample() {
        return layout.sample();
    }

    List<Column> columns() {
        return columns;
    }

    List<Column> columns(Predicate<Column> wanted) {
        return columns.stream().filter(wanted).toList();
    }

    /** The first cell of a column that holds something, or an empty text. */
    String firstCell(Column column) {
        return sample().stream()
                .map(row -> row.cell(column))
                .filter(Cells::isValue)
                .findFirst()
                .orElse("");
    }

    static String list(List<Column> columns) {
        return columns.stream()
                        .limit(MAX_LISTED_COLUMNS)
                        .map(column -> Source.quote(column.name()))
                        .collect(Collectors.joining(", "))
                + (columns.size() > MAX_LISTED_COLUMNS ? ", ..." : "");
    }

    /** Visits every row from the first row of data on, except blank rows, comments and repeated headers. */
    void forEachRow(Consumer<Row> action) {
        Consumer<Row> filtered = row -> {
            if (!row.isBlankOrComment() && !row.cells().equals(layout.headers())) {
                action.accept(row);
            }
        };
        if (separator() == Separator.SPACES) {
            readSpaced(filtered);
        } else {
            readDelimited(filtered);
        }
    }

    /** A surplus cell may be half of a number with a decimal comma, and then the cells after it have shifted. */
    void refuseSurplusCells(Row row) {
        int width =
                hasHeader() ? layout.headers().size() : sample().get(0).cells().size();
        boolean mayShift = hasHeader() || separator() == Separator.COMMA;
        if (mayShift && row.cells().size() > width && Cells.isValue(row.cell(width))) {
            throw source.error(
                    row.line(),
                    "the row has " + row.cells().size() + " cells, but the table has " + width + " columns. "
                            + "Name every column; if numbers have decimal commas, separate the cells with semicolons.");
        }
    }

    private void readDelimited(Consumer<Row> action) {
        int firstLine = sample().get(0).line();
        int line = firstLine;
        String rows = source.text().substring(layout.startOffset());
        try (CSVParser parser = CSVParser.parse(rows, separator().format())) {
            for (CSVRecord record : parser) {
                action.accept(new Row(line, Separator.cleaned(record.values())));
                line = firstLine + (int) parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            throw source.error(line, "a quote opens here and never closes. Close or remove it.");
        }
    }

    private void readSpaced(Consumer<Row> action) {
        String text = source.text();
        int line = sample().get(0).line();
        for (int offset = layout.startOffset(); offset < text.length(); line++) {
            int end = Layout.endOfLine(text, offset);
            action.accept(spacedRow(line, text.substring(offset, end).strip()));
            offset = end + 1;
        }
    }

    /** In a short row, two spaces stand for an empty cell if that makes the row whole. */
    private Row spacedRow(int line, String text) {
        var row = new Row(line, Separator.SPACES.split(text));
        int cells = row.cells().size();
        if (cells < 2 || cells >= columns.size() || !text.contains("  ") || !Cells.isValue(row.cell(0))) {
            return row;
        }
        List<String> single = Separator.cleaned(text.split(" ", -1));
        if (single.size() != columns.size()) {
            throw source.error(
                    line,
                    "the row has " + cells + " of " + columns.size()
                            + " cells, and spaces do not show which are missing. Write NA in empty cells.");
        }
        return new Row(line, single);
    }

    /** Counting lines takes a moment, where parsing them all would take many seconds. */
    private void refuseTooManyRows() {
        String text = source.text();
        int line = sample().get(0).line();
        int rows = 0;
        for (int offset = layout.startOffset(); offset < text.length(); line++) {
            int end = Layout.endOfLine(text, offset);
            if (end > offset && text.charAt(offset) != '#' && ++rows > Source.MAX_ROWS) {
                throw source.tooManyRows(line);
            }
            offset = end + 1;
        }
    }
}
