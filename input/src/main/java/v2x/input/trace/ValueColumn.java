package v2x.input.trace;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.trace.TraceOption;

/** The column that holds a trace's speeds or delays. */
final class ValueColumn {
    /** Beyond any speed in m/s or delay in s, and small enough that sums stay finite. */
    private static final double MAX_SI = 1e9;

    private final TraceFile source;
    private final TraceQuantity quantity;
    private final TraceColumn column;
    private final ColumnUnit unit;
    private final @Nullable TraceColumn unitColumn;
    private final NumberParser numbers;
    private final BigDecimal factor;

    ValueColumn(TraceTable table, TraceQuantity quantity, @Nullable TraceColumn time, TraceColumn column) {
        this.source = table.source();
        this.quantity = quantity;
        this.column = column;
        TraceColumn units = quantity.isMeasuredIn(column.unit()) ? null : unitColumn(table, column);
        ColumnUnit beside = units == null ? null : firstUnit(table, units, quantity);
        ColumnUnit signalUnit = quantity.isMeasuredIn(table.signalUnit()) ? table.signalUnit() : null;
        this.unit = quantity.unit(table, time, column, beside == null ? signalUnit : beside);
        this.unitColumn = beside == null || source.option(TraceOption.UNIT) != null ? null : units;
        this.numbers = new NumberParser(table, column);
        this.factor = factor(source, column, unit);
    }

    /** A fraction before the header's unit is a resolution. A larger number may as well name a trial's speed or period. */
    private static BigDecimal factor(TraceFile source, TraceColumn column, ColumnUnit unit) {
        BigDecimal factor = column.factor();
        if (factor == null) {
            return BigDecimal.ONE;
        }
        String step = factor.toPlainString() + " " + unit.symbol;
        if (source.option(TraceOption.UNIT) != null) {
            source.note("read " + column.label() + " in " + unit.symbol + " as asked, without the header's factor.");
            return BigDecimal.ONE;
        }
        String plain = " For plain " + unit.symbol + ", use " + TraceOption.UNIT.usage(unit.symbol) + ".";
        if (factor.compareTo(BigDecimal.ONE) > 0) {
            throw source.error(column.label() + " may count steps of " + step
                    + ". If so, write the step in its header as a fraction of a larger unit, as in (0.1 ms)." + plain);
        }
        source.note("read " + column.label() + " in steps of " + step + "." + plain);
        return factor;
    }

    /** The column right after this one, if it gives the unit of each row's value. */
    static @Nullable TraceColumn unitColumn(TraceTable table, TraceColumn values) {
        return table
                .columns(column ->
                        column.index() == values.index() + 1 || column.words().matches("units?"))
                .stream()
                .filter(column -> table.firstCell(column).isEmpty()
                        && table.sample().stream().map(row -> row.cell(column)).anyMatch(ValueColumn::isUnit))
                .findFirst()
                .orElse(null);
    }

    /** A capital S is south, or a gear. */
    private static boolean isUnit(String cell) {
        return !cell.matches("[SHh]") && ColumnUnit.named(cell) != null;
    }

    static @Nullable ColumnUnit firstUnit(TraceTable table, TraceColumn units, TraceQuantity quantity) {
        return table.sample().stream()
                .map(row -> ColumnUnit.named(row.cell(units)))
                .filter(quantity::isMeasuredIn)
                .findFirst()
                .orElse(null);
    }

    TraceColumn column() {
        return column;
    }

    ColumnUnit unit() {
        return unit;
    }

    /** The row's value in SI units: finite and not negative. */
    double readSi(TableRow row) {
        double valueSi = readSignedSi(row);
        if (valueSi < 0) {
            throw refusal(row, "is negative");
        }
        return valueSi;
    }

    double readSignedSi(TableRow row) {
        CellSyntax.Numeral numeral = CellSyntax.numeral(row.cell(column));
        ColumnUnit rowUnit = numeral != null && numeral.unit() != null
                ? numeral.unit()
                : unitColumn == null || row.cell(unitColumn).isEmpty() ? unit : ColumnUnit.named(row.cell(unitColumn));
        if (numeral == null || rowUnit == null || !quantity.isMeasuredIn(rowUnit)) {
            throw refusal(row, "is not a finite number in " + unit.symbol);
        }
        double valueSi =
                rowUnit.toSi(numbers.read(numeral, row.line()).multiply(factor)).doubleValue();
        if (Math.abs(valueSi) > MAX_SI) {
            throw refusal(row, valueSi < 0 ? "is negative" : "is impossibly large");
        }
        return valueSi;
    }

    private InputException refusal(TableRow row, String cause) {
        return source.error(
                row.line(),
                "the " + quantity.noun + " " + TraceFile.quote(row.cell(column)) + " in " + column.label() + " " + cause
                        + ". Correct it, or remove the row.");
    }
}
