package v2x.input.trace;

import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.trace.TraceOption;

/**
 * Finds the column that numbers the packets. A counter is known by its steps. Its name only decides whether its gaps
 * are taken for losses, or asked about: they may as well be rows that a filter left out.
 */
final class SequenceColumn {
    private static final Pattern NAME = Pattern.compile("seq|secuen|\\bp?sn\\b"
            + "|^((tx|rx) )?(packet|pkt|msg|message) ?(id|no|nr|num|number|index|idx|count|counter|cnt)$");

    /** A step back of at most this many numbers is a packet that was overtaken. */
    private static final int MAX_OVERTAKEN = 8;

    /** A counter in ones that never steps by less than this has lost too much to be told from another kind. */
    private static final int MAX_SMALLEST_STEP = 3;

    /** Up to here a double holds every whole number. */
    private static final double MAX_NUMBER = 1e15;

    private SequenceColumn() {}

    static boolean isNamedBy(TraceColumn column) {
        return NAME.matcher(column.words()).find() && !column.namesTime();
    }

    /** The column whose gaps are losses, if any. */
    static @Nullable TraceColumn of(TraceTable table, List<TraceColumn> used) {
        if (table.source().option(TraceOption.SEQUENCE_COLUMN) != null) {
            TraceColumn asked =
                    table.declines(TraceOption.SEQUENCE_COLUMN) ? null : table.column(TraceOption.SEQUENCE_COLUMN);
            if (asked != null
                    && table.sample().stream().mapToLong(numbers(table, asked)).allMatch(number -> number < 0)) {
                throw table.source()
                        .error(asked.label() + " holds no whole numbers. Choose another with "
                                + TraceOption.SEQUENCE_COLUMN.usage() + ".");
            }
            return asked;
        }
        List<TraceColumn> named = table.columns(column -> isNamedBy(column) && !used.contains(column));
        List<TraceColumn> counting =
                named.stream().filter(column -> countsInOnes(table, column)).toList();
        List<TraceColumn> skipping = counting.stream()
                .filter(column -> LongStream.of(steps(table, column)).anyMatch(step -> step > 1))
                .toList();
        // A receiver's own count has no gaps, and says nothing against the sender's.
        if (skipping.stream()
                        .map(column ->
                                LongStream.of(steps(table, column)).boxed().toList())
                        .distinct()
                        .count()
                > 1) {
            throw table.source()
                    .error("several columns may number the packets, and their gaps differ: " + TraceTable.list(skipping)
                            + ". Choose one with " + TraceOption.SEQUENCE_COLUMN.usage() + ".");
        }
        return !skipping.isEmpty() ? skipping.get(0) : counting.isEmpty() ? null : counting.get(0);
    }

    /** Each row's number, or -1 if it has none. A spreadsheet may have written it as 1,200 or 1.2E+03. */
    static ToLongFunction<TableRow> numbers(TraceTable table, TraceColumn column) {
        var parser = new NumberParser(table, column);
        return row -> {
            String cell = row.cell(column);
            if (cell.matches("0[xX]\\p{XDigit}{1,12}")) {
                return Long.parseLong(cell.substring(2), 16);
            }
            double number = parser.readOrNaN(cell, row.line());
            return number >= 0 && number < MAX_NUMBER && number == Math.rint(number) ? (long) number : -1;
        };
    }

    /** Counters of other names, whose first gap is to be asked about. */
    static List<TraceColumn> unnamed(TraceTable table, List<TraceColumn> used) {
        return table.source().option(TraceOption.SEQUENCE_COLUMN) != null
                ? List.of()
                : table.columns(column -> !used.contains(column)
                        && !isNamedBy(column)
                        && !column.namesMeasurement()
                        && counts(table, column));
    }

    /** Whether the column rises, often by one, and falls no more often than a counter wraps. */
    static boolean counts(TraceTable table, TraceColumn column) {
        long[] steps = steps(table, column);
        long ones = LongStream.of(steps).filter(step -> step == 1).count();
        long others = LongStream.of(steps).filter(step -> step < 1).count();
        return steps.length >= table.sample().size() / 2
                && ones >= Math.max(2, steps.length / 5)
                && others <= (steps.length + 2) / 10;
    }

    static InputException doubt(TraceFile source, TraceColumn column, int line, String what) {
        return source.error(
                line,
                column.label() + " looks like a counter, and " + what + ". If it numbers the packets, so that its gaps"
                        + " are losses, use " + TraceOption.SEQUENCE_COLUMN.usage(column.name()) + ". If not, give "
                        + TraceTable.NONE + " for the column.");
    }

    /** Rows at an even step must not skip frames. */
    static void refuseSkippedSteps(TraceTable table, List<TraceColumn> used) {
        for (TraceColumn column : table.columns(c -> !used.contains(c) && !c.namesMeasurement() && counts(table, c))) {
            if (LongStream.of(steps(table, column)).anyMatch(step -> step > 1)) {
                throw table.source()
                        .error(column.label() + " looks like a counter with gaps. If it counts the steps, add "
                                + TraceOption.TIME_COLUMN.usage(column.name()) + ". If not, add "
                                + RowSelection.usage(column.name(), "*") + ".");
            }
        }
    }

    /** A log of every tenth packet skips numbers without having lost anything. */
    private static boolean countsInOnes(TraceTable table, TraceColumn column) {
        long[] steps = steps(table, column);
        long[] forward = LongStream.of(steps).filter(step -> step > 0).sorted().toArray();
        long far = LongStream.of(steps).filter(step -> step < -MAX_OVERTAKEN).count();
        long repeats = LongStream.of(steps).filter(step -> step == 0).count();
        int line = table.sample().get(0).line();
        if (forward.length > 0 && (far > (steps.length + 4) / 8 || 3 * repeats > steps.length)) {
            throw doubt(table.source(), column, line, "it repeats or falls back, as with several senders in turn");
        }
        boolean even = forward.length == 0 || forward[0] == forward[forward.length - 1];
        if (forward.length > 0 && (forward[0] == 1 || (!even && forward[0] <= MAX_SMALLEST_STEP))) {
            return true;
        }
        if (!even && LongStream.of(forward).allMatch(step -> step % forward[0] == 0)) {
            throw doubt(table.source(), column, line, "it steps by " + forward[0] + " or more");
        }
        table.source()
                .note("left out " + column.label() + ": it does not count up in ones, so its gaps show no loss. If they"
                        + " do, use " + TraceOption.SEQUENCE_COLUMN.usage() + ".");
        return false;
    }

    private static long[] steps(TraceTable table, TraceColumn column) {
        long[] numbers = table.sample().stream()
                .mapToLong(isNamedBy(column) ? numbers(table, column) : row -> CellSyntax.wholeNumber(row.cell(column)))
                .filter(number -> number >= 0)
                .toArray();
        return IntStream.range(1, numbers.length)
                .mapToLong(i -> numbers[i] - numbers[i - 1])
                .toArray();
    }
}
