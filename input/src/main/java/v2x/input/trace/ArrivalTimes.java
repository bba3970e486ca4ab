package v2x.input.trace;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import v2x.core.trace.TraceOption;

/** Delays as the difference of two columns, in a log with times of sending and arrival. */
final class ArrivalTimes {
    /** No packet takes this long, so the two clocks count from different starts. */
    private static final double MAX_DELAY_S = 3600;

    /** From 2017 to 2033. Without a fraction, a count of microseconds since power-on is as likely. */
    private static final Pattern UNIX_SECONDS = Pattern.compile("1[5-9]\\d{8}[.,]\\d+");

    private final TraceFile source;
    private final TimeColumn arrivals;
    private final RowWarning zeros = new RowWarning();

    ArrivalTimes(TraceTable table, TraceColumn sent, TraceColumn received) {
        this.source = table.source();
        ColumnUnit sentUnit = times(table, sent).unit();
        // The first arrival may be a 0 or -1, whose size shows no unit.
        boolean mute = received.unit() == null && sentUnit != null;
        this.arrivals =
                mute ? new TimeColumn(table, received, sentUnit, () -> ColumnUnit.SECONDS) : times(table, received);
    }

    /** The column of arrival times, or null if the table has a column of delays, or no such pair of times. */
    static @Nullable TraceColumn column(TraceTable table, @Nullable TraceColumn time) {
        TraceFile source = table.source();
        source.refuseBoth(TraceOption.COLUMN, TraceOption.RECEIVE_COLUMN);
        source.refuseBoth(TraceOption.STEP, TraceOption.RECEIVE_COLUMN);
        TraceColumn asked = table.column(TraceOption.RECEIVE_COLUMN);
        if (asked != null && asked.equals(time)) {
            throw source.error(asked.label() + " cannot be the time of both sending and arrival. Name the time of"
                    + " sending with " + TraceOption.TIME_COLUMN.usage() + ".");
        }
        if (asked != null
                || time == null
                || source.stepS() != null
                || source.option(TraceOption.COLUMN) != null
                || !(time.namesSending() || source.option(TraceOption.TIME_COLUMN) != null)
                || !TraceQuantity.DELAY.namedAmong(table.columns()).isEmpty()) {
            return asked;
        }
        List<TraceColumn> found =
                table.columns(column -> column.namesPacketTime() && column.namesReceiving() && !column.equals(time));
        if (found.size() > 1) {
            throw source.error("several columns may hold the time of arrival: " + TraceTable.list(found)
                    + ". Choose one with " + TraceOption.RECEIVE_COLUMN.usage() + ".");
        }
        return found.isEmpty() ? null : found.get(0);
    }

    /** The unit of these times is that of the delays, so it is never guessed. */
    static TimeColumn times(TraceTable table, TraceColumn column) {
        TraceFile source = table.source();
        String option = source.option(TraceOption.UNIT);
        ColumnUnit given = TimeColumn.givenUnit(source);
        if (option != null && given != null && ColumnUnit.named(option) != given) {
            source.refuseBoth(TraceOption.UNIT, TraceOption.TIME_UNIT);
        }
        boolean finerThanSeconds = column.unit() != null && column.unit() != ColumnUnit.SECONDS;
        if (option == null
                && given == null
                && finerThanSeconds
                && table.sample().stream()
                        .anyMatch(row -> UNIX_SECONDS.matcher(row.cell(column)).matches())) {
            throw source.error(
                    column.label() + " starts at " + table.firstCell(column) + ", which looks like Unix time in s,"
                            + " against its header. Give the unit with " + TraceOption.UNIT.usage() + ".");
        }
        return new TimeColumn(
                table, column, option == null ? given : TraceQuantity.DELAY.requestedUnit(source, option), () -> {
                    throw source.error(TraceQuantity.noUnit(column, TraceQuantity.DELAY.unitList()));
                });
    }

    String unitSymbol() {
        return arrivals.unitSymbol();
    }

    /** NaN for an arrival at time 0, which loggers write for a packet that never came. Rows must come in order. */
    double delayS(TableRow row, BigDecimal sentS) {
        BigDecimal arrivalS = arrivals.readS(row);
        String cell = TraceFile.quote(row.cell(arrivals.column())) + " in "
                + arrivals.column().label();
        if (arrivalS == null) {
            throw source.error(row.line(), cell + " is not a time. Correct it, or leave it empty for a lost packet.");
        }
        if (arrivalS.signum() == 0 && arrivals.unit() != null) {
            zeros.add(row.line());
            return Double.NaN;
        }
        double delayS = arrivalS.subtract(sentS).doubleValue();
        if (delayS < 0 || delayS > MAX_DELAY_S) {
            throw source.error(
                    row.line(),
                    "the arrival at " + cell + " is " + (delayS < 0 ? "before" : "over an hour after")
                            + " the sending, so the two clocks are not in step. Correct one of them by their offset,"
                            + " or name other columns with " + TraceOption.TIME_COLUMN.usage() + ", and "
                            + TraceOption.RECEIVE_COLUMN.usage() + ".");
        }
        return delayS;
    }

    void report() {
        zeros.report(source, "took an arrival at time 0 for a lost packet");
    }
}
