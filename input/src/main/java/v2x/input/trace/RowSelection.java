package v2x.input.trace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import v2x.core.trace.TraceOption;
import v2x.core.trace.TraceOptions;

/** Narrows a table to the rows that the user chose: by a cell of a named column, or by a vehicle's or sender's id. */
final class RowSelection {
    private static final int MOST_REMEMBERED_IDS = 100;

    private RowSelection() {}

    static String usage(String column, String value) {
        return "`where: {" + yaml(column) + ": " + yaml(value) + "}` in a scenario, or --where '" + column + "=" + value
                + "' for v2x trace";
    }

    private static String yaml(String text) {
        return text.matches("[\\p{L}\\d_][\\p{L}\\d_ .]*") ? text : "'" + text.replace("'", "''") + "'";
    }

    static TraceTable asAsked(TraceTable whole) {
        TraceTable table = whole;
        for (Map.Entry<String, String> entry : whole.source().options().where().entrySet()) {
            TraceColumn column = whole.column(entry.getKey(), TraceOption.WHERE);
            table = entry.getValue().equals(TraceOptions.ANY)
                    ? table.without(column)
                    : select(table, column, entry.getValue());
        }
        for (TraceOption option : List.of(TraceOption.VEHICLE, TraceOption.SENDER)) {
            String id = whole.source().option(option);
            table = id == null ? table : select(table, columnHolding(table, id, option), id);
        }
        return table;
    }

    /** A cell as an id, which a data frame may have turned from 7 into 7.0. */
    static String id(String cell) {
        return cell.indexOf('.') + cell.indexOf(',') > -2 && CellSyntax.wholeNumber(cell) >= 0
                ? Long.toString(CellSyntax.wholeNumber(cell))
                : cell;
    }

    static TraceTable select(TraceTable table, TraceColumn column, String typed) {
        String wanted = id(CellSyntax.clean(typed));
        Set<String> ids = new LinkedHashSet<>();
        var unassigned = new RowWarning();
        table.forEachRow(row -> {
            if (row.cell(column).isEmpty()) {
                unassigned.add(row.line());
            } else if (ids.size() < MOST_REMEMBERED_IDS) {
                ids.add(id(row.cell(column)));
            }
        });
        TraceTable chosen = table.where(row -> id(row.cell(column)).equals(wanted));
        if (chosen == null) {
            throw table.source()
                    .error("no row has " + TraceFile.quote(wanted) + " in " + column.label() + ", which holds "
                            + TraceFile.quoteSome(ids) + ".");
        }
        table.source()
                .note("took the rows with " + TraceFile.quote(wanted) + " in " + column.label() + ", of "
                        + TraceFile.quoteSome(ids) + ".");
        unassigned.report(table.source(), "left out the rows where " + column.label() + " is empty");
        return chosen.without(column).withSignal(TraceColumn.of(column.index(), wanted));
    }

    /** Columns that are named as ids go first, since a lane or a counter may hold the same number. */
    private static TraceColumn columnHolding(TraceTable table, String typed, TraceOption option) {
        String wanted = id(CellSyntax.clean(typed));
        Map<TraceColumn, Integer> rowsWithId = new LinkedHashMap<>();
        List<TraceColumn> labels = table.columns(column -> IdColumns.mayHoldIds(table, column));
        table.forEachRow(row -> labels.stream()
                .filter(column -> id(row.cell(column)).equals(wanted))
                .forEach(column -> rowsWithId.merge(column, 1, Integer::sum)));
        List<TraceColumn> named = labels.stream()
                .filter(column -> IdColumns.namesSource(column, option))
                .toList();
        List<TraceColumn> found = new ArrayList<>(rowsWithId.keySet());
        if (named.stream().anyMatch(found::contains)) {
            found.retainAll(named);
        } else if (!named.isEmpty()) {
            return named.get(0); // so that the refusal lists its ids
        }
        Predicate<TraceColumn> once = column -> rowsWithId.getOrDefault(column, 0) == 1;
        if (!found.stream().allMatch(once)) {
            found.removeIf(once);
        }
        if (found.size() != 1) {
            throw table.source()
                    .error((found.isEmpty() ? "no column of ids holds " : TraceTable.list(found) + " all hold ")
                            + TraceFile.quote(wanted) + ". Name the column too, as with " + usage("COLUMN", wanted)
                            + ". For a column of its own, use " + TraceOption.COLUMN.usage() + ".");
        }
        return found.get(0);
    }
}
