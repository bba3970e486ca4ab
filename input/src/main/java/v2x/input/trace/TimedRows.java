package v2x.input.trace;

import java.math.BigDecimal;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.trace.TraceOption;

/** A table's rows with their times, from a column or from a step. A footer is left out. */
final class TimedRows {
    /** Beyond any recording, and small enough that sums of times stay finite. */
    private static final BigDecimal MAX_TIME_S = new BigDecimal("1e20");

    private final TraceTable table;
    private final @Nullable TraceColumn column;
    private final @Nullable BigDecimal stepS;
    private final Function<TraceColumn, TimeColumn> timeColumn;

    TimedRows(TraceTable table, @Nullable TraceColumn column) {
        this(table, column, times -> TimeColumn.of(table, times));
    }

    /** {@code timeColumn} is called for each walk, since a clock's readings depend on those before. */
    TimedRows(TraceTable table, @Nullable TraceColumn column, Function<TraceColumn, TimeColumn> timeColumn) {
        this.table = table;
        this.column = column;
        this.stepS = table.source().stepS();
        this.timeColumn = timeColumn;
    }

    @Nullable
    TraceColumn column() {
        return column;
    }

    String columnName() {
        return column == null ? "row" : column.name();
    }

    String unitSymbol() {
        return column == null || stepS != null ? "s" : timeColumn.apply(column).unitSymbol();
    }

    /** The action gets each row and its time in seconds, in the file's order. */
    void forEach(BiConsumer<TableRow, BigDecimal> action) {
        forFirst(Integer.MAX_VALUE, action);
    }

    void forFirst(int count, BiConsumer<TableRow, BigDecimal> action) {
        if (column != null) {
            var walk = new ColumnWalk(column, stepS == null ? timeColumn.apply(column)::readS : steps(column, stepS));
            table.forFirstRows(count, row -> walk.visit(row, action));
            walk.footer.report(table.source(), "left out what follows the last time");
        } else if (stepS != null) {
            forFirstAtStep(count, stepS, action);
        }
    }

    /** With both a step and a column, the column counts steps, as a video's frame number does. */
    private Function<TableRow, @Nullable BigDecimal> steps(TraceColumn counter, BigDecimal eachS) {
        var numbers = new NumberParser(table, counter);
        return row -> {
            CellSyntax.Numeral numeral = CellSyntax.numeral(row.cell(counter));
            return numeral == null ? null : numbers.read(numeral, row.line()).multiply(eachS);
        };
    }

    private void forFirstAtStep(int count, BigDecimal eachS, BiConsumer<TableRow, BigDecimal> action) {
        var blanks = new RowWarning();
        int[] rowsAndLastLine = {0, 0};
        table.forFirstRows(count, row -> {
            table.refuseSurplusCells(row);
            if (table.hasOneColumn() && rowsAndLastLine[0] > 0 && row.line() > rowsAndLastLine[1] + 1) {
                blanks.add(rowsAndLastLine[1] + 1);
            }
            rowsAndLastLine[1] = row.line();
            action.accept(row, eachS.multiply(BigDecimal.valueOf(rowsAndLastLine[0]++)));
        });
        blanks.report(table.source(), "a blank line takes no step; for a missing value, write NA");
    }

    InputException backwards(TableRow before, TableRow row) {
        String cell = column == null ? "" : row.cell(column);
        String previous = column == null ? "" : before.cell(column);
        String fix = NumberParser.isAmbiguous(cell) && previous.matches("\\d+")
                ? "If the point groups thousands, use " + TraceOption.DECIMAL_MARK.usage("comma") + "."
                : "Sort the rows by time. If they are several recordings, choose one with "
                        + TraceOption.WHERE.usage() + ". For another column of times, use "
                        + TraceOption.TIME_COLUMN.usage() + ".";
        return table.source()
                .error(row.line(), "the time goes backwards, from " + previous + " to " + cell + ". " + fix);
    }

    /** Rows that all have one time are no series: the column holds a date, or the start of the recording. */
    void refuseStandstill(int rows, double durationS) {
        if (column != null && rows > 2 && durationS == 0) {
            throw table.source()
                    .error("the time in " + column.label() + " never advances. Choose another column with "
                            + TraceOption.TIME_COLUMN.usage() + ", or give the time between rows with "
                            + TraceOption.STEP.usage() + ".");
        }
    }

    /** One pass over the rows of a table that has a column of times. */
    private final class ColumnWalk {
        private final TraceColumn times;
        private final Function<TableRow, @Nullable BigDecimal> readS;
        private final RowWarning footer = new RowWarning();
        private @Nullable TableRow firstWithoutTime;

        ColumnWalk(TraceColumn times, Function<TableRow, @Nullable BigDecimal> readS) {
            this.times = times;
            this.readS = readS;
        }

        void visit(TableRow row, BiConsumer<TableRow, BigDecimal> action) {
            String cell = row.cell(times);
            BigDecimal timeS = readS.apply(row);
            if (timeS == null) {
                // A footer starts with a word ("Total"); a cell that starts with a digit is a mistyped time.
                if ((!cell.isEmpty() && Character.isDigit(cell.charAt(0)))
                        || table.firstCell(times).isEmpty()) {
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
            action.accept(row, timeS);
        }

        private InputException notATime(TableRow row) {
            return table.source()
                    .error(
                            row.line(),
                            TraceFile.quote(row.cell(times)) + " in " + times.label()
                                    + " is not a time like the others. Correct the row, or start it with # to leave it out.");
        }
    }
}
