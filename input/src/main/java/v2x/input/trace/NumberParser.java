package v2x.input.trace;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import v2x.core.trace.TraceOption;

/** Reads the numbers of one column. Whether "1,234" is near one or over a thousand is learnt from the other cells. */
final class NumberParser {
    private enum DecimalMark {
        POINT,
        COMMA
    }

    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final TraceFile source;
    private final boolean semicolons;
    private final @Nullable DecimalMark askedMark;
    private final Set<DecimalMark> marksInColumn = EnumSet.noneOf(DecimalMark.class);
    private final Set<DecimalMark> marksInTable = EnumSet.noneOf(DecimalMark.class);

    NumberParser(TraceTable table, TraceColumn column) {
        source = table.source();
        askedMark = askedMark(source);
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

    private static @Nullable DecimalMark askedMark(TraceFile source) {
        String option = source.option(TraceOption.DECIMAL_MARK);
        if (option == null) {
            return null;
        }
        return switch (option.strip().toLowerCase(Locale.ROOT)) {
            case "point", "." -> DecimalMark.POINT;
            case "comma", "," -> DecimalMark.COMMA;
            default ->
                throw source.error(TraceFile.quote(option) + " is no decimal mark. Give point or comma with "
                        + TraceOption.DECIMAL_MARK.usage() + ".");
        };
    }

    /** The number in a cell, whatever its unit, or NaN if it holds none. */
    double readOrNaN(String cell, int line) {
        CellSyntax.Numeral numeral = CellSyntax.numeral(cell);
        return numeral == null ? Double.NaN : read(numeral, line).doubleValue();
    }

    BigDecimal read(CellSyntax.Numeral numeral, int line) {
        String digits = numeral.digits();
        DecimalMark mark = isAmbiguous(digits) ? learntMark(digits, line) : evidentMark(digits);
        try {
            return withMark(digits, mark);
        } catch (NumberFormatException e) {
            throw source.error(line, TraceFile.quote(digits) + " is not a number. Write it like 1234.5.");
        }
    }

    private DecimalMark learntMark(String digits, int line) {
        if (askedMark != null) {
            return askedMark;
        }
        DecimalMark written = digits.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        if (!marksInColumn.isEmpty()) {
            return marksInColumn.contains(written)
                    ? written
                    : marksInColumn.iterator().next();
        }
        if (marksInTable.size() == 1 && !marksInTable.contains(written)) {
            String example =
                    written == DecimalMark.COMMA ? "comma in numbers like 1,234" : "point in numbers like 1.234";
            source.note("took the " + example + " to group thousands, since other columns use the other decimal mark."
                    + " If it does not, use " + TraceOption.DECIMAL_MARK.usage() + ".");
            return marksInTable.iterator().next();
        }
        if (written == DecimalMark.POINT && marksInTable.isEmpty() && semicolons) {
            // Semicolons come from the countries where a point groups thousands.
            source.note("took the point in numbers like 1.234 for a decimal point. If it groups thousands," + " use "
                    + TraceOption.DECIMAL_MARK.usage("comma") + ".");
        }
        if (written == DecimalMark.POINT || marksInTable.contains(written) || semicolons) {
            return written;
        }
        throw source.error(
                line,
                TraceFile.quote(digits) + " may be " + digits.replace(',', '.') + " or "
                        + digits.replace(",", "")
                        + ". Give the decimal mark, point or comma, with " + TraceOption.DECIMAL_MARK.usage() + ".");
    }

    /** With no regard to the other cells, so "1,234" is taken for a fraction. */
    static BigDecimal roughly(CellSyntax.Numeral numeral) {
        String digits = numeral.digits();
        return withMark(digits, isAmbiguous(digits) && digits.contains(",") ? DecimalMark.COMMA : evidentMark(digits));
    }

    private static BigDecimal withMark(String digits, @Nullable DecimalMark mark) {
        String ungrouped = digits.replace(" ", "").replace("'", "");
        return new BigDecimal(
                mark == DecimalMark.COMMA ? ungrouped.replace(".", "").replace(',', '.') : ungrouped.replace(",", ""));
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
