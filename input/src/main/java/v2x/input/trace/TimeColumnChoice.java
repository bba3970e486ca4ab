package v2x.input.trace;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.trace.TraceOption;
import v2x.core.units.Dimension;

/** Chooses the column that orders a table's rows. In a packet log this is the time of sending. */
final class TimeColumnChoice {
    /** Measured in seconds, but never a clock. */
    private static final Pattern SPAN = Pattern.compile("headway|\\b(gap|collision|reaction)\\b");

    /** How far two clocks may differ over the same rows. */
    private static final double SPAN_TOLERANCE = 0.1;

    /** Fewer delays may rise by chance. */
    private static final int LEAST_RISING_ROWS = 5;

    private TimeColumnChoice() {}

    /** Null if the user gave a step in place of a column. */
    static @Nullable TraceColumn of(TraceTable table) {
        TraceFile source = table.source();
        source.refuseBoth(TraceOption.STEP, TraceOption.TIME_UNIT);
        TraceColumn asked = table.column(TraceOption.TIME_COLUMN);
        if (asked != null || source.stepS() != null) {
            return asked;
        }
        List<TraceColumn> found = new ArrayList<>(candidates(table));
        found.removeAll(found.stream()
                .map(column -> TimeColumn.fractionOf(table, column))
                .toList());
        List<TraceColumn> running = orAll(
                found, found.stream().filter(column -> runs(table, column)).toList());
        List<TraceColumn> best = orAll(
                running, running.stream().filter(TraceColumn::namesSending).toList());
        TraceColumn chosen = best.get(0);
        if (!chosen.namesPlainTime() && !best.stream().allMatch(other -> agree(table, best.get(0), other))) {
            chosen = best.stream()
                    .filter(TraceColumn::namesPlainTime)
                    .findFirst()
                    .orElseThrow(() -> source.error("several columns may hold the time, and they disagree: "
                            + TraceTable.list(best) + ". Choose one with " + TraceOption.TIME_COLUMN.usage() + "."));
        }
        if (best.size() > 1 || running.size() < found.size()) {
            source.note("took the time from " + chosen.label() + ", of " + TraceTable.list(found)
                    + ". For another, use " + TraceOption.TIME_COLUMN.usage() + ".");
        }
        return chosen;
    }

    private static List<TraceColumn> candidates(TraceTable table) {
        List<TraceColumn> filled =
                table.columns(column -> !table.firstCell(column).isEmpty()
                        && !SPAN.matcher(column.words()).find());
        boolean hasDelay = filled.stream().anyMatch(TraceColumn::namesDelay);
        List<TraceColumn> found = filled.stream()
                .filter(column -> column.namesTime() || (!hasDelay && column.namesPacketTime()))
                .toList();
        if (found.isEmpty()) {
            found = filled.stream()
                    .filter(column -> TimestampParser.isReading(table.firstCell(column)) || column.namesPacketTime())
                    .toList();
        }
        if (found.isEmpty() && !table.hasHeader() && filled.size() > 1) {
            return List.of(filled.get(0));
        }
        if (found.isEmpty() && filled.size() > 1 && isClockByUnit(table, filled.get(0))) {
            return List.of(filled.get(0));
        }
        if (found.isEmpty()) {
            throw table.source()
                    .error("found no time column among " + TraceTable.list(table.columns())
                            + ". If the rows are evenly spaced, give the time between them with "
                            + TraceOption.STEP.usage() + "."
                            + (filled.size() > 1
                                    ? " Or name the column with " + TraceOption.TIME_COLUMN.usage() + "."
                                    : ""));
        }
        return found;
    }

    /** In any language, a first column in a unit of time that rises with every row is the time. */
    private static boolean isClockByUnit(TraceTable table, TraceColumn column) {
        double[] times = numbers(table, column);
        return column.index() == 0
                && column.hasUnitOf(Dimension.TIME)
                && !column.words().isEmpty()
                && !column.namesDelay()
                && times.length >= LEAST_RISING_ROWS
                && IntStream.range(1, times.length).allMatch(i -> times[i] > times[i - 1]);
    }

    private static List<TraceColumn> orAll(List<TraceColumn> all, List<TraceColumn> some) {
        return some.isEmpty() ? all : some;
    }

    /** A clock goes forward far more often than back, where a duration goes up and down or stays. */
    private static boolean runs(TraceTable table, TraceColumn column) {
        if (TimestampParser.isReading(table.firstCell(column))) {
            return true;
        }
        double[] times = numbers(table, column);
        long forward = IntStream.range(1, times.length)
                .filter(i -> times[i] > times[i - 1])
                .count();
        long back = IntStream.range(1, times.length)
                .filter(i -> times[i] < times[i - 1])
                .count();
        // In a receiver's log the time of sending steps back for each packet that was overtaken.
        return forward > (column.namesSending() ? 1 : 2) * back;
    }

    /** Whether two columns span the same time, in whatever decimal unit. */
    private static boolean agree(TraceTable table, TraceColumn one, TraceColumn other) {
        double thousands = Math.log(span(table, one) / span(table, other)) / Math.log(1000);
        boolean bothStated = one.unit() != null && other.unit() != null;
        double offset = Math.abs(thousands - (bothStated ? 0 : Math.rint(thousands))) * Math.log(1000);
        return one.equals(other) || offset < SPAN_TOLERANCE;
    }

    private static double span(TraceTable table, TraceColumn column) {
        double[] times = numbers(table, column);
        double factor = column.unit() == null || TimestampParser.isReading(table.firstCell(column))
                ? 1
                : column.unit().toSi(BigDecimal.ONE).doubleValue();
        return times.length == 0 ? 0 : factor * (times[times.length - 1] - times[0]);
    }

    /** Only for comparing columns, so what it assumes is not noted. */
    private static double[] numbers(TraceTable table, TraceColumn column) {
        var clock =
                new TimestampParser(new TraceFile(column.name(), table.source().options()), column, false);
        return table.sample().stream()
                .mapToDouble(row -> {
                    String cell = row.cell(column);
                    CellSyntax.Numeral numeral = CellSyntax.numeral(cell);
                    try {
                        var time = numeral == null ? clock.readS(cell, row.line()) : NumberParser.roughly(numeral);
                        return time == null ? Double.NaN : time.doubleValue();
                    } catch (InputException | NumberFormatException e) {
                        return Double.NaN; // the column is refused later, if it is chosen
                    }
                })
                .filter(Double::isFinite)
                .toArray();
    }
}
