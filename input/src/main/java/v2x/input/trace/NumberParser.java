package v2x.input.trace;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one column. Whether "1,234" is near one or over a thousand is learnt from the other cells. */
final class NumberParser {
    private enum DecimalMark {
        POINT,
        COMMA
    }

    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final TraceFile source;
    private final boolean semicolons;
    private final Set<DecimalMark> marksInColumn = EnumSet.noneOf(DecimalMark.class);
    private final Set<DecimalMark> marksInTable = EnumSet.noneOf(DecimalMark.class);

    NumberParser(TraceTable table, TraceColumn column) {
        source = table.source();
        semicolons = table.separator() == CellSeparator.SEMICOLON;
        for (TableRow row : table.sample()) {
            for (int i = 0; i < row.cells().size(); i++) {
                CellSyntax.Numeral numeral = CellSyntax.numeral(row.cell(i));
                DecimalMark mark = numeral == null ? null : evidentMark(numeral.digits());
                if (mark != null) {
                    marksInTable.add(mark);
                    if (i == column.index()) {
                        marksInColumn.add(mark);
                    }
                }
            }
        }
    }

    BigDecimal read(CellSyntax.Numeral numeral, int line) {
        String digits = numeral.digits();
        DecimalMark mark = isAmbiguous(digits) ? learntMark(digits, line) : evidentMark(digits);
        String ungrouped = digits.replace(" ", "").replace("'", "");
        try {
            return new BigDecimal(
                    mark == DecimalMark.COMMA
                            ? ungrouped.replace(".", "").replace(',', '.')
                            : ungrouped.replace(",", ""));
        } catch (NumberFormatException e) {
            throw source.error(line, TraceFile.quote(digits) + " is not a number. Write it like 1234.5.");
        }
    }

    private DecimalMark learntMark(String digits, int line) {
        DecimalMark written = digits.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        if (!marksInColumn.isEmpty()) {
            return marksInColumn.contains(written)
                    ? written
                    : marksInColumn.iterator().next();
        }
        if (marksInTable.size() == 1 && !marksInTable.contains(written)) {
            String example =
                    written == DecimalMark.COMMA ? "comma in numbers like 1,234" : "point in numbers like 1.234";
            source.note("took the " + example + " to group thousands, since other columns use the other decimal mark.");
            return marksInTable.iterator().next();
        }
        if (written == DecimalMark.POINT && marksInTable.isEmpty() && semicolons) {
            // Semicolons come from the countries where a point groups thousands.
            source.note("took the point in numbers like 1.234 for a decimal point. If it groups thousands,"
                    + " save the file without thousands separators.");
        }
        if (written == DecimalMark.POINT || marksInTable.contains(written) || semicolons) {
            return written;
        }
        throw source.error(
                line,
                TraceFile.quote(digits) + " may be " + digits.replace(',', '.') + " or "
                        + digits.replace(",", "")
                        + ". Save the file with decimal points and no thousands separators.");
    }

    static boolean isAmbiguous(String digits) {
        return AMBIGUOUS.matcher(digits).matches();
    }

    /** The decimal mark that a number shows by itself, if it does. */
    private static @Nullable DecimalMark evidentMark(String digits) {
        int point = digits.lastIndexOf('.');
        int comma = digits.lastIndexOf(',');
        if (point == comma || isAmbiguous(digits)) {
            return null;
        }
        // The last mark is the decimal one, unless it repeats, as in 1,234,567.
        boolean repeats = digits.indexOf(point > comma ? '.' : ',') < Math.max(point, comma);
        return (point > comma) != repeats ? DecimalMark.POINT : DecimalMark.COMMA;
    }
}
