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
import v2x.core.trace.TraceOption;
import v2x.core.trace.TraceOptions;

/** Tells how a file is read, so that users can check a trace before they rely on it. */
public final class TraceReport {
    /** Enough for any measurement, and few enough to hide the rounding errors of sums. */
    private static final MathContext SHOWN_DIGITS = new MathContext(12);

    private static final String UNITS = TraceQuantity.SPEED.unitList() + ", " + TraceQuantity.DELAY.unitList();

    private TraceReport() {}

    /**
     * Works out whether a file holds speeds or delays, reads it, and gives its figures in order, ready for JSON.
     * {@code mean_delay_ms} is left out if no packet arrived.
     *
     * @throws InputException if the file is faulty, or leaves open something that an option settles
     */
    public static Map<String, Object> describe(DataFile file, TraceOptions options) {
        if (XmlTraceReader.matches(file)) {
            return describe(XmlTraceReader.read(file, options));
        }
        var source = new TraceFile(file.name(), file.bytes(), options);
        if (PingLogReader.matches(source)) {
            return describe(PingLogReader.read(source));
        }
        TraceTable table = RowSelection.asAsked(new TraceTable(source));
        return quantity(table) == TraceQuantity.SPEED
                ? describe(SpeedTableReader.read(table))
                : describe(DelayTableReader.read(table));
    }

    private static TraceQuantity quantity(TraceTable table) {
        TraceFile source = table.source();
        String unitOption = source.option(TraceOption.UNIT);
        if (unitOption != null) {
            TraceQuantity measured = measuredIn(ColumnUnit.named(unitOption));
            if (measured == null) {
                throw source.error(TraceFile.quote(unitOption) + " is not a unit of speed or delay. Give one of "
                        + UNITS + " with " + TraceOption.UNIT.usage() + ".");
            }
            return measured;
        }
        if (!source.options().components().isEmpty()) {
            return TraceQuantity.SPEED;
        }
        if (source.option(TraceOption.RECEIVE_COLUMN) != null) {
            return TraceQuantity.DELAY;
        }
        TraceColumn time = TimeColumnChoice.of(table);
        TraceColumn requested = TraceQuantity.requested(table, time);
        List<TraceColumn> candidates =
                requested == null ? table.columns(column -> !column.equals(time)) : List.of(requested);
        List<TraceColumn> speeds =
                candidates.stream().filter(TraceColumn::namesSpeed).toList();
        if (candidates.stream().anyMatch(TraceColumn::namesDelay)) {
            if (!speeds.isEmpty()) {
                source.note("described the delays. For the speeds in " + TraceTable.list(speeds) + ", use "
                        + TraceOption.COLUMN.usage() + ".");
            }
            return TraceQuantity.DELAY;
        }
        if (!speeds.isEmpty() || !VelocityComponents.of(table, time).isEmpty()) {
            return TraceQuantity.SPEED;
        }
        if (ArrivalTimes.column(table, time) != null) {
            return TraceQuantity.DELAY;
        }
        TraceColumn only = requested == null ? TraceQuantity.onlyValues(table, time) : requested;
        if (only == null) {
            throw source.error(TraceQuantity.noColumn(table, time, "speed or delay"));
        }
        return quantityOfUnnamed(table, time, only);
    }

    /** A column whose header does not say what it holds: its unit may, or the signal that each row names. */
    private static TraceQuantity quantityOfUnnamed(TraceTable table, @Nullable TraceColumn time, TraceColumn column) {
        CellSyntax.Numeral first = CellSyntax.numeral(table.firstCell(column));
        TraceQuantity measured = measuredIn(first == null || first.unit() == null ? column.unit() : first.unit());
        measured = measured == null ? measuredIn(table.signalUnit()) : measured;
        if (measured != null) {
            return measured;
        }
        TraceColumn units = ValueColumn.unitColumn(table, column);
        for (TraceQuantity quantity : TraceQuantity.values()) {
            if (SignalRows.find(table, quantity, time) != null
                    || (units != null && ValueColumn.firstUnit(table, units, quantity) != null)) {
                return quantity;
            }
        }
        throw table.source().error(TraceQuantity.noUnit(column, UNITS));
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
