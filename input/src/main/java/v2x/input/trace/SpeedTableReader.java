package v2x.input.trace;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import v2x.core.trace.TimeSeries;
import v2x.core.trace.TraceOption;

/** Collects the speeds of a table, passing over the rows that have none. */
final class SpeedTableReader {
    /** Fewer jumps to and fro than this may be a step that someone wrote by hand. */
    private static final int MIN_ZIGZAGS = 3;

    /** More than a receiver's noise, and than any tyre gives in a second. */
    private static final double MIN_JUMP_MPS = 1;

    private static final double MAX_ACCEL_MPS2 = 15;

    private final TraceFile source;
    private final TimedRows rows;

    /** One column, or the components of a velocity. */
    private final List<ValueColumn> columns;

    private final boolean components;
    private final TimeSeries.Builder speedsMps = new TimeSeries.Builder();
    private final RowWarning gaps = new RowWarning();
    private final RowWarning steps = new RowWarning();
    private final RowWarning lateStart = new RowWarning();
    private @Nullable TableRow previous;
    private BigDecimal previousS = BigDecimal.ZERO;
    private @Nullable BigDecimal lastSpeedS;
    private int openGapLine;

    private SpeedTableReader(TraceFile source, TimedRows rows, List<ValueColumn> columns, boolean components) {
        this.source = source;
        this.rows = rows;
        this.columns = columns;
        this.components = components;
    }

    static SpeedTrace read(TraceTable whole) {
        TraceFile source = whole.source();
        source.allowOnly(
                "a table of speeds",
                TraceOption.COLUMN,
                TraceOption.UNIT,
                TraceOption.COMPONENTS,
                TraceOption.VEHICLE,
                TraceOption.SENDER,
                TraceOption.WHERE,
                TraceOption.TIME_COLUMN,
                TraceOption.TIME_UNIT,
                TraceOption.STEP,
                TraceOption.DECIMAL_MARK);
        TraceColumn time = TimeColumnChoice.of(whole);
        TraceTable table = SignalRows.narrowed(whole, TraceQuantity.SPEED, time);
        List<TraceColumn> components = VelocityComponents.of(table, time);
        List<TraceColumn> used = components.isEmpty() ? List.of(TraceQuantity.SPEED.column(table, time)) : components;
        var rows = new TimedRows(table, time);
        var numbers = new NumberParser(table, used.get(0));
        SeriesCheck.run(
                table, rows, TraceQuantity.SPEED, used, row -> numbers.readOrNaN(row.cell(used.get(0)), row.line()));
        if (time == null) {
            SequenceColumn.refuseSkippedSteps(table, used);
        }
        List<ValueColumn> columns = used.stream()
                .map(column -> new ValueColumn(table, TraceQuantity.SPEED, time, column))
                .toList();
        var reader = new SpeedTableReader(source, rows, columns, !components.isEmpty());
        rows.forEach(reader::add);
        return new SpeedTrace(
                reader.finish(),
                rows.columnName(),
                rows.unitSymbol(),
                used.stream().map(TraceColumn::name).collect(Collectors.joining(", ")),
                columns.get(0).unit().symbol,
                null,
                source.notes());
    }

    private void add(TableRow row, BigDecimal timeS) {
        if (previous != null && timeS.compareTo(previousS) < 0) {
            throw rows.backwards(previous, row);
        }
        previous = row;
        previousS = timeS;
        if (columns.stream().anyMatch(speed -> CellSyntax.isAbsent(row.cell(speed.column())))) {
            // Empty cells at the end are no gap: cycles of different lengths stand side by side.
            if (lastSpeedS == null) {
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
        if (lastSpeedS != null && timeS.compareTo(lastSpeedS) == 0) {
            steps.add(row.line());
        }
        speedsMps.add(timeS, speedMps(row));
        lastSpeedS = timeS;
    }

    private double speedMps(TableRow row) {
        if (!components) {
            return columns.get(0).readSi(row);
        }
        double squares = 0;
        for (ValueColumn column : columns) {
            double componentMps = column.readSignedSi(row);
            squares += componentMps * componentMps;
        }
        return StrictMath.sqrt(squares);
    }

    private TimeSeries finish() {
        if (speedsMps.size() == 0) {
            throw source.error(columns.get(0).column().label() + " holds no speeds. Choose another with "
                    + TraceOption.COLUMN.usage() + ".");
        }
        lateStart.report(source, "left out the rows before the first speed");
        gaps.report(source, "interpolated over gaps in the speed");
        steps.report(source, "the speed jumps where a time repeats");
        TimeSeries series = speedsMps.build();
        rows.refuseStandstill(series.size(), series.durationS());
        refuseZigzag(series);
        return series;
    }

    /** Two vehicles with nothing to tell them apart: in most rows the speed jumps one way and straight back. */
    private void refuseZigzag(TimeSeries series) {
        int zigzags = 0;
        for (int i = 2; i < series.size(); i++) {
            double outMps = series.value(i - 1) - series.value(i - 2);
            double backMps = series.value(i) - series.value(i - 1);
            double jumpMps = Math.min(Math.abs(outMps), Math.abs(backMps));
            double stepS = Math.min(series.timeS(i - 1) - series.timeS(i - 2), series.timeS(i) - series.timeS(i - 1));
            zigzags += outMps * backMps < 0 && jumpMps > Math.max(MIN_JUMP_MPS, MAX_ACCEL_MPS2 * stepS) ? 1 : 0;
        }
        boolean confirmed = source.option(TraceOption.TIME_COLUMN) != null
                || !source.options().where().isEmpty();
        if (rows.column() != null && !confirmed && zigzags >= MIN_ZIGZAGS && 5 * zigzags >= 3 * (series.size() - 2)) {
            throw source.error("the speed jumps to and fro from row to row, faster than a vehicle can, as if the rows"
                    + " were several vehicles'. Choose one with " + TraceOption.WHERE.usage() + ". If they are one"
                    + " vehicle's, confirm their times with " + TraceOption.TIME_COLUMN.usage(rows.columnName()) + ".");
        }
    }
}
