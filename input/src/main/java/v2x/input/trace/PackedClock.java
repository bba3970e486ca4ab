package v2x.input.trace;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Clock readings without separators, such as a GPS receiver's 115959.5, or 20240301115959. */
final class PackedClock {
    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3])?([0-5]\\d)([0-5]\\d(?:\\.\\d+)?)");
    private static final Pattern DATE_AND_TIME = Pattern.compile(
            "(20\\d\\d)(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])([01]\\d|2[0-3])([0-5]\\d)([0-5]\\d(?:\\.\\d+)?)");
    /** What a plain number skips between second 59 and the next minute. */
    private static final int SKIPPED_PER_MINUTE = 40;

    private PackedClock() {}

    /** Without a date or a header that says so, only the leaps from one minute to the next tell it from seconds. */
    static boolean fills(TraceTable table, TraceColumn column) {
        List<String> cells = table.sample().stream()
                .map(row -> digits(row.cell(column)))
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (cells.isEmpty() || column.unit() != null) {
            return false;
        }
        if (cells.stream().allMatch(DATE_AND_TIME.asMatchPredicate())) {
            return true;
        }
        return cells.stream().allMatch(TIME.asMatchPredicate())
                && (column.header().toLowerCase(Locale.ROOT).contains("hhmmss") || leapsAtMinutes(cells));
    }

    private static boolean leapsAtMinutes(List<String> cells) {
        double longestWithinMinuteS = 0;
        double shortestAcrossS = Double.POSITIVE_INFINITY;
        for (int i = 1; i < cells.size(); i++) {
            double from = Double.parseDouble(cells.get(i - 1));
            double to = Double.parseDouble(cells.get(i));
            if ((int) from / 100 == (int) to / 100) {
                longestWithinMinuteS = Math.max(longestWithinMinuteS, to - from);
            } else if (to > from) {
                shortestAcrossS = Math.min(shortestAcrossS, seconds(to) - seconds(from));
            }
        }
        return shortestAcrossS <= 2 * longestWithinMinuteS && 2 * longestWithinMinuteS < SKIPPED_PER_MINUTE;
    }

    /** A spreadsheet takes a reading for a number, and may write it as 115 959 or 1.15959E+05. */
    private static String digits(String cell) {
        return cell.matches("\\d(\\.\\d{1,20})?[eE]\\+?\\d\\d?")
                ? new BigDecimal(cell).stripTrailingZeros().toPlainString()
                : cell.replace(" ", "");
    }

    private static double seconds(double packed) {
        int minutes = (int) packed / 10_000 * 60 + (int) packed / 100 % 100;
        return minutes * 60 + packed % 100;
    }

    /** The reading with its separators; any other cell as it is. */
    static String unpacked(String written) {
        String cell = digits(written);
        Matcher dated = DATE_AND_TIME.matcher(cell);
        if (dated.matches()) {
            return dated.replaceFirst("$1-$2-$3 $4:$5:$6");
        }
        Matcher time = TIME.matcher(
                cell.matches("\\d{1,3}(\\.\\d+)?") ? "0".repeat(4 - (cell + ".").indexOf('.')) + cell : cell);
        return time.matches()
                ? (time.group(1) == null ? "0" : time.group(1)) + ":" + time.group(2) + ":" + time.group(3)
                : cell;
    }
}
