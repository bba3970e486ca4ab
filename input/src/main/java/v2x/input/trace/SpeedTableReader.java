package v2x.input.trace;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import v2x.core.trace.TimeSeries;
import v2x.core.trace.TraceOption;

/** Collects the speeds of a table, passing over the rows that have none. */
final class SpeedTableReader {
    /** Faster than any road vehicle. */
    private static final int MOST_LIKELY_MPS = 200;

    private final TraceFile source;
    private final TimedRows rows;

    /** One column, or the components of a velocity. */
    private final List<ValueColumn> columns;

    private final boolean components;
    private final TimeSeries.Builder speedsMps = new TimeSeries.Builder();
    private final RowWarning gaps = new RowWarning();
    private final RowWarning tooFast = new RowWarning();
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
        double speedMps = speedMps(row);
        if (speedMps > MOST_LIKELY_MPS) {
            tooFast.add(row.line());
        }
        speedsMps.add(timeS, speedMps);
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
        tooFast.report(
                source,
                "kept speeds above " + MOST_LIKELY_MPS
                        + " m/s; empty the cell if it is a logger's mark for no reading");
        steps.report(source, "the speed jumps where a time repeats");
        TimeSeries series = speedsMps.build();
        rows.refuseStandstill(series.size(), series.durationS());
        Alternation.refuseInSpeeds(source, rows, series);
        return series;
    }
}
