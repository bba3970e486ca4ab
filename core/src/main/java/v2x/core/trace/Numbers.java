package v2x.core.trace;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one column. Whether "1,234" is near one or over a thousand is learnt from the other cells. */
final class Numbers {
    private enum Mark {
        POINT,
        COMMA
    }

    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final Table table;
    private final Set<Mark> marksInColumn = EnumSet.noneOf(Mark.class);
    private final Set<Mark> marksInTable = EnumSet.noneOf(Mark.class);

    Numbers(Table table, Column column) {
        this.table = table;
        for (Row row : table.sample()) {
            for (int i = 0; i < row.cells().size(); i++) {
                Cells.Numeral numeral = Cells.numeral(row.cell(i));
                Mark mark = numeral == null ? null : evidentMark(numeral.digits());
                if (mark != null) {
                    marksInTable.add(mark);
                    if (i == column.index()) {
                        marksInColumn.add(mark);
                    }
                }
            }
        }
    }

    BigDecimal read(Cells.Numeral numeral, int line) {
        String digits = numeral.digits();
        Mark mark = isAmbiguous(digits) ? learntMark(digits, line) : evidentMark(digits);
        String ungrouped = digits.replace(" ", "").replace("'", "");
        try {
            return new BigDecimal(
                    mark == Mark.COMMA ? ungrouped.replace(".", "").replace(',', '.') : ungrouped.replace(",", ""));
        } catch (NumberFormatException e) {
            throw table.source().error(line, Source.quote(digits) + " is not a number. Write it like 1234.5.");
        }
    }

    private Mark learntMark(String digits, int line) {
        Mark written = digits.contains(",") ? Mark.COMMA : Mark.POINT;
        if (!marksInColumn.isEmpty()) {
            return marksInColumn.contains(written)
                    ? written
                    : marksInColumn.iterator().next();
        }
        if (marksInTable.size() == 1 && !marksInTable.contains(written)) {
            table.source()
                    .note("took the "
                            + (written == Mark.COMMA ? "comma in numbers like 1,234" : "point in numbers like 1.234")
                            + " to group thousands, since other columns use the other decimal mark.");
            return marksInTable.iterator().next();
        }
        if (written == Mark.POINT && marksInTable.isEmpty() && table.separator() == Separator.SEMICOLON) {
            // Semicolons come from the countries where a point groups thousands.
            table.source()
                    .note("took the point in numbers like 1.234 for a decimal point. If it groups thousands,"
                            + " save the file without thousands separators.");
        }
        if (written == Mark.POINT || marksInTable.contains(written) || table.separator() == Separator.SEMICOLON) {
            return written;
        }
        throw table.source()
                .error(
                        line,
                        Source.quote(digits) + " may be " + digits.replace(',', '.') + " or " + digits.replace(",", "")
                                + ". Save the file with decimal points and no thousands separators.");
    }

    static boolean isAmbiguous(String digits) {
        int markAt = digits.length() - 4;
        return markAt > 0
                && digits.charAt(markAt) < '0'
                && AMBIGUOUS.matcher(digits).matches();
    }

    /** The decimal mark that a number shows by itself, if it does. */
    private static @Nullable Mark evidentMark(String digits) {
        int point = digits.lastIndexOf('.');
        int comma = digits.lastIndexOf(',');
        if (point == comma || isAmbiguous(digits)) {
            return null;
        }
        // The last mark is the decimal one, unless it repeats, as in 1,234,567.
        boolean repeats = digits.indexOf(point > comma ? '.' : ',') < Math.max(point, comma);
        return (point > comma) != repeats ? Mark.POINT : Mark.COMMA;
    }
}
