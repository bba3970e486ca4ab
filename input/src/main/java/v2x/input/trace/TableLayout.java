package v2x.input.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.trace.TraceOption;

/**
 * Where the table lies in a file, worked out from its first lines.
 *
 * @param headers empty if the table has no header
 * @param startOffset where the first row of data starts in the text
 * @param startLine that row's line
 * @param sample the first rows of data, at least one
 */
record TableLayout(
        CellSeparator separator, List<String> headers, int startOffset, int startLine, List<TableRow> sample) {
    static final int SAMPLE_LINES = 1000;
    private static final int MAX_LINE_CHARS = 1_000_000;
    private static final int MAX_LINES_BELOW_HEADER = 20;
    private static final int MAX_UNIT_CHARS = 8;
    private static final int MAX_LINES_IN_CELL = 5;
    private static final Pattern LOGGED_DELAY = Pattern.compile("= ?\\d[\\d.,]* ?ms\\b");
    private static final Pattern OPEN_QUOTE = Pattern.compile("(^|[,;\t|])\"[^\"]*$");

    private record Line(int number, int offset, String text) {}

    static TableLayout of(TraceFile source) {
        List<Line> lines = firstLines(source);
        if (lines.isEmpty()) {
            throw source.error("the file is empty. A trace needs rows with a time and a speed or delay.");
        }
        TableLayout wide = best(source, lines, 2);
        if (wide != null && !wide.headers().isEmpty()) {
            return wide;
        }
        if (isOneColumn(source, lines, wide)) {
            return new LayoutCandidate(source, lines, CellSeparator.TAB, 1).layout();
        }
        TableLayout layout = wide == null ? best(source, lines, 1) : wide;
        if (layout == null || (wide == null && layout.headers().isEmpty())) {
            throw source.error(
                    lines.get(0).number(),
                    "found no rows with both a time and a value; the file starts with "
                            + TraceFile.quote(lines.get(0).text())
                            + ". Give a table with a header such as time_s,speed_kmh or time_s,delay_ms, or ping's output.");
        }
        refuseLogOfDelays(source, lines, layout);
        return layout;
    }

    /** In a program's log, a line of totals may pass for a table, and all the measurements for its title. */
    private static void refuseLogOfDelays(TraceFile source, List<Line> lines, TableLayout layout) {
        List<Line> passedOver = lines.stream()
                .filter(line -> line.number() < layout.startLine()
                        && !CellSyntax.isComment(line.text())
                        && LOGGED_DELAY.matcher(line.text()).find())
                .toList();
        if (layout.headers().isEmpty() && passedOver.size() > layout.sample().size()) {
            throw source.error(
                    passedOver.get(0).number(),
                    "this is neither a table nor ping's output. Write its delays as a table with the header time_s,delay_ms, and lost for a lost packet.");
        }
    }

    /** The layout that fits best, if any has rows with that many values. */
    private static @Nullable TableLayout best(TraceFile source, List<Line> lines, int leastValues) {
        LayoutCandidate best = null;
        for (CellSeparator separator : CellSeparator.values()) {
            var candidate = new LayoutCandidate(source, lines, separator, leastValues);
            if (candidate.digits > (best == null ? 0 : best.digits)) {
                best = candidate;
            }
        }
        return best == null ? null : best.layout();
    }

    /** "3,6" on every line is one column with decimal commas, unless what is before them rises like a time. */
    private static boolean isOneColumn(TraceFile source, List<Line> lines, @Nullable TableLayout wide) {
        long numbers = lines.stream()
                .filter(line ->
                        !line.text().contains("\t") && !line.text().strip().matches(".*\\d +\\d.*"))
                .filter(line -> CellSyntax.numeral(CellSyntax.clean(line.text().replace("\"", ""))) != null)
                .count();
        if (wide == null || numbers < wide.sample().size()) {
            return wide == null && numbers > 0;
        }
        List<TableRow> rows = wide.sample();
        boolean rising = IntStream.range(1, rows.size())
                .mapToLong(i -> CellSyntax.wholeNumber(rows.get(i).cell(0))
                        - CellSyntax.wholeNumber(rows.get(i - 1).cell(0)))
                .allMatch(step -> step > 0);
        boolean asked = source.stepS() != null;
        boolean headed = lines.stream()
                .filter(line -> line.number() < wide.startLine())
                .map(line -> TraceColumn.of(0, CellSyntax.clean(line.text())))
                .anyMatch(title -> (title.namesSpeed() || title.namesDelay()) && title.unit() != null);
        return asked || (headed && !rising);
    }

    private static List<Line> firstLines(TraceFile source) {
        String text = source.text();
        List<Line> lines = new ArrayList<>();
        int number = 1;
        int uncommented = 0;
        for (int offset = 0;
                offset < text.length() && uncommented < SAMPLE_LINES && lines.size() < 20 * SAMPLE_LINES; ) {
            int end = endOfLine(text, offset);
            if (end - offset > MAX_LINE_CHARS) {
                throw source.error(
                        number, "the line has over a million characters. Put each record on a line of its own.");
            }
            String line = text.substring(offset, end);
            if (!CellSyntax.isComment(line) && OPEN_QUOTE.matcher(line).find()) {
                end = endOfQuotedCell(text, end);
                line = text.substring(offset, end);
            }
            if (!line.isBlank()) {
                lines.add(new Line(number, offset, line.replace('\n', ' ')));
                uncommented += CellSyntax.isComment(line) ? 0 : 1;
            }
            number += 1 + (int) line.chars().filter(c -> c == '\n').count();
            offset = end + 1;
        }
        return lines;
    }

    /** Spreadsheets break long headers into lines inside their quotes. A stray quote must not swallow the table. */
    private static int endOfQuotedCell(String text, int firstEnd) {
        int end = firstEnd;
        for (int i = 0; i < MAX_LINES_IN_CELL && end < text.length(); i++) {
            end = endOfLine(text, end + 1);
            if (text.substring(firstEnd, end).chars().filter(c -> c == '"').count() % 2 == 1) {
                return end;
            }
        }
        return firstEnd;
    }

    static int endOfLine(String text, int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    /** The first lines, split by one separator. */
    private static final class LayoutCandidate {
        private final TraceFile source;
        private final CellSeparator separator;
        private final int leastValues;
        private final List<Line> lines = new ArrayList<>();
        private final List<TableRow> rows = new ArrayList<>();
        private final Map<Integer, Integer> rowsByFirstValueColumn = new TreeMap<>();

        /** The right separator leaves the most digits in whole values: a wrong one cuts through "0,5;1,5". */
        private long digits;

        LayoutCandidate(TraceFile source, List<Line> allLines, CellSeparator separator, int leastValues) {
            this.leastValues = leastValues;
            this.source = source;
            this.separator = separator;
            for (Line line : allLines) {
                var row = new TableRow(line.number(), separator.split(line.text()));
                if (row.cells().stream().allMatch(cell -> cell.matches("[-=:_+ ]*"))) {
                    continue; // an empty row, or a rule under the header
                }
                lines.add(line);
                rows.add(row);
                int[] values = valueColumns(row);
                if (values.length >= leastValues) {
                    rowsByFirstValueColumn.merge(values[0], 1, Integer::sum);
                    for (int column : values) {
                        digits += row.cell(column)
                                .chars()
                                .filter(Character::isDigit)
                                .count();
                    }
                }
            }
        }

        /** Metadata can look like data, so the first run of rows under a header with a time column is preferred. */
        TableLayout layout() {
            int keyColumn = Collections.max(rowsByFirstValueColumn.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            List<Integer> data = IntStream.range(0, rows.size())
                    .filter(i -> !rows.get(i).isBlankOrComment()
                            && CellSyntax.isValue(rows.get(i).cell(keyColumn)))
                    .boxed()
                    .toList();
            int width = usualWidth(data);
            int previous = -1;
            for (int start : data) {
                int header = headerAbove(start, previous, width);
                if (header >= 0) {
                    int first = start;
                    while (first > header + 1
                            && valueColumns(rows.get(first - 1)).length > 0
                            && startsWithLoss(rows.get(first - 1), keyColumn, width)) {
                        first--;
                    }
                    return layout(withUnits(names(header, width), header + 1, first, width), first, data);
                }
                previous = start;
            }
            int start = data.get(0);
            while (start > 0 && startsWithLoss(rows.get(start - 1), keyColumn, width)) {
                start--;
            }
            if (start == 0 || rows.get(start - 1).isBlankOrComment()) {
                return layout(List.of(), start, data);
            }
            List<String> names = names(start - 1, width);
            if (start > 1 && isUnitRow(names) && names(start - 2, width).size() == width && isOnlyUnits(names)) {
                return layout(withUnits(names(start - 2, width), start - 1, start, width), start, data);
            }
            boolean fits = names.size() == width || namesFirstColumns(names, width, data);
            return layout(fits && names.stream().noneMatch(CellSyntax::isValue) ? names : List.of(), start, data);
        }

        private static boolean isOnlyUnits(List<String> cells) {
            return cells.stream()
                    .allMatch(cell -> cell.length() <= MAX_UNIT_CHARS
                            && TraceColumn.of(0, cell).words().isEmpty());
        }

        /** A lost packet's row has no value where the others have their first, if that is the delay or the arrival. */
        private static boolean startsWithLoss(TableRow row, int keyColumn, int width) {
            String cell = row.cell(keyColumn);
            return row.cells().size() == width && LossMarks.isLossOrAbsent(cell);
        }

        /**
         * Whether the names fit the first columns, where a logger has gained columns since its header was written.
         * Spaces also lie inside names and titles, so no bare word may stand before the time or the value.
         */
        private boolean namesFirstColumns(List<String> names, int width, List<Integer> data) {
            boolean time = false;
            boolean value = false;
            for (int i = 0; i < names.size() && !(time && value); i++) {
                var column = TraceColumn.of(i, names.get(i));
                time |= column.namesTime();
                value |= column.namesSpeed() || column.namesDelay();
                boolean bare = column.header().matches("\\p{L}+") && !column.namesMeasurement();
                if (bare && !SequenceColumn.isNamedBy(column)) {
                    return false;
                }
            }
            return time && value && names.size() < width && !startsWithRowNumbers(names, width, data);
        }

        /** R writes a number before each row, and no name above it. */
        private boolean startsWithRowNumbers(List<String> names, int width, List<Integer> data) {
            return names.size() == width - 1
                    && IntStream.range(0, data.size())
                            .allMatch(i ->
                                    CellSyntax.wholeNumber(rows.get(data.get(i)).cell(0)) == i + 1);
        }

        private TableLayout layout(List<String> names, int start, List<Integer> data) {
            List<Integer> below = data.stream().filter(i -> i >= start).toList();
            List<TableRow> sample = below.stream().map(rows::get).toList();
            List<String> headers = new ArrayList<>(names);
            int width =
                    sample.stream().mapToInt(row -> row.cells().size()).min().orElseThrow();
            // Between commas, a surplus cell may be half of a number, unless numbers have points.
            boolean mayBeDecimals = separator == CellSeparator.COMMA
                    && sample.stream()
                            .flatMap(row -> row.cells().stream())
                            .noneMatch(cell -> cell.matches("-?\\d+\\.\\d+"));
            if (!names.isEmpty()
                    && names.size() < width
                    && !mayBeDecimals
                    && !startsWithRowNumbers(names, width, below)) {
                source.note("the header names " + names.size() + " of " + width + " columns; took them for the first.");
                headers.addAll(Collections.nCopies(Math.max(width, usualWidth(data)) - names.size(), ""));
            }
            return new TableLayout(
                    separator,
                    headers,
                    lines.get(start).offset(),
                    lines.get(start).number(),
                    sample);
        }

        /** The nearest header above a row of data, or -1. A comment serves only if no other line does. */
        private int headerAbove(int start, int previousData, int width) {
            return IntStream.range(Math.max(previousData + 1, start - MAX_LINES_BELOW_HEADER), start)
                    .filter(i -> isHeader(names(i, width), i, width) && !isUnitRowUnderHeader(i, width))
                    .boxed()
                    .min(Comparator.<Integer, Boolean>comparing(i -> rows.get(i).isBlankOrComment())
                            .thenComparing(Comparator.reverseOrder()))
                    .orElse(-1);
        }

        private boolean isHeader(List<String> names, int index, int width) {
            // Prose has many words, and a comment may mention the time without being a header.
            boolean mustFit =
                    separator == CellSeparator.SPACES || rows.get(index).isBlankOrComment();
            boolean fits = mustFit ? names.size() == width : names.size() >= 2;
            return fits
                    && !(names.size() == 2 && CellSyntax.isValue(names.get(1)))
                    && names.stream().map(name -> TraceColumn.of(0, name)).anyMatch(this::isTimeColumn);
        }

        private boolean isTimeColumn(TraceColumn column) {
            return column.namesTime()
                    || column.namesPacketTime()
                    || column.header().equalsIgnoreCase(source.option(TraceOption.TIME_COLUMN));
        }

        private boolean isUnitRowUnderHeader(int index, int width) {
            return index > 0 && isUnitRow(names(index, width)) && isHeader(names(index - 1, width), index - 1, width);
        }

        private static boolean isUnitRow(List<String> cells) {
            return cells.stream().anyMatch(cell -> ColumnUnit.named(cell) != null)
                    && cells.stream()
                            .noneMatch(cell -> CellSyntax.isValue(cell)
                                    || TraceColumn.of(0, cell).words().equals("time"));
        }

        private List<String> withUnits(List<String> names, int below, int start, int width) {
            var units = new TableRow(0, below < start ? unitCells(below, width) : List.of());
            boolean hasUnits = isUnitRow(units.cells());
            for (int i = hasUnits ? below + 1 : below; i < start; i++) {
                if (!rows.get(i).isBlankOrComment() && valueColumns(rows.get(i)).length > 0) {
                    throw source.error(
                            rows.get(i).line(),
                            "cannot read the row "
                                    + TraceFile.quote(lines.get(i).text()) + ". Correct or remove it.");
                }
            }
            if (!hasUnits) {
                return names;
            }
            return IntStream.range(0, names.size())
                    .mapToObj(i -> units.cell(i).isEmpty()
                            ? names.get(i)
                            : names.get(i) + " (" + units.cell(i).replaceAll("[()\\[\\]]", "") + ")")
                    .toList();
        }

        private List<String> unitCells(int index, int width) {
            return rows.get(index).isBlankOrComment()
                    ? names(index, width)
                    : rows.get(index).cells();
        }

        private List<String> names(int index, int width) {
            return HeaderSplitter.split(lines.get(index).text(), separator, width);
        }

        private int usualWidth(List<Integer> data) {
            Map<Integer, Long> rowsByWidth = data.stream()
                    .collect(Collectors.groupingBy(
                            i -> rows.get(i).cells().size(), TreeMap::new, Collectors.counting()));
            return rowsByWidth.keySet().stream()
                    .filter(width -> width >= leastValues)
                    .max(Comparator.<Integer, Long>comparing(rowsByWidth::get).thenComparing(width -> width))
                    .orElseThrow();
        }

        private static int[] valueColumns(TableRow row) {
            return IntStream.range(0, row.isBlankOrComment() ? 0 : row.cells().size())
                    .filter(i -> CellSyntax.isValue(row.cell(i)))
                    .toArray();
        }
    }
}
