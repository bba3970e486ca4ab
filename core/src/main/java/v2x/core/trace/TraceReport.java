package v2x.core.trace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.DataFile;

/** Tells how a file is read, so that users can check a trace before they rely on it. */
public final class TraceReport {
    /** Enough for any measurement, and few enough to hide the rounding errors of sums. */
    private static final MathContext SHOWN_DIGITS = new MathContext(12);

    private TraceReport() {}

    /** Describes one vehicle of SUMO's floating-car data, or else a table or log. */
    public static Map<String, Object> describe(
            DataFile file, @Nullable String column, @Nullable String unit, @Nullable String vehicle) {
        return vehicle != null || Fcd.matches(file)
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
        var source = new Source(fileName, bytes);
        if (PingLog.matches(source)) {
            return describe(NetworkTrace.fromPing(source, column, unit));
        }
        var table = new Table(source);
        return quantity(table, column, unit) == Quantity.SPEED
                ? describe(new SpeedTrace(table, column, unit))
                : describe(NetworkTrace.fromTable(table, column, unit));
    }

    private static Quantity quantity(Table table, @Nullable String columnOption, @Nullable String unitOption) {
        Source source = table.source();
        String units = Quantity.SPEED.unitList() + ", " + Quantity.DELAY.unitList();
        if (unitOption != null) {
            Quantity measured = measuredIn(Unit.named(unitOption));
            if (measured == null) {
                throw source.error(Source.quote(unitOption) + " is not a unit of speed or delay. Give one of " + units
                        + " with " + Quantity.UNIT_OPTION + ".");
            }
            return measured;
        }
        Column time = TimeColumn.choose(table);
        List<Column> candidates = columnOption == null
                ? table.columns(column -> !column.equals(time))
                : List.of(Quantity.requested(table, time, columnOption));
        List<Column> speeds = candidates.stream().filter(Column::namesSpeed).toList();
        if (candidates.stream().anyMatch(Column::namesDelay)) {
            if (!speeds.isEmpty()) {
                source.note("described the delays. For the speeds in " + Table.list(speeds) + ", use "
                        + Quantity.COLUMN_OPTION + ".");
            }
            return Quantity.DELAY;
        }
        if (!speeds.isEmpty()) {
            return Quantity.SPEED;
        }
        if (candidates.size() != 1) {
            throw source.error(Quantity.noColumn(table, time, "speed or delay"));
        }
        Column only = candidates.get(0);
        Cells.Numeral first = Cells.numeral(table.firstCell(only));
        Quantity measured = measuredIn(first == null || first.unit() == null ? only.unit() : first.unit());
        if (measured == null) {
            throw source.error(Quantity.noUnit(only, units));
        }
        return measured;
    }

    private static @Nullable Quantity measuredIn(@Nullable Unit unit) {
        return Quantity.SPEED.isMeasuredIn(unit)
                ? Quantity.SPEED
                : Quantity.DELAY.isMeasuredIn(unit) ? Quantity.DELAY : null;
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
