package v2x.input.trace;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;

/** The column that holds a trace's speeds or delays. */
final class ValueColumn {
    /** Beyond any speed in m/s or delay in s, and small enough that sums stay finite. */
    private static final double MAX_SI = 1e9;

    private final TraceFile source;
    private final TraceQuantity quantity;
    private final TraceColumn column;
    private final ColumnUnit unit;
    private final NumberParser numbers;

    ValueColumn(
            TraceTable table,
            TraceQuantity quantity,
            TraceColumn time,
            @Nullable String columnOption,
            @Nullable String unitOption) {
        this.source = table.source();
        this.quantity = quantity;
        this.column = quantity.column(table, time, columnOption);
        this.unit = quantity.unit(table, time, column, unitOption);
        this.numbers = new NumberParser(table, column);
    }

    TraceColumn column() {
        return column;
    }

    ColumnUnit unit() {
        return unit;
    }

    /** The row's value in SI units: finite and not negative. */
    double readSi(TableRow row) {
        CellSyntax.Numeral numeral = CellSyntax.numeral(row.cell(column));
        if (numeral == null || (numeral.unit() != null && !quantity.isMeasuredIn(numeral.unit()))) {
            throw refusal(row, "is not a finite number in " + unit.symbol);
        }
        BigDecimal number = numbers.read(numeral, row.line());
        if (number.signum() < 0) {
            throw refusal(row, "is negative");
        }
        double valueSi =
                (numeral.unit() == null ? unit : numeral.unit()).toSi(number).doubleValue();
        if (valueSi > MAX_SI) {
            throw refusal(row, "is impossibly large");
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
