package v2x.core.trace;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the speeds of a table, passing over the rows that have none. */
final class SpeedTable {
    private final Source source;
    private final ValueColumn speed;
    private final List<Column> vehicleColumns;
    private final Series.Builder speedsMps = new Series.Builder();
    private final Tally gaps = new Tally();
    private final Tally steps = new Tally();
    private final Tally lateStart = new Tally();
    private @Nullable Row previous;
    private BigDecimal previousS = BigDecimal.ZERO;
    private int openGapLine;

    private SpeedTable(Table table, ValueColumn speed) {
        this.source = table.source();
        this.speed = speed;
        this.vehicleColumns = table.columns(column -> column.words().matches("(vehicle|veh|car|track)( ?id)?|id"));
    }

    static Series readMps(Table table, TimeColumn time, ValueColumn speed) {
        var reader = new SpeedTable(table, speed);
        TimedRows.forEach(table, time, reader::add);
        return reader.finish();
    }

    private void add(Row row, BigDecimal timeS) {
        if (Cells.isAbsent(row.cell(speed.column()))) {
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

    private void refuseSecondVehicle(Row before, Row row) {
        for (Column column : vehicleColumns) {
            if (!before.cell(column).equals(row.cell(column))) {
                throw source.error(
                        row.line(),
                        column.label() + " has both " + Source.quote(before.cell(column)) + " and "
                                + Source.quote(row.cell(column)) + " at one time. Keep the rows of one vehicle.");
            }
        }
    }

    private Series finish() {
        if (speedsMps.size() == 0) {
            throw source.error(
                    speed.column().label() + " holds no speeds. Choose another with " + Quantity.COLUMN_OPTION + ".");
        }
        lateStart.report(source, "left out the rows before the first speed");
        gaps.report(source, "interpolated over gaps in the speed");
        steps.report(source, "the speed jumps where a time repeats");
        return speedsMps.build();
    }
}
