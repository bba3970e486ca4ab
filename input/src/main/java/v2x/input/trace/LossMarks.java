package v2x.input.trace;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.trace.TraceOption;

/** The ways in which a row says that its packet was lost: in place of the delay, or in a column of flags. */
final class LossMarks {
    private static final Pattern LOST = Pattern.compile(
            "lost|loss|drop(ped)?|time ?out|timed out|fail(ed|ure)?|error|unreachable|nan|\\+?inf(inity)?|\\*");
    private static final Pattern MINUS_ONE = Pattern.compile("-1([.,]0*)?( ?[mun]?s)?");
    private static final Pattern LOSS_HEADER =
            Pattern.compile("((is|packet|pkt) ?)?(lost|loss|drop|dropped|timeout|timed out)");
    private static final Pattern DELIVERY_HEADER =
            Pattern.compile("((is|packet|pkt|crc) ?)?(received|delivered|success|ok)");
    private static final Pattern OUTCOME_HEADER = Pattern.compile("status|outcome|result");
    private static final Set<String> YES = Set.of("1", "1.0", "1,0", "true", "yes", "y", "ja", "wahr", "oui", "vrai");
    private static final Set<String> NO =
            Set.of("0", "0.0", "0,0", "false", "no", "n", "nein", "falsch", "non", "faux");

    private final TraceFile source;
    private final @Nullable TraceColumn asked;
    private final List<TraceColumn> flags;
    private final List<TraceColumn> outcomes;
    private boolean flagged;
    private final RowWarning minusOnes = new RowWarning();
    private final RowWarning absentDelays = new RowWarning();

    LossMarks(TraceTable table) {
        this.source = table.source();
        source.refuseBoth(TraceOption.LOSS_COLUMN, TraceOption.DELIVERY_COLUMN);
        boolean declined = table.declines(TraceOption.LOSS_COLUMN);
        TraceColumn losses = declined ? null : table.column(TraceOption.LOSS_COLUMN);
        this.asked = losses == null ? table.column(TraceOption.DELIVERY_COLUMN) : losses;
        this.outcomes = table.columns(
                column -> !declined && OUTCOME_HEADER.matcher(column.words()).matches());
        this.flags = table.columns(column -> !declined
                && source.option(TraceOption.LOSS_UNIT) == null
                && (asked == null ? saysLost(column) || saysDelivered(column) : column.equals(asked))
                && !column.header().contains("%")
                && holdsFlags(table, column));
    }

    static boolean isLossOrAbsent(String cell) {
        return CellSyntax.isAbsent(cell)
                || LOST.matcher(cell.toLowerCase(Locale.ROOT)).matches();
    }

    private static boolean holdsFlags(TraceTable table, TraceColumn column) {
        return table.sample().stream().allMatch(row -> row.cell(column).isEmpty() || flag(row.cell(column)) != null);
    }

    List<TraceColumn> flags() {
        return flags;
    }

    /**
     * A column of any name that changes exactly where the delay is 0, or at its ceiling as with a timeout, may say that
     * those packets never arrived. Any other flag gets a note.
     */
    void refuseUnknownFlag(TraceTable table, TraceColumn delay) {
        if (asked != null || table.declines(TraceOption.LOSS_COLUMN) || !flags.isEmpty()) {
            return;
        }
        var numbers = new NumberParser(table, delay);
        Map<Double, List<TableRow>> rowsByDelay = table.sample().stream()
                .filter(row -> CellSyntax.isValue(row.cell(delay)))
                .collect(Collectors.groupingBy(row -> numbers.readOrNaN(row.cell(delay), row.line())));
        List<TableRow> rows =
                rowsByDelay.values().stream().flatMap(List::stream).toList();
        List<TableRow> zeros = rowsByDelay.getOrDefault(0.0, List.of());
        List<TableRow> ceiling = rowsByDelay.size() > 2
                ? requireNonNull(rowsByDelay.get(Collections.max(rowsByDelay.keySet())))
                : List.of();
        for (TraceColumn column : table.columns(
                column -> outcomes.contains(column) || !(column.namesMeasurement() || column.equals(delay)))) {
            List<String> cells =
                    rows.stream().map(row -> row.cell(column)).distinct().toList();
            if (cells.size() != 2 || cells.stream().anyMatch(LossMarks::isLossOrAbsent)) {
                continue;
            }
            boolean isFlag = cells.stream().allMatch(cell -> flag(cell) != null);
            if (marks(column, zeros, rows)) {
                throw doubt(column, isFlag, "0");
            }
            if (ceiling.size() > 1 && marks(column, ceiling, rows)) {
                throw doubt(column, isFlag, ceiling.get(0).cell(delay));
            }
            if (isFlag) {
                source.note("left out " + column.label() + ". If it flags lost packets, use "
                        + TraceOption.LOSS_COLUMN.usage() + ".");
            }
        }
    }

    /** Whether some rows, and no others of all, share one cell in this column. */
    private static boolean marks(TraceColumn column, List<TableRow> some, List<TableRow> all) {
        return !some.isEmpty()
                && some.equals(all.stream()
                        .filter(row -> row.cell(column).equals(some.get(0).cell(column)))
                        .toList());
    }

    private InputException doubt(TraceColumn column, boolean isFlag, String delay) {
        String fix = isFlag
                ? "If it flags lost packets, name it with " + TraceOption.LOSS_COLUMN.usage()
                        + "; if delivered ones, with " + TraceOption.DELIVERY_COLUMN.usage()
                        + "; if neither, give none as the loss column."
                : "If those packets were lost, write lost for their delay. If not, use "
                        + TraceOption.LOSS_COLUMN.usage(TraceTable.NONE) + ".";
        return source.error(column.label() + " marks the rows whose delay is " + delay + ". " + fix);
    }

    /** Whether the row's packet was lost, given the cell that would otherwise hold its delay. */
    boolean isLost(TableRow row, String cell) {
        String text = cell.toLowerCase(Locale.ROOT);
        if (MINUS_ONE.matcher(text).matches()) {
            minusOnes.add(row.line());
            return true;
        }
        boolean marked = LOST.matcher(text).matches()
                || flags.stream().anyMatch(column -> flagsLoss(row, column))
                || outcomes.stream()
                        .anyMatch(column -> LOST.matcher(row.cell(column).toLowerCase(Locale.ROOT))
                                .matches());
        if (!marked && CellSyntax.isAbsent(text)) {
            absentDelays.add(row.line());
            return true;
        }
        return marked;
    }

    void report() {
        if (flagged && asked == null) {
            source.note("took the losses from " + TraceTable.list(flags) + ".");
        }
        minusOnes.report(source, "took -1 for a lost packet");
        absentDelays.report(source, "took a missing delay for a lost packet");
    }

    private boolean flagsLoss(TableRow row, TraceColumn column) {
        String cell = row.cell(column);
        Boolean flag = flag(cell);
        if (flag == null && !cell.isEmpty()) {
            throw source.error(
                    row.line(),
                    TraceFile.quote(cell) + " in " + column.label()
                            + " is no flag. Write 0 or 1, or for a rate give % or share with "
                            + TraceOption.LOSS_UNIT.usage() + ".");
        }
        boolean setIfLost = asked == null ? saysLost(column) : source.option(TraceOption.LOSS_COLUMN) != null;
        boolean lost = flag != null && flag == setIfLost;
        flagged |= lost;
        return lost;
    }

    private static @Nullable Boolean flag(String cell) {
        String text = cell.toLowerCase(Locale.ROOT);
        return (YES.contains(text) || NO.contains(text)) ? YES.contains(text) : null;
    }

    private static boolean saysLost(TraceColumn column) {
        return LOSS_HEADER.matcher(column.words()).matches();
    }

    private static boolean saysDelivered(TraceColumn column) {
        return DELIVERY_HEADER.matcher(column.words()).matches();
    }
}
