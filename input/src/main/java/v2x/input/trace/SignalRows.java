package v2x.input.trace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.trace.TraceOption;

/**
 * A table with one signal in each row, as OBD and CAN loggers write it: time, name, value and perhaps unit. The
 * signals' names are judged as headers are.
 *
 * @param names the column that names each row's signal
 * @param signals each name, as a header with its unit
 */
record SignalRows(TraceColumn names, Map<TraceColumn, String> signals) {
    /** Null unless the values' header is mute, and a column's cells name this quantity in turn with others. */
    static @Nullable SignalRows find(TraceTable table, TraceQuantity quantity, @Nullable TraceColumn time) {
        TraceColumn asked = table.column(TraceOption.COLUMN);
        TraceColumn values = asked == null ? TraceQuantity.onlyValues(table, time) : asked;
        if (values == null || quantity.isNamedBy(values)) {
            return null;
        }
        TraceColumn units = ValueColumn.unitColumn(table, values);
        for (TraceColumn names : table.columns(column -> IdColumns.isText(table, column) && !column.equals(units))) {
            Map<String, TraceColumn> headerByName = new LinkedHashMap<>();
            int changes = 0;
            String previous = table.sample().get(0).cell(names);
            for (TableRow row : table.sample()) {
                String unit = units == null || row.cell(units).isEmpty() ? "" : " (" + row.cell(units) + ")";
                headerByName.computeIfAbsent(row.cell(names), name -> TraceColumn.of(headerByName.size(), name + unit));
                changes += row.cell(names).equals(previous) ? 0 : 1;
                previous = row.cell(names);
            }
            Map<TraceColumn, String> signals = new LinkedHashMap<>();
            headerByName.forEach((name, header) -> signals.put(header, name));
            // Phases called "low speed" and "high speed" follow one another, where signals alternate.
            boolean alternate = signals.size() == 1
                    || (changes >= signals.size()
                            && 8 * changes >= table.sample().size());
            boolean unitsDiffer = units != null
                    && signals.keySet().stream()
                                    .map(TraceColumn::unit)
                                    .distinct()
                                    .count()
                            > 1;
            if ((alternate || unitsDiffer)
                    && !quantity.namedAmong(List.copyOf(signals.keySet())).isEmpty()) {
                return new SignalRows(names, signals);
            }
        }
        return null;
    }

    /** The rows of the one signal that is this quantity, or the table as it is if it has no signals. */
    static TraceTable narrowed(TraceTable table, TraceQuantity quantity, @Nullable TraceColumn time) {
        SignalRows found = find(table, quantity, time);
        if (found == null) {
            return table;
        }
        List<String> best = quantity.bestAmong(List.copyOf(found.signals.keySet())).stream()
                .map(signal -> found.signals.getOrDefault(signal, ""))
                .toList();
        if (best.size() > 1) {
            throw table.source()
                    .error("several signals in " + found.names.label() + " may be the " + quantity.noun + ": "
                            + TraceFile.quoteSome(best) + ". Choose one with "
                            + RowSelection.usage(found.names.name(), best.get(0)) + ".");
        }
        return RowSelection.select(table, found.names, best.get(0));
    }
}
