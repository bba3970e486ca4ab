package v2x.input.trace;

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
final class TraceTable {
    private static final int MAX_LISTED_COLUMNS = 40;

    private final TraceFile source;
    private final TableLayout layout;
    private final List<TraceColumn> columns;

    TraceTable(TraceFile source) {
        this.source = source;
        this.layout = TableLayout.of(source);
        var header = new TableRow(0, layout.headers());
        int width = hasHeader()
                ? header.cells().size()
                : sample().stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        this.columns = IntStream.range(0, width)
                .mapToObj(i -> TraceColumn.of(i, header.cell(i)))
                .filter(column -> !column.header().isEmpty()
                        || sample().stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .toList();
        refuseTooManyRows();
    }

    TraceFile source() {
        return source;
    }

    CellSeparator separator() {
        return layout.separator();
    }

    boolean hasHeader() {
        return !layout.headers().isEmpty();
    }

    List<TableRow> sample() {
        return layout.sample();
    }

    List<TraceColumn> columns() {
        return columns;
    }

    List<TraceColumn> columns(Predicate<TraceColumn> wanted) {
        return columns.stream().filter(wanted).toList();
    }

    /** The first cell of a column that holds something, or an empty text. */
    String firstCell(TraceColumn column) {
        return sample().stream()
                .map(row -> row.cell(column))
                .filter(CellSyntax::isValue)
                .findFirst()
                .orElse("");
    }

    static String list(List<TraceColumn> columns) {
        return columns.stream()
                        .limit(MAX_LISTED_COLUMNS)
                        .map(column -> TraceFile.quote(column.name()))
                        .collect(Collectors.joining(", "))
                + (columns.size() > MAX_LISTED_COLUMNS ? ", ..." : "");
    }

    /** Visits every row from the first row of data on, except blank rows, comments and repeated headers. */
    void forEachRow(Consumer<TableRow> action) {
        Consumer<TableRow> filtered = row -> {
            if (!row.isBlankOrComment() && !row.cells().equals(layout.headers())) {
                action.accept(row);
            }
        };
        if (separator() == CellSeparator.SPACES) {
            readSpaced(filtered);
        } else {
            readDelimited(filtered);
        }
    }

    /** A surplus cell may be half of a number with a decimal comma, and then the cells after it have shifted. */
    void refuseSurplusCells(TableRow row) {
        int width =
                hasHeader() ? layout.headers().size() : sample().get(0).cells().size();
        boolean mayShift = hasHeader() || separator() == CellSeparator.COMMA;
        if (mayShift && row.cells().size() > width && CellSyntax.isValue(row.cell(width))) {
            throw source.error(
                    row.line(),
                    "the row has " + row.cells().size() + " cells, but the table has " + width + " columns. "
                            + "Name every column; if numbers have decimal commas, separate the cells with semicolons.");
        }
    }

    private void readDelimited(Consumer<TableRow> action) {
        int firstLine = sample().get(0).line();
        int line = firstLine;
        String rows = source.text().substring(layout.startOffset());
        try (CSVParser parser = CSVParser.parse(rows, separator().format())) {
            for (CSVRecord record : parser) {
                action.accept(new TableRow(line, CellSeparator.cleaned(record.values())));
                line = firstLine + (int) parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            throw source.error(line, "a quote opens here and never closes. Close or remove it.");
        }
    }

    private void readSpaced(Consumer<TableRow> action) {
        String text = source.text();
        int line = sample().get(0).line();
        for (int offset = layout.startOffset(); offset < text.length(); line++) {
            int end = TableLayout.endOfLine(text, offset);
            action.accept(spacedRow(line, text.substring(offset, end).strip()));
            offset = end + 1;
        }
    }

    /** In a short row, two spaces stand for an empty cell if that makes the row whole. */
    private TableRow spacedRow(int line, String text) {
        var row = new TableRow(line, CellSeparator.SPACES.split(text));
        int cells = row.cells().size();
        if (cells < 2 || cells >= columns.size() || !text.contains("  ") || !CellSyntax.isValue(row.cell(0))) {
            return row;
        }
        List<String> single = CellSeparator.cleaned(text.split(" ", -1));
        if (single.size() != columns.size()) {
            throw source.error(
                    line,
                    "the row has " + cells + " of " + columns.size()
                            + " cells, and spaces do not show which are missing. Write NA in empty cells.");
        }
        return new TableRow(line, single);
    }

    /** Counting lines takes a moment, where parsing them all would take many seconds. */
    private void refuseTooManyRows() {
        String text = source.text();
        int line = sample().get(0).line();
        int rows = 0;
        for (int offset = layout.startOffset(); offset < text.length(); line++) {
            int end = TableLayout.endOfLine(text, offset);
            if (end > offset && text.charAt(offset) != '#' && ++rows > TraceFile.MAX_ROWS) {
                throw source.tooManyRows(line);
            }
            offset = end + 1;
        }
    }
}
