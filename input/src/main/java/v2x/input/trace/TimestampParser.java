package v2x.input.trace;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import v2x.core.trace.TraceOption;

/** Turns the successive readings of a clock, with or without dates, into seconds since the start of its first day. */
final class TimestampParser {
    private static final Pattern READING = Pattern.compile(
            "(?:(?<d1>\\d{1,4})[-/. ](?<d2>\\d\\d?|[a-z]{3,9})[-/. ](?<d3>\\d{1,4})(?:t|,? +|_))?"
                    + "(?<a>\\d{1,4}):(?<b>[0-5]\\d)(?::(?<c>[0-5]\\d))?(?:[.,](?<fraction>\\d{1,12}))?"
                    + "(?: ?(?<half>[ap])m)?(?: ?(?:z|utc|gmt))?(?: ?(?<sign>[-+])(?<zoneH>\\d\\d):?(?<zoneMin>\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final long HOUR_S = 3600;
    private static final long DAY_S = 24 * HOUR_S;

    private final TraceFile source;
    private final boolean headerSaysHours;
    private List<@Nullable LocalDate> previousDates = List.of();
    private long previousS;
    private long days;

    TimestampParser(TraceFile source, TraceColumn column, boolean endsInMinutes) {
        this.source = source;
        this.headerSaysHours =
                endsInMinutes || column.header().toLowerCase(Locale.ROOT).contains("h:m");
    }

    static boolean isReading(String cell) {
        return cell.indexOf(':') > 0 && READING.matcher(cell).matches();
    }

    /** The time in seconds, or null if the cell is no clock reading. */
    @Nullable
    BigDecimal readS(String cell, int line) {
        Matcher reading = READING.matcher(cell);
        if (!reading.matches()) {
            return null;
        }
        long wholeS = timeOfDayS(reading);
        if (reading.group("d1") != null) {
            days += daysSincePrevious(reading, line);
        } else if (previousS >= DAY_S - HOUR_S && previousS < DAY_S && wholeS < HOUR_S) {
            days++; // midnight
        }
        previousS = wholeS;
        long zoneS = number(reading, "zoneH") * HOUR_S + number(reading, "zoneMin") * 60L;
        var seconds = BigDecimal.valueOf(days * DAY_S + wholeS + ("-".equals(reading.group("sign")) ? zoneS : -zoneS));
        String fraction = reading.group("fraction");
        return fraction == null ? seconds : seconds.add(new BigDecimal("0." + fraction));
    }

    private long timeOfDayS(Matcher reading) {
        long first = number(reading, "a");
        String half = reading.group("half");
        if (half != null) {
            first = first % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        if (reading.group("c") != null || reading.group("d1") != null || half != null || headerSaysHours) {
            return first * HOUR_S + number(reading, "b") * 60L + number(reading, "c");
        }
        if (reading.group("fraction") == null) {
            source.note("took times like 12:34 for minutes and seconds. For hours and minutes, use "
                    + TraceOption.TIME_UNIT.usage("min") + ".");
        }
        return first * 60 + number(reading, "b");
    }

    /** Whether 01/02/2024 is in January matters only when the date changes, and then a step of one day settles it. */
    private long daysSincePrevious(Matcher reading, int line) {
        List<@Nullable LocalDate> dates = possibleDates(reading);
        List<@Nullable LocalDate> before = previousDates.isEmpty() ? dates : previousDates;
        previousDates = dates;
        Set<Long> steps = new TreeSet<>();
        for (int order = 0; order < dates.size(); order++) {
            LocalDate from = before.get(order);
            LocalDate to = dates.get(order);
            if (from != null && to != null) {
                steps.add(to.toEpochDay() - from.toEpochDay());
            }
        }
        if (steps.size() != 1 && !steps.contains(1L)) {
            throw source.error(
                    line,
                    "cannot tell which day " + TraceFile.quote(reading.group())
                            + " is. Write dates as year-month-day, like 2024-01-31.");
        }
        return steps.size() == 1 ? steps.iterator().next() : 1;
    }

    /** The date read year first, day first and month first, with null where that gives no date. */
    private static List<@Nullable LocalDate> possibleDates(Matcher reading) {
        String middle = reading.group("d2").toLowerCase(Locale.ROOT);
        boolean named = Character.isLetter(middle.charAt(0));
        int first = number(reading, "d1");
        int second = named ? MONTHS.indexOf(middle.substring(0, 3)) + 1 : Integer.parseInt(middle);
        int third = number(reading, "d3");
        List<@Nullable LocalDate> dates = new ArrayList<>();
        dates.add(reading.group("d3").length() > 2 ? null : date(first, second, third));
        dates.add(date(third, second, first));
        dates.add(named ? null : date(third, first, second));
        return dates;
    }

    private static @Nullable LocalDate date(int year, int month, int day) {
        boolean possible =
                month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
        return possible ? LocalDate.of(year, month, day) : null;
    }

    private static int number(Matcher reading, String group) {
        return reading.group(group) == null ? 0 : Integer.parseInt(reading.group(group));
    }
}
