package v2x.input.trace;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a trace records, and the rules that find its column and unit. Where they leave a doubt, the user decides. */
enum TraceQuantity {
    SPEED("speed"),
    DELAY("delay");

    static final String COLUMN_OPTION = "`column:` in a scenario, or --column for v2x trace";
    static final String UNIT_OPTION = "`unit:` in a scenario, or --unit for v2x trace";

    final String noun;

    TraceQuantity(String noun) {
        this.noun = noun;
    }

    /** A delay is never in minutes: "rtt_min" is a minimum. */
    List<ColumnUnit> units() {
        return this == SPEED
                ? List.of(ColumnUnit.METRES_PER_SECOND, ColumnUnit.KILOMETRES_PER_HOUR, ColumnUnit.MILES_PER_HOUR)
                : List.of(ColumnUnit.SECONDS, ColumnUnit.MILLISECONDS, ColumnUnit.MICROSECONDS, ColumnUnit.NANOSECONDS);
    }

    boolean isMeasuredIn(@Nullable ColumnUnit unit) {
        return unit != null && units().contains(unit);
    }

    String unitList() {
        return units().stream().map(unit -> unit.symbol).collect(Collectors.joining(", "));
    }

    boolean isNamedBy(TraceColumn column) {
        return this == SPEED ? column.namesSpeed() : column.namesDelay();
    }

    TraceColumn column(TraceTable table, TraceColumn time, @Nullable String option) {
        if (option != null) {
            return requested(table, time, option);
        }
        List<TraceColumn> others = table.columns(column -> !column.equals(time));
        List<TraceColumn> named = others.stream().filter(this::isNamedBy).toList();
        if (named.size() == 1) {
            return named.get(0);
        }
        if (named.size() > 1) {
            throw table.source()
                    .error("several columns may hold the " + noun + ": " + TraceTable.list(named) + ". Choose one with "
                            + COLUMN_OPTION + ".");
        }
        if (others.size() == 1 && !namesSomethingElse(others.get(0))) {
            if (table.hasHeader()) {
                table.source()
                        .note("took the " + noun + " from " + others.get(0).label()
                                + ", the only one beside the time.");
            }
            return others.get(0);
        }
        throw table.source().error(noColumn(table, time, noun));
    }

    private boolean namesSomethingElse(TraceColumn column) {
        return column.namesSpeed()
                || column.namesDelay()
                || column.namesTime()
                || column.words().contains("jitter");
    }

    static String noColumn(TraceTable table, TraceColumn time, String noun) {
        return "no column is named as a " + noun + ". The time is in " + time.label() + ", and the others are "
                + TraceTable.list(table.columns(column -> !column.equals(time))) + ". If one of them holds a " + noun
                + ", choose it with " + COLUMN_OPTION + ", and give a unit that its header lacks with " + UNIT_OPTION
                + ".";
    }

    /** The column that the user asked for: by its header, by its header without the unit, or by its number from 1. */
    static TraceColumn requested(TraceTable table, TraceColumn time, String option) {
        String name = CellSyntax.clean(option);
        TraceColumn wanted = TraceColumn.of(0, name);
        List<Predicate<TraceColumn>> ways = List.of(
                column -> column.header().equals(name),
                column -> column.header().equalsIgnoreCase(name),
                column -> !name.isEmpty()
                        && column.words().equals(wanted.words())
                        && (wanted.unit() == null ? !wanted.words().isEmpty() : wanted.unit() == column.unit()),
                column -> Integer.toString(column.index() + 1).equals(name));
        List<TraceColumn> found = ways.stream()
                .map(table::columns)
                .filter(list -> !list.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (found.size() != 1) {
            throw table.source()
                    .error((found.isEmpty() ? "there is no column " : "several columns are called ")
                            + TraceFile.quote(name) + ". The columns are " + TraceTable.list(table.columns())
                            + ". Give a name, or a number from 1, with " + COLUMN_OPTION + ".");
        }
        TraceColumn column = found.get(0);
        if (column.equals(time) || TimestampParser.isReading(table.firstCell(column))) {
            throw table.source()
                    .error(column.label() + " is a running clock (it starts at " + table.firstCell(column)
                            + "), not a speed or a delay. Choose another with " + COLUMN_OPTION + ".");
        }
        return column;
    }

    ColumnUnit requestedUnit(TraceFile source, String option) {
        ColumnUnit unit = ColumnUnit.named(option);
        if (unit == null || !isMeasuredIn(unit)) {
            throw source.error(TraceFile.quote(option) + " is not a unit of " + noun + ". Give one of " + unitList()
                    + " with " + UNIT_OPTION + ".");
        }
        return unit;
    }

    ColumnUnit unit(TraceTable table, TraceColumn time, TraceColumn column, @Nullable String option) {
        TraceFile source = table.source();
        CellSyntax.Numeral first = CellSyntax.numeral(table.firstCell(column));
        ColumnUnit inCells = first == null ? null : first.unit();
        ColumnUnit stated = isMeasuredIn(inCells) ? inCells : isMeasuredIn(column.unit()) ? column.unit() : null;
        if (option != null) {
            ColumnUnit unit = requestedUnit(source, option);
            if (stated != null && stated != unit) {
                if (stated == inCells) {
                    throw source.error("the cells of " + column.label() + " are in " + stated.symbol + ", not "
                            + unit.symbol + ". Leave out " + UNIT_OPTION + ".");
                }
                source.note("read " + column.label() + " in " + unit.symbol + " as asked, though it says "
                        + stated.symbol + ".");
            }
            return unit;
        }
        if (stated != null) {
            return stated;
        }
        if (this == SPEED && isSimplestTable(table, time, column)) {
            source.note(
                    column.label() + " states no unit; took it for m/s. For another unit, use " + UNIT_OPTION + ".");
            return ColumnUnit.METRES_PER_SECOND;
        }
        throw source.error(noUnit(column, unitList()));
    }

    static String noUnit(TraceColumn column, String units) {
        return column.label() + " does not state its unit as one of " + units + ". Give it with " + UNIT_OPTION + ".";
    }

    /** Scenarios are in SI units by default, and so is the simplest table that one can write by hand. */
    private static boolean isSimplestTable(TraceTable table, TraceColumn time, TraceColumn speed) {
        return table.columns().size() == 2
                && time.header().matches("(?i)time|t")
                && speed.header().matches("(?i)speed|v");
    }
}
