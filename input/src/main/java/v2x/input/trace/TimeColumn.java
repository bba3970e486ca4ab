package v2x.input.trace;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import v2x.core.trace.TraceOption;
import v2x.core.units.Dimension;

/** A column of times: plain numbers, Unix times or clock readings. Decimal arithmetic keeps their differences exact. */
final class TimeColumn {
    private static final String UNITS = "s, ms, us, ns, min or h";

    // Unix times from 2001 to 2128 fall in this range, whose multiples by 1000 do not overlap.
    private static final double MIN_UNIX_S = 1e9;
    private static final double MAX_UNIX_S = 5e9;

    // Spreadsheets count days since 1900: these are the years 2000 to 2099.
    private static final double MIN_SERIAL_DAYS = 36_526;
    private static final double MAX_SERIAL_DAYS = 73_051;
    // One row a minute as days, and over 1.4 kHz as seconds.
    private static final double MAX_SERIAL_STEP_DAYS = 0.0007;

    private final TraceColumn column;
    private final NumberParser numbers;
    private final TimestampParser clock;
    private final boolean packed;
    private final @Nullable TraceColumn fraction;
    private final NumberParser fractions;

    /** Null for clock readings. */
    private final @Nullable ColumnUnit unit;

    /** {@code given} overrides what the header says. {@code fallback} stands in where nothing shows the unit. */
    TimeColumn(TraceTable table, TraceColumn column, @Nullable ColumnUnit given, Supplier<ColumnUnit> fallback) {
        this.column = column;
        this.numbers = new NumberParser(table, column);
        this.clock = new TimestampParser(table.source(), column, given == ColumnUnit.MINUTES);
        this.packed = given == null && PackedClock.fills(table, column);
        this.unit = packed ? null : unit(table, column, numbers, given, fallback);
        this.fraction = unit == ColumnUnit.SECONDS ? fractionOf(table, column) : null;
        this.fractions = fraction == null ? numbers : new NumberParser(table, fraction);
        if (packed) {
            table.source()
                    .note("took " + column.label() + " for clock readings without colons. For plain numbers, use "
                            + TraceOption.TIME_UNIT.usage() + ".");
        }
        if (fraction != null) {
            table.source().note("added " + fraction.label() + " to the whole seconds of " + column.label() + ".");
        }
    }

    /** The column that holds the rest of each whole second, if any, as with ROS's stamp.sec and stamp.nanosec. */
    static @Nullable TraceColumn fractionOf(TraceTable table, TraceColumn seconds) {
        if (seconds.unit() != ColumnUnit.SECONDS) {
            return null;
        }
        TraceColumn values = table.column(TraceOption.COLUMN);
        return table
                .columns(other -> other.hasUnitOf(Dimension.TIME)
                        && other.words().equals(seconds.words())
                        && !other.equals(values))
                .stream()
                .filter(other -> completes(table, seconds, other))
                .findFirst()
                .orElse(null);
    }

    private static boolean completes(TraceTable table, TraceColumn seconds, TraceColumn rest) {
        ColumnUnit unit = requireNonNull(rest.unit());
        double perSecond = Math.rint(1 / unit.toSi(BigDecimal.ONE).doubleValue());
        if (perSecond <= 1) {
            return false;
        }
        double[] wholes = numbers(table, seconds);
        // Beside seconds that never repeat, time_ms may as well be how long something took.
        boolean repeats = DoubleStream.of(wholes).distinct().count() < wholes.length;
        return (repeats || unit != ColumnUnit.MILLISECONDS)
                && DoubleStream.of(wholes).allMatch(whole -> whole == Math.rint(whole))
                && DoubleStream.of(numbers(table, rest))
                        .allMatch(part -> part == Math.rint(part) && part >= 0 && part < perSecond);
    }

    private static double[] numbers(TraceTable table, TraceColumn column) {
        var parser = new NumberParser(table, column);
        return table.sample().stream()
                .mapToDouble(row -> parser.readOrNaN(row.cell(column), row.line()))
                .toArray();
    }

    /** The unit that the user gave for the times, if any. */
    static @Nullable ColumnUnit givenUnit(TraceFile source) {
        String option = source.option(TraceOption.TIME_UNIT);
        ColumnUnit unit = option == null ? null : ColumnUnit.named(option);
        if (option != null && (unit == null || unit.dimension != Dimension.TIME)) {
            throw source.error(TraceFile.quote(option) + " is not a unit of time. Give " + UNITS + " with "
                    + TraceOption.TIME_UNIT.usage() + ".");
        }
        return unit;
    }

    /** Times that only order the rows are taken for seconds where nothing shows their unit. */
    static TimeColumn of(TraceTable table, TraceColumn column) {
        return new TimeColumn(table, column, givenUnit(table.source()), () -> {
            table.source()
                    .note(column.label() + " states no unit; took it for the time in seconds. For another unit, use "
                            + TraceOption.TIME_UNIT.usage() + ".");
            return ColumnUnit.SECONDS;
        });
    }

    private static @Nullable ColumnUnit unit(
            TraceTable table,
            TraceColumn column,
            NumberParser numbers,
            @Nullable ColumnUnit given,
            Supplier<ColumnUnit> fallback) {
        TraceFile source = table.source();
        CellSyntax.Numeral first = CellSyntax.numeral(table.firstCell(column));
        if (first == null) {
            return null;
        }
        if (first.unit() != null && first.unit().dimension == Dimension.TIME) {
            return first.unit();
        }
        ColumnUnit unix = unixUnit(numbers.read(first, table.sample().get(0).line()));
        ColumnUnit stated = column.unit();
        if (given != null) {
            if (stated != null && stated != given) {
                source.note("read " + column.label() + " in " + given.symbol + " as asked, though it says "
                        + stated.symbol + ".");
            }
            return given;
        }
        if (stated != null && stated.dimension == Dimension.TIME) {
            BigDecimal factor = column.factor();
            if (factor != null) {
                throw source.error(column.label() + " may count steps. If so, use "
                        + TraceOption.STEP.usage(factor.toPlainString() + stated.symbol) + ", and name the column with "
                        + TraceOption.TIME_COLUMN.usage() + ". If not, use "
                        + TraceOption.TIME_UNIT.usage(stated.symbol) + ".");
            }
            // Only a note, since a clock that counts from power-on reaches the same size.
            if (unix != null && unix != stated) {
                source.note("read " + column.label() + " in " + stated.symbol
                        + " as it says, though its size fits Unix time in " + unix.symbol
                        + ". If it is that, use " + TraceOption.TIME_UNIT.usage() + ".");
            }
            return stated;
        }
        if (unix != null) {
            source.note(column.label() + " states no unit; by its size it is Unix time in " + unix.symbol + ".");
            return unix;
        }
        if (column.hasUnknownUnit()) {
            throw source.error("the unit of " + column.label() + " is not known. Give " + UNITS + " with "
                    + TraceOption.TIME_UNIT.usage() + ".");
        }
        if (looksLikeSpreadsheetDates(table, column, numbers)) {
            throw source.error(column.label() + " starts at " + first.digits()
                    + " and barely moves, like a spreadsheet's dates in days. Save it formatted as"
                    + " 2024-01-31 12:00:05.250, or if it does hold seconds use " + TraceOption.TIME_UNIT.usage("s")
                    + ".");
        }
        return fallback.get();
    }

    private static @Nullable ColumnUnit unixUnit(BigDecimal time) {
        for (ColumnUnit unit :
                List.of(ColumnUnit.SECONDS, ColumnUnit.MILLISECONDS, ColumnUnit.MICROSECONDS, ColumnUnit.NANOSECONDS)) {
            double unixS = unit.toSi(time).doubleValue();
            if (unixS >= MIN_UNIX_S && unixS < MAX_UNIX_S) {
                return unit;
            }
        }
        return null;
    }

    private static boolean looksLikeSpreadsheetDates(TraceTable table, TraceColumn column, NumberParser numbers) {
        var values = new DoubleSummaryStatistics();
        for (TableRow row : table.sample()) {
            CellSyntax.Numeral numeral = CellSyntax.numeral(row.cell(column));
            if (numeral != null) {
                values.accept(numbers.read(numeral, row.line()).doubleValue());
            }
        }
        return values.getMin() >= MIN_SERIAL_DAYS
                && values.getMax() < MAX_SERIAL_DAYS
                && values.getMax() - values.getMin() < MAX_SERIAL_STEP_DAYS * (values.getCount() - 1);
    }

    TraceColumn column() {
        return column;
    }

    /** Null for clock readings. */
    @Nullable
    ColumnUnit unit() {
        return unit;
    }

    String unitSymbol() {
        return unit == null ? "clock" : unit.symbol;
    }

    /** The row's time on the column's own scale, or null if its cell holds no time. Rows must come in order. */
    @Nullable
    BigDecimal readS(TableRow row) {
        if (unit == null) {
            return clock.readS(packed ? PackedClock.unpacked(row.cell(column)) : row.cell(column), row.line());
        }
        CellSyntax.Numeral numeral = CellSyntax.numeral(row.cell(column));
        if (numeral == null) {
            return null;
        }
        if (fraction != null) {
            CellSyntax.Numeral rest = CellSyntax.numeral(row.cell(fraction));
            return rest == null
                    ? null
                    : numbers.read(numeral, row.line())
                            .add(requireNonNull(fraction.unit()).toSi(fractions.read(rest, row.line())));
        }
        ColumnUnit cellUnit = numeral.unit() == null ? unit : numeral.unit();
        return cellUnit.dimension == Dimension.TIME ? cellUnit.toSi(numbers.read(numeral, row.line())) : null;
    }
}
