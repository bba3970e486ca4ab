package v2x.input.trace;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import v2x.core.InputException;
import v2x.core.trace.TraceOption;
import v2x.core.trace.TraceOptions;
import v2x.input.trace.RowGroups.TimedValue;

/**
 * Refuses a table that mixes several vehicles, senders or signals. A column that is named for them must have one value.
 * A column of any other name is judged by what its values do to the first rows; see {@link RowGroups}.
 */
final class SeriesCheck {
    private static final int JUDGED_ROWS = 5000;
    private static final int MOST_REMEMBERED_IDS = 10_000;

    /** The ids in a column that is named for them. */
    private static final class SeenIds {
        private final Set<String> ids = new LinkedHashSet<>();
        private int secondIdLine;
        private boolean recurs;
    }

    private final TraceTable table;
    private final TraceQuantity quantity;
    private final TraceOption option;
    private final Map<TraceColumn, SeenIds> named = new LinkedHashMap<>();
    private final List<TimedValue> readings = new ArrayList<>();

    private SeriesCheck(TraceTable table, TraceQuantity quantity) {
        this.table = table;
        this.quantity = quantity;
        this.option = quantity == TraceQuantity.SPEED ? TraceOption.VEHICLE : TraceOption.SENDER;
    }

    /** {@code value} gives a row's speed or delay in any one unit, or NaN. The {@code used} columns are no ids. */
    static void run(
            TraceTable table,
            TimedRows rows,
            TraceQuantity quantity,
            List<TraceColumn> used,
            ToDoubleFunction<TableRow> value) {
        var check = new SeriesCheck(table, quantity);
        List<TraceColumn> candidates = table.columns(column ->
                !column.equals(rows.column()) && !used.contains(column) && IdColumns.mayHoldIds(table, column));
        if (candidates.isEmpty()) {
            return;
        }
        candidates.stream().filter(check::isNamedId).forEach(column -> check.named.put(column, new SeenIds()));
        rows.forFirst(
                check.named.isEmpty() ? JUDGED_ROWS : Integer.MAX_VALUE,
                (row, timeS) -> check.add(row, timeS.doubleValue(), value));
        check.refuseNamedIds();
        check.refuseOtherIds(candidates);
    }

    private boolean isNamedId(TraceColumn column) {
        if (quantity == TraceQuantity.SPEED) {
            return IdColumns.namesSource(column, option);
        }
        return IdColumns.namesBareId(column)
                ? !SequenceColumn.counts(table, column)
                : IdColumns.namesSource(column, option) || IdColumns.namesReceiver(column);
    }

    private void add(TableRow row, double timeS, ToDoubleFunction<TableRow> value) {
        boolean judged = readings.size() < JUDGED_ROWS;
        double number = judged || quantity == TraceQuantity.SPEED ? value.applyAsDouble(row) : 0;
        if (Double.isNaN(number) && quantity == TraceQuantity.SPEED) {
            return;
        }
        if (judged && !Double.isNaN(number)) {
            readings.add(new TimedValue(row, timeS, number));
        }
        named.forEach((column, seen) -> {
            String id = RowSelection.id(row.cell(column));
            if (!CellSyntax.isAbsent(id) && seen.ids.size() < MOST_REMEMBERED_IDS) {
                seen.recurs |= !seen.ids.add(id);
                seen.secondIdLine = seen.secondIdLine == 0 && seen.ids.size() == 2 ? row.line() : seen.secondIdLine;
            }
        });
    }

    /** An id that is new in every row numbers the rows, unless two of them have a speed at one time. */
    private void refuseNamedIds() {
        boolean simultaneous = quantity == TraceQuantity.SPEED && RowGroups.clashes(readings) > 0;
        named.forEach((column, seen) -> {
            if (seen.ids.size() > 1 && (seen.recurs || simultaneous)) {
                throw refusal(column, seen.ids, seen.secondIdLine);
            }
        });
    }

    private void refuseOtherIds(List<TraceColumn> candidates) {
        List<TraceColumn> counters = quantity == TraceQuantity.SPEED
                ? List.of()
                : candidates.stream()
                        .filter(column -> !IdColumns.isText(table, column))
                        .toList();
        candidates.stream()
                .map(column -> new RowGroups(readings, column))
                .filter(groups -> groups.arePlausible() && splits(groups, counters))
                .min(Comparator.comparingInt(groups -> groups.ids().size()))
                .ifPresent(groups -> {
                    throw refusal(groups.column(), groups.ids(), groups.secondIdLine());
                });
    }

    private boolean splits(RowGroups groups, List<TraceColumn> counters) {
        if (groups.explainClashes() || counters.stream().anyMatch(groups::explainCounter)) {
            return true;
        }
        boolean speeds = quantity == TraceQuantity.SPEED;
        boolean namedId = IdColumns.namesSomeId(groups.column());
        boolean label = namedId || IdColumns.isText(table, groups.column());
        if (speeds && !groups.areDense()) {
            return false; // a schedule of phases, each with its name
        }
        if (groups.takeTurns()) {
            return label || groups.explainUnevenSteps() || groups.explainJumps(speeds ? 0 : RowGroups.LARGE_JUMP);
        }
        // One link's delay does jump between states, and a log may name those.
        return (speeds ? label : namedId) && groups.explainJumps(0);
    }

    private InputException refusal(TraceColumn column, Collection<String> ids, int line) {
        String first = ids.iterator().next();
        boolean source = IdColumns.namesSource(column, option);
        String noun = option == TraceOption.VEHICLE ? "vehicle" : "sender";
        String choice = source
                ? "Choose one " + noun + " with " + option.usage() + "."
                : "Choose one with " + RowSelection.usage(column.name(), first) + ".";
        return table.source()
                .error(
                        line,
                        "the rows are not one series: " + column.label() + " holds " + TraceFile.quoteSome(ids) + ". "
                                + choice + " If they are one after all, use "
                                + RowSelection.usage(column.name(), TraceOptions.ANY) + ".");
    }
}
