package v2x.input.trace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import v2x.core.trace.TraceOption;

/** A file's table. Rows are handed out one by one, since millions of them would not fit in memory as cells. */
final class TraceTable {
    static final String NONE = "none";
    private static final int MAX_LISTED_COLUMNS = 40;

    private final TraceFile source;
    private final TableLayout layout;
    private final List<TraceColumn> columns;
    private final int filledColumns;
    private final Predicate<TableRow> selected;
    private final List<TableRow> sample;
    private final @Nullable ColumnUnit signalUnit;
    private final List<String> unpaddedHeaders;

    TraceTable(TraceFile source) {
        this.source = source;
        this.layout = TableLayout.of(source);
        this.selected = row -> true;
        this.signalUnit = null;
        this.sample = layout.sample();
        this.unpaddedHeaders = CellSeparator.cleaned(layout.headers().toArray(String[]::new));
        var header = new TableRow(0, layout.headers());
        int width = hasHeader()
                ? header.cells().size()
                : sample().stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        this.columns = IntStream.range(0, width)
                .mapToObj(i -> TraceColumn.of(i, header.cell(i)))
                .filter(column -> !column.header().isEmpty()
                        || sample().stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .toList();
        this.filledColumns = columns.size();
        refuseTooManyRows();
    }

    private TraceTable(
            TraceTable whole,
            List<TraceColumn> columns,
            Predicate<TableRow> selected,
            List<TableRow> sample,
            @Nullable ColumnUnit signalUnit) {
        this.signalUnit = signalUnit;
        this.source = whole.source;
        this.layout = whole.layout;
        this.unpaddedHeaders = whole.unpaddedHeaders;
        this.filledColumns = whole.filledColumns;
        this.columns = columns;
        this.selected = selected;
        this.sample = sample;
    }

    /** The table of the rows that pass, or null if none does. */
    @Nullable
    TraceTable where(Predicate<TableRow> wanted) {
        List<TableRow> first = new ArrayList<>();
        forEachRow(row -> {
            if (first.size() < TableLayout.SAMPLE_LINES && wanted.test(row)) {
                first.add(row);
            }
        });
        return first.isEmpty() ? null : new TraceTable(this, columns, selected.and(wanted), first, signalUnit);
    }

    /** The same rows, with a column that is settled and needs no further look. */
    TraceTable without(TraceColumn column) {
        return new TraceTable(this, columns(other -> !other.equals(column)), selected, sample, signalUnit);
    }

    /** The same table, for rows that were chosen by this name. A name such as speed_kmh gives their unit. */
    TraceTable withSignal(TraceColumn name) {
        return new TraceTable(this, columns, selected, sample, name.unit() == null ? signalUnit : name.unit());
    }

    @Nullable
    ColumnUnit signalUnit() {
        return signalUnit;
    }

    boolean hasOneColumn() {
        return filledColumns == 1;
    }

    /** The column that an option names, or null if the option is not given. */
    @Nullable
    TraceColumn column(TraceOption option) {
        String name = source.option(option);
        return name == null ? null : column(name, option);
    }

    /** The column that the user asked for: by its header, by its header without the unit, or by its number from 1. */
    TraceColumn column(String typed, TraceOption option) {
        String name = CellSyntax.clean(typed);
        TraceColumn wanted = TraceColumn.of(0, name);
        List<Predicate<TraceColumn>> ways = List.of(
                column -> column.header().equals(name),
                column -> column.header().equalsIgnoreCase(name),
                column -> !name.isEmpty()
                        && column.words().equals(wanted.words())
                        && (wanted.unit() == null ? !wanted.words().isEmpty() : wanted.unit() == column.unit()),
                column -> Integer.toString(column.index() + 1).equals(name));
        List<TraceColumn> found = ways.stream()
                .map(this::columns)
                .filter(list -> !list.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (found.size() != 1) {
            throw source.error((found.isEmpty() ? "there is no column " : "several columns are called ")
                    + TraceFile.quote(name) + ". The columns are " + list(columns)
                    + ". Give a name, or a number from 1, with " + option.usage() + ".");
        }
        return found.get(0);
    }

    /** Whether the option says that the table has no such column. */
    boolean declines(TraceOption option) {
        return NONE.equalsIgnoreCase(source.option(option));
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
        return sample;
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
        return columns.isEmpty()
                ? "none"
                : columns.stream()
                                .limit(MAX_LISTED_COLUMNS)
                                .map(column -> TraceFile.quote(column.name()))
                                .collect(Collectors.joining(", "))
                        + (columns.size() > MAX_LISTED_COLUMNS ? ", ..." : "");
    }

    /** Visits every row from the first row of data on, except blank rows, comments and repeated headers. */
    void forEachRow(Consumer<TableRow> action) {
        forFirstRows(Integer.MAX_VALUE, action);
    }

    void forFirstRows(int count, Consumer<TableRow> action) {
        int[] visited = {0};
        Predicate<TableRow> goesOn = row -> {
            if (!row.isBlankOrComment() && !row.cells().equals(unpaddedHeaders) && selected.test(row)) {
                action.accept(row);
                visited[0]++;
            }
            return visited[0] < count;
        };
        if (separator() == CellSeparator.SPACES) {
            readSpaced(goesOn);
        } else {
            readDelimited(goesOn);
        }
    }

    /** A surplus cell may be half of a number with a decimal comma, and then the cells after it have shifted. */
    void refuseSurplusCells(TableRow row) {
        int width = hasHeader()
                ? layout.headers().size()
                : layout.sample().get(0).cells().size();
        boolean mayShift = hasHeader() || separator() == CellSeparator.COMMA;
        if (mayShift && row.cells().size() > width && CellSyntax.isValue(row.cell(width))) {
            throw source.error(
                    row.line(),
                    "the row has " + row.cells().size() + " cells, but the table has " + width + " columns. "
                            + "Name every column; if numbers have decimal commas, separate the cells with semicolons.");
        }
    }

    private void readDelimited(Predicate<TableRow> goesOn) {
        int firstLine = layout.startLine();
        int line = firstLine;
        String rows = source.text().substring(layout.startOffset());
        try (CSVParser parser = CSVParser.parse(rows, separator().format())) {
            for (CSVRecord record : parser) {
                if (!goesOn.test(new TableRow(line, CellSeparator.cleaned(record.values())))) {
                    return;
                }
                line = firstLine + (int) parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            throw source.error(line, "a quote opens here and never closes. Close or remove it.");
        }
    }

    private void readSpaced(Predicate<TableRow> goesOn) {
        String text = source.text();
        int line = layout.startLine();
        for (int offset = layout.startOffset(); offset < text.length(); line++) {
            int end = TableLayout.endOfLine(text, offset);
            if (!goesOn.test(spacedRow(line, text.substring(offset, end).strip()))) {
                return;
            }
            offset = end + 1;
        }
    }

    /** In a short row, two spaces stand for an empty cell if that makes the row whole. */
    private TableRow spacedRow(int line, String text) {
        var row = new TableRow(line, CellSeparator.SPACES.split(text));
        int cells = row.cells().size();
        if (cells < 2 || cells >= filledColumns || !text.contains("  ") || !CellSyntax.isValue(row.cell(0))) {
            return row;
        }
        List<String> single = CellSeparator.cleaned(text.split(" ", -1));
        if (single.size() != filledColumns) {
            throw source.error(
                    line,
                    "the row has " + cells + " of " + filledColumns
                            + " cells, and spaces do not show which are missing. Write NA in empty cells.");
        }
        return new TableRow(line, single);
    }

    /** Counting lines takes a moment, where parsing them all would take many seconds. */
    private void refuseTooManyRows() {
        String text = source.text();
        int line = layout.startLine();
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
