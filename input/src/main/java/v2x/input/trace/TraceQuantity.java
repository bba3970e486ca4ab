package v2x.input.trace;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import v2x.core.trace.TraceOption;

/** What a trace records, and the rules that find its column and unit. Where they leave a doubt, the user decides. */
enum TraceQuantity {
    SPEED("speed", "((vehicle|veh|ego|car) ?)?(speed|velocity|vel|spd|geschwindigkeit|vitesse|velocidade?|snelheid)|v"),
    DELAY("delay", "((packet|e2e|end to end|one way|total) )?(delay|latency|latenz|rtt|owd|ping)");

    /** Named or measured like a speed or a delay, but not the vehicle's or the packet's. */
    private static final Pattern OTHER_THING = Pattern.compile(
            "limit|engine|motor(?!way)|\\bwind\\b|vertical|climb|accuracy|jitter|variation|\\brpm\\b|\\b(rad|deg) s\\b");

    final String noun;
    private final Pattern plainName;

    TraceQuantity(String noun, String plainName) {
        this.noun = noun;
        this.plainName = Pattern.compile(plainName);
    }

    /** A delay is never in minutes: "rtt_min" is a minimum. */
    List<ColumnUnit> units() {
        return this == SPEED
                ? List.of(
                        ColumnUnit.METRES_PER_SECOND,
                        ColumnUnit.KILOMETRES_PER_HOUR,
                        ColumnUnit.MILES_PER_HOUR,
                        ColumnUnit.FEET_PER_SECOND,
                        ColumnUnit.KNOTS)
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

    /** The columns that are named for this quantity, and not for an engine's speed or a limit. */
    List<TraceColumn> namedAmong(List<TraceColumn> columns) {
        return columns.stream()
                .filter(column -> isNamedBy(column)
                        && !OTHER_THING.matcher(column.words()).find())
                .toList();
    }

    /** A name with nothing added, such as "speed", goes before "leader speed". Otherwise all are equal. */
    List<TraceColumn> bestAmong(List<TraceColumn> columns) {
        List<TraceColumn> named = namedAmong(columns);
        List<TraceColumn> plain = named.stream()
                .filter(column -> plainName.matcher(column.words()).matches())
                .toList();
        // Speed2 is the equal of Speed, and u is that of v.
        boolean peers = named.stream()
                .anyMatch(column -> !plain.contains(column) && column.words().matches(".?|.*\\d"));
        return plain.isEmpty() || peers ? named : plain;
    }

    TraceColumn column(TraceTable table, @Nullable TraceColumn time) {
        TraceFile source = table.source();
        TraceColumn requested = requested(table, time);
        if (requested != null) {
            return requested;
        }
        List<TraceColumn> others = table.columns(column -> !column.equals(time));
        List<TraceColumn> best = bestAmong(others);
        if (best.size() > 1) {
            throw source.error("several columns may hold the " + noun + ": " + TraceTable.list(best)
                    + ". Choose one with " + TraceOption.COLUMN.usage() + ".");
        }
        if (best.size() == 1) {
            List<TraceColumn> rivals = others.stream()
                    .filter(column -> isNamedBy(column) && !best.contains(column))
                    .toList();
            if (!rivals.isEmpty()) {
                source.note("took the " + noun + " from " + best.get(0).label() + ", and not from "
                        + TraceTable.list(rivals) + ". For another, use " + TraceOption.COLUMN.usage() + ".");
            }
            return best.get(0);
        }
        TraceColumn only = onlyValues(table, time);
        if (only == null || (!isNamedBy(only) && namesSomethingElse(only))) {
            throw source.error(noColumn(table, time, noun));
        }
        if (table.hasHeader()) {
            source.note("took the " + noun + " from " + only.label() + ", the only numbers beside the time.");
        }
        return only;
    }

    /** The one column beside the time that holds values, if there is just one. */
    static @Nullable TraceColumn onlyValues(TraceTable table, @Nullable TraceColumn time) {
        List<TraceColumn> others = table.columns(column -> !column.equals(time));
        List<TraceColumn> filled = others.stream()
                .filter(column -> !table.firstCell(column).isEmpty())
                .toList();
        return others.size() == 1 ? others.get(0) : filled.size() == 1 ? filled.get(0) : null;
    }

    private boolean namesSomethingElse(TraceColumn column) {
        return column.namesSpeed()
                || column.namesDelay()
                || column.namesTime()
                || column.namesPacketTime()
                || column.words().contains("jitter");
    }

    static String noColumn(TraceTable table, @Nullable TraceColumn time, String noun) {
        return "no column is named as a " + noun + ". "
                + (time == null ? "The columns are " : "The time is in " + time.label() + ", and the others are ")
                + TraceTable.list(table.columns(column -> !column.equals(time))) + ". If one of them holds a " + noun
                + ", choose it with " + TraceOption.COLUMN.usage() + ", and give a unit that its header lacks with "
                + TraceOption.UNIT.usage() + "."
                + (noun.equals(SPEED.noun)
                        ? ""
                        : " For a delay from times of sending and arrival, name the arrival with "
                                + TraceOption.RECEIVE_COLUMN.usage() + ".");
    }

    /** The column of speeds or delays that the user asked for, if any. */
    static @Nullable TraceColumn requested(TraceTable table, @Nullable TraceColumn time) {
        TraceColumn column = table.column(TraceOption.COLUMN);
        if (column != null && (column.equals(time) || TimestampParser.isReading(table.firstCell(column)))) {
            throw table.source()
                    .error(column.label() + " is a running clock (it starts at " + table.firstCell(column)
                            + "), not a speed or a delay. Choose another with " + TraceOption.COLUMN.usage() + ".");
        }
        return column;
    }

    ColumnUnit requestedUnit(TraceFile source, String option) {
        ColumnUnit unit = ColumnUnit.named(option);
        if (unit == null || !isMeasuredIn(unit)) {
            throw source.error(TraceFile.quote(option) + " is not a unit of " + noun + ". Give one of " + unitList()
                    + " with " + TraceOption.UNIT.usage() + ".");
        }
        return unit;
    }

    /** {@code elsewhere} is a unit that the table gives outside the column. */
    ColumnUnit unit(TraceTable table, @Nullable TraceColumn time, TraceColumn column, @Nullable ColumnUnit elsewhere) {
        TraceFile source = table.source();
        String option = source.option(TraceOption.UNIT);
        CellSyntax.Numeral first = CellSyntax.numeral(table.firstCell(column));
        ColumnUnit inCells = first == null ? null : first.unit();
        ColumnUnit stated = isMeasuredIn(inCells) ? inCells : isMeasuredIn(column.unit()) ? column.unit() : elsewhere;
        if (option != null) {
            ColumnUnit unit = requestedUnit(source, option);
            if (stated != null && stated != unit) {
                if (stated == inCells) {
                    throw source.error("the cells of " + column.label() + " are in " + stated.symbol + ", not "
                            + unit.symbol + ". Leave out " + TraceOption.UNIT.usage() + ".");
                }
                source.note("read " + column.label() + " in " + unit.symbol + " as asked, though it says "
                        + stated.symbol + ".");
            }
            return unit;
        }
        if (stated != null) {
            return stated;
        }
        if (this == SPEED && time != null && isSimplestTable(table, time, column)) {
            source.note(column.label() + " states no unit; took it for m/s. For another unit, use "
                    + TraceOption.UNIT.usage() + ".");
            return ColumnUnit.METRES_PER_SECOND;
        }
        throw source.error(noUnit(column, unitList()));
    }

    static String noUnit(TraceColumn column, String units) {
        return column.label() + " does not state its unit as one of " + units + ". Give it with "
                + TraceOption.UNIT.usage() + ".";
    }

    /** Scenarios are in SI units by default, and so is the simplest table that one can write by hand. */
    private static boolean isSimplestTable(TraceTable table, TraceColumn time, TraceColumn speed) {
        return table.columns().size() == 2
                && time.header().matches("(?i)time|t")
                && speed.header().matches("(?i)speed|v");
    }
}
