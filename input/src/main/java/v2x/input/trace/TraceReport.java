package v2x.input.trace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.DataFile;
import v2x.core.trace.NetworkTrace;

/** Tells how a file is read, so that users can check a trace before they rely on it. */
public final class TraceReport {
    /** Enough for any measurement, and few enough to hide the rounding errors of sums. */
    private static final MathContext SHOWN_DIGITS = new MathContext(12);

    private TraceReport() {}

    /** Describes one vehicle of SUMO's floating-car data, or else a table or log. */
    public static Map<String, Object> describe(
            DataFile file, @Nullable String column, @Nullable String unit, @Nullable String vehicle) {
        return vehicle != null || FcdReader.matches(file)
                ? describe(SpeedTrace.read(file, column, unit, vehicle))
                : describe(file.name(), file.bytes(), column, unit);
    }

    /**
     * Works out whether a file holds speeds or delays, reads it, and gives its figures in order, ready for JSON.
     * {@code mean_delay_ms} is left out if no packet arrived.
     *
     * @throws InputException if the file is faulty, or leaves the column or unit open
     */
    public static Map<String, Object> describe(
            String fileName, byte[] bytes, @Nullable String column, @Nullable String unit) {
        var source = new TraceFile(fileName, bytes);
        if (PingLogReader.matches(source)) {
            return describe(PingLogReader.read(source, column, unit));
        }
        var table = new TraceTable(source);
        return quantity(table, column, unit) == TraceQuantity.SPEED
                ? describe(SpeedTableReader.read(table, column, unit))
                : describe(DelayTableReader.read(table, column, unit));
    }

    private static TraceQuantity quantity(
            TraceTable table, @Nullable String columnOption, @Nullable String unitOption) {
        TraceFile source = table.source();
        String units = TraceQuantity.SPEED.unitList() + ", " + TraceQuantity.DELAY.unitList();
        if (unitOption != null) {
            TraceQuantity measured = measuredIn(ColumnUnit.named(unitOption));
            if (measured == null) {
                throw source.error(TraceFile.quote(unitOption) + " is not a unit of speed or delay. Give one of "
                        + units + " with " + TraceQuantity.UNIT_OPTION + ".");
            }
            return measured;
        }
        TraceColumn time = TimeColumn.choose(table);
        List<TraceColumn> candidates = columnOption == null
                ? table.columns(column -> !column.equals(time))
                : List.of(TraceQuantity.requested(table, time, columnOption));
        List<TraceColumn> speeds =
                candidates.stream().filter(TraceColumn::namesSpeed).toList();
        if (candidates.stream().anyMatch(TraceColumn::namesDelay)) {
            if (!speeds.isEmpty()) {
                source.note("described the delays. For the speeds in " + TraceTable.list(speeds) + ", use "
                        + TraceQuantity.COLUMN_OPTION + ".");
            }
            return TraceQuantity.DELAY;
        }
        if (!speeds.isEmpty()) {
            return TraceQuantity.SPEED;
        }
        if (candidates.size() != 1) {
            throw source.error(TraceQuantity.noColumn(table, time, "speed or delay"));
        }
        TraceColumn only = candidates.get(0);
        CellSyntax.Numeral first = CellSyntax.numeral(table.firstCell(only));
        TraceQuantity measured = measuredIn(first == null || first.unit() == null ? only.unit() : first.unit());
        if (measured == null) {
            throw source.error(TraceQuantity.noUnit(only, units));
        }
        return measured;
    }

    private static @Nullable TraceQuantity measuredIn(@Nullable ColumnUnit unit) {
        return TraceQuantity.SPEED.isMeasuredIn(unit)
                ? TraceQuantity.SPEED
                : TraceQuantity.DELAY.isMeasuredIn(unit) ? TraceQuantity.DELAY : null;
    }

    private static Map<String, Object> describe(SpeedTrace trace) {
        Map<String, Object> report = start("speed", trace.rows(), trace.durationS());
        report.put("time_column", trace.timeColumn());
        report.put("time_unit", trace.timeUnit());
        report.put("column", trace.column());
        report.put("unit", trace.unit());
        if (trace.vehicle() != null) {
            report.put("vehicle", trace.vehicle());
        }
        report.put("max_speed_mps", shown(trace.maxSpeedMps()));
        report.put("distance_m", shown(trace.distanceM()));
        report.put("notes", trace.notes());
        return Collections.unmodifiableMap(report);
    }

    private static Map<String, Object> describe(NetworkTrace trace) {
        Map<String, Object> report = start("network", trace.rows(), trace.durationS());
        report.put("time_column", trace.timeColumn());
        report.put("time_unit", trace.timeUnit());
        report.put("column", trace.column());
        report.put("unit", trace.unit());
        report.put("received", trace.received());
        if (trace.received() > 0) {
            report.put("mean_delay_ms", shown(trace.meanDelayMs()));
        }
        report.put("loss", shown(trace.loss()));
        report.put("notes", trace.notes());
        return Collections.unmodifiableMap(report);
    }

    private static Map<String, Object> start(String kind, int rows, double durationS) {
        Map<String, Object> report = new LinkedHashMap<>();
        report.put("kind", kind);
        report.put("rows", rows);
        report.put("duration_s", shown(durationS));
        return report;
    }

    private static double shown(double value) {
        return new BigDecimal(value, SHOWN_DIGITS).doubleValue();
    }
}
