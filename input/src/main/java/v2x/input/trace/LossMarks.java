package v2x.input.trace;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways in which a row says that its packet was lost: in place of the delay, or in a column of flags. */
final class LossMarks {
    private static final Pattern LOST = Pattern.compile(
            "lost|loss|drop(ped)?|time ?out|timed out|fail(ed|ure)?|error|unreachable|nan|\\+?inf(inity)?|\\*");
    private static final Pattern MINUS_ONE = Pattern.compile("-1([.,]0*)?( ?[mun]?s)?");
    private static final Pattern LOSS_HEADER = Pattern.compile("((is|packet|pkt) ?)?(lost|loss|drop|dropped|timeout)");
    private static final Pattern DELIVERY_HEADER =
            Pattern.compile("((is|packet|pkt) ?)?(received|delivered|success|ok)");
    private static final Pattern OUTCOME_HEADER = Pattern.compile("status|outcome|result");
    private static final Set<String> YES = Set.of("1", "1.0", "1,0", "true", "yes", "y");
    private static final Set<String> NO = Set.of("0", "0.0", "0,0", "false", "no", "n");

    private final TraceFile source;
    private final List<TraceColumn> flags;
    private final List<TraceColumn> outcomes;
    private final RowWarning minusOnes = new RowWarning();
    private final RowWarning absentDelays = new RowWarning();

    LossMarks(TraceTable table) {
        this.source = table.source();
        this.outcomes =
                table.columns(column -> OUTCOME_HEADER.matcher(column.words()).matches());
        this.flags = table.columns(column -> (saysLost(column) || saysDelivered(column))
                && !column.header().contains("%")
                && table.sample().stream()
                        .allMatch(row -> row.cell(column).isEmpty() || flag(row.cell(column)) != null));
        for (TraceColumn column : table.columns(c ->
                c.words().matches(".*\\b(loss|lost|pdr|plr)\\b.*") && !c.words().contains("path"))) {
            if (!flags.contains(column)) {
                source.note("left out " + column.label()
                        + ": only a flag for each packet (0 or 1) can be replayed as loss.");
            }
        }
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
        minusOnes.report(source, "took -1 for a lost packet");
        absentDelays.report(source, "took a missing delay for a lost packet");
    }

    private boolean flagsLoss(TableRow row, TraceColumn column) {
        String cell = row.cell(column);
        Boolean flag = flag(cell);
        if (flag == null && !cell.isEmpty()) {
            throw source.error(
                    row.line(), TraceFile.quote(cell) + " in " + column.label() + " is no flag. Write 0 or 1.");
        }
        return flag != null && flag == saysLost(column);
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
