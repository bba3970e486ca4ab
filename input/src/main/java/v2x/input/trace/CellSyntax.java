package v2x.input.trace;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Classifies a single cell as a number, a time, a gap or a comment, before its column is known. */
final class CellSyntax {
    /** A number as it is written, with any decimal mark and grouping, and the unit after it if there is one. */
    record Numeral(String digits, @Nullable ColumnUnit unit) {}

    private static final int MAX_NUMBER_CHARS = 100;
    private static final Pattern NUMERAL = Pattern.compile("([-+]?(?:\\d{1,3}(?:[,.' ]\\d{3})+(?:[.,]\\d+)?"
            + "|\\d+(?:\\.\\d*|,\\d+)?|[.,]\\d+)(?:[eE][-+]?\\d{1,3})?) ?(\\p{L}[\\p{L}/]*)?");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,15}(\\.0*|,00?)?");
    private static final Set<String> ABSENT = Set.of("", "-", "--", "na", "n/a", "#n/a", "null", "none");
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(N/A|NAME\\?|(DIV/0|NULL|NUM|REF|VALUE)!)", Pattern.CASE_INSENSITIVE);

    private CellSyntax() {}

    /** Folds typographic spaces, minus signs and full-width characters into their plain forms. */
    static String clean(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2019', '\'')
                .replace("\u200B", "")
                .strip();
    }

    static @Nullable Numeral numeral(String cell) {
        if (cell.length() > MAX_NUMBER_CHARS) {
            return null;
        }

        if (isPlainNumber(cell)) {
            return new Numeral(cell, null);
        }
        Matcher matcher = NUMERAL.matcher(cell);
        if (!matcher.matches()) {
            return null;
        }
        if (matcher.group(2) == null) {
            return new Numeral(matcher.group(1), null);
        }
        ColumnUnit unit = ColumnUnit.named(matcher.group(2));
        return unit == null ? null : new Numeral(matcher.group(1), unit);
    }

    static boolean isValue(String cell) {
        return numeral(cell) != null || TimestampParser.isReading(cell);
    }

    /** The whole number from 0 that a cell holds, or -1. Data frames write 7 as 7.0. */
    static long wholeNumber(String cell) {
        return WHOLE.matcher(cell).matches() ? (long) Double.parseDouble(cell.replace(',', '.')) : -1;
    }

    static boolean isAbsent(String cell) {
        return ABSENT.contains(cell.toLowerCase(Locale.ROOT));
    }

    static boolean isComment(String line) {
        if (line.startsWith("#")) {
            return !SPREADSHEET_ERROR.matcher(line).lookingAt();
        }
        return line.startsWith("//") || line.startsWith("%") || line.startsWith("```");
    }

    /** Nearly every cell is of this form, and a loop is far quicker than the pattern. */
    private static boolean isPlainNumber(String cell) {
        int points = 0;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == '.') {
                points++;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        return points <= 1 && cell.length() > points;
    }
}
