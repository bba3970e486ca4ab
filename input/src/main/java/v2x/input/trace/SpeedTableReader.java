package v2x.input.trace;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.trace.TimeSeries;

/** Collects the speeds of a table, passing over the rows that have none. */
final class SpeedTableReader {
    private final TraceFile source;
    private final ValueColumn speed;
    private final List<TraceColumn> vehicleColumns;
    private final TimeSeries.Builder speedsMps = new TimeSeries.Builder();
    private final RowWarning gaps = new RowWarning();
    private final RowWarning steps = new RowWarning();
    private final RowWarning lateStart = new RowWarning();
    private @Nullable TableRow previous;
    private BigDecimal previousS = BigDecimal.ZERO;
    private int openGapLine;

    private SpeedTableReader(TraceTable table, ValueColumn speed) {
        this.source = table.source();
        this.speed = speed;
        this.vehicleColumns = table.columns(column -> column.words().matches("(vehicle|veh|car|track)( ?id)?|id"));
    }

    static SpeedTrace read(TraceTable table, @Nullable String columnOption, @Nullable String unitOption) {
        var time = new TimeColumn(table);
        var speed = new ValueColumn(table, TraceQuantity.SPEED, time.column(), columnOption, unitOption);
        var reader = new SpeedTableReader(table, speed);
        TimedRows.forEach(table, time, reader::add);
        return new SpeedTrace(
                reader.finish(),
                time.column().name(),
                time.unitSymbol(),
                speed.column().name(),
                speed.unit().symbol,
                null,
                table.source().notes());
    }

    private void add(TableRow row, BigDecimal timeS) {
        if (CellSyntax.isAbsent(row.cell(speed.column()))) {
            // Empty cells at the end are no gap: cycles of different lengths stand side by side.
            if (previous == null) {
                lateStart.add(row.line());
            } else if (openGapLine == 0) {
                openGapLine = row.line();
            }
            return;
        }
        if (openGapLine != 0) {
            gaps.add(openGapLine);
            openGapLine = 0;
        }
        if (previous != null && timeS.compareTo(previousS) == 0) {
            refuseSecondVehicle(previous, row);
            steps.add(row.line());
        }
        speedsMps.add(timeS, speed.readSi(row));
        previous = row;
        previousS = timeS;
    }

    private void refuseSecondVehicle(TableRow before, TableRow row) {
        for (TraceColumn column : vehicleColumns) {
            if (!before.cell(column).equals(row.cell(column))) {
                throw source.error(
                        row.line(),
                        column.label() + " has both " + TraceFile.quote(before.cell(column)) + " and "
                                + TraceFile.quote(row.cell(column)) + " at one time. Keep the rows of one vehicle.");
            }
        }
    }

    private TimeSeries finish() {
        if (speedsMps.size() == 0) {
            throw source.error(speed.column().label() + " holds no speeds. Choose another with "
                    + TraceQuantity.COLUMN_OPTION + ".");
        }
        lateStart.report(source, "left out the rows before the first speed");
        gaps.report(source, "interpolated over gaps in the speed");
        steps.report(source, "the speed jumps where a time repeats");
        return speedsMps.build();
    }
}
