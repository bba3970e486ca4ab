package v2x.input.trace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import v2x.core.units.Dimension;

/** The units of a trace's columns, with the ways in which headers spell them. */
enum ColumnUnit {
    METRES_PER_SECOND("m/s", Dimension.SPEED, "mps|m (per )?s(ec)?|m s 1|met(er|re)s? (per )?sec(ond)?|м с"),
    KILOMETRES_PER_HOUR(
            "km/h", Dimension.SPEED, "kmh|kph|kmph|km (per )?h(r|our)?( 1)?|kilomet(er|re)s? (per )?hour|km [ut]|км ч"),
    MILES_PER_HOUR("mph", Dimension.SPEED, "mph|mi(les?)? (per )?h(r|our)?"),
    FEET_PER_SECOND("ft/s", "0.3048m/s", 1, "(ft|feet|foot) (per )?s(ec(ond)?)?( 1)?|ftps"),
    KNOTS("knots", "1852m/s", 3600, "knots?|kts?|kn"),
    SECONDS("s", Dimension.TIME, "s|secs?|seconds?|sek|sekunden"),
    MILLISECONDS("ms", Dimension.TIME, "ms|msecs?|millis|milli ?sec(ond)?s?|мс"),
    MICROSECONDS("us", Dimension.TIME, "[uμ]s|[uμ]secs?|micros|micro ?sec(ond)?s?"),
    NANOSECONDS("ns", Dimension.TIME, "ns|nsecs?|nanos|nano ?sec(ond)?s?"),
    MINUTES("min", Dimension.TIME, "mins?|minutes?"),
    HOURS("h", Dimension.TIME, "h|hrs?|hours?");

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    final String symbol;
    final Dimension dimension;
    private final BigDecimal factorToSi;
    private final Pattern spelling;

    ColumnUnit(String symbol, Dimension dimension, String spelling) {
        this.symbol = symbol;
        this.dimension = dimension;
        this.factorToSi = dimension.parse("1" + symbol).orElseThrow();
        this.spelling = Pattern.compile(spelling);
    }

    /** A unit of speed that scenarios do not have, as a fraction of one that they do. */
    ColumnUnit(String symbol, String numerator, int denominator, String spelling) {
        this.symbol = symbol;
        this.dimension = Dimension.SPEED;
        this.factorToSi = dimension
                .parse(numerator)
                .orElseThrow()
                .divide(BigDecimal.valueOf(denominator), MathContext.DECIMAL128);
        this.spelling = Pattern.compile(spelling);
    }

    /** The unit that the whole text spells, ignoring case, brackets and other punctuation. */
    static @Nullable ColumnUnit named(String text) {
        String words = PUNCTUATION
                .matcher(CellSyntax.clean(text).toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
        for (ColumnUnit unit : values()) {
            if (unit.spelling.matcher(words).matches()) {
                return unit;
            }
        }
        return null;
    }

    BigDecimal toSi(BigDecimal value) {
        return value.multiply(factorToSi);
    }
}
