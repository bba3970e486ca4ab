package v2x.input.trace;

import java.math.BigDecimal;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;

/** Walks a table's rows with their times, refusing times that go backwards and leaving out a footer. */
final class TimedRows {
    /** Beyond any recording, and small enough that sums of times stay finite. */
    private static final BigDecimal MAX_TIME_S = new BigDecimal("1e20");

    private final TraceTable table;
    private final TimeColumn time;
    private final RowWarning footer = new RowWarning();
    private @Nullable TableRow firstWithoutTime;
    private @Nullable BigDecimal previousS;
    private String previousCell = "";

    private TimedRows(TraceTable table, TimeColumn time) {
        this.table = table;
        this.time = time;
    }

    /** The action gets each row and its time in seconds. */
    static void forEach(TraceTable table, TimeColumn time, BiConsumer<TableRow, BigDecimal> action) {
        var rows = new TimedRows(table, time);
        table.forEachRow(row -> rows.visit(row, action));
        rows.footer.report(table.source(), "left out what follows the last time");
    }

    private void visit(TableRow row, BiConsumer<TableRow, BigDecimal> action) {
        String cell = row.cell(time.column());
        BigDecimal timeS = time.readS(row);
        if (timeS == null) {
            // A footer starts with a word ("Total"); a cell that starts with a digit is a mistyped time.
            if (!cell.isEmpty() && Character.isDigit(cell.charAt(0))) {
                throw notATime(row);
            }
            firstWithoutTime = firstWithoutTime == null ? row : firstWithoutTime;
            footer.add(row.line());
            return;
        }
        if (firstWithoutTime != null) {
            throw notATime(firstWithoutTime);
        }
        if (timeS.abs().compareTo(MAX_TIME_S) > 0) {
            throw notATime(row);
        }
        table.refuseSurplusCells(row);
        if (previousS != null && timeS.compareTo(previousS) < 0) {
            String fix = NumberParser.isAmbiguous(cell) && previousCell.matches("\\d+")
                    ? "Save the file without thousands separators, or sort the rows by time."
                    : "Sort the rows by time, and keep one recording in a file.";
            throw table.source()
                    .error(row.line(), "the time goes backwards, from " + previousCell + " to " + cell + ". " + fix);
        }
        previousS = timeS;
        previousCell = cell;
        action.accept(row, timeS);
    }

    private InputException notATime(TableRow row) {
        return table.source()
                .error(
                        row.line(),
                        TraceFile.quote(row.cell(time.column())) + " in "
                                + time.column().label()
                                + " is not a time like the others. Correct the row, or start it with # to leave it out.");
    }
}
