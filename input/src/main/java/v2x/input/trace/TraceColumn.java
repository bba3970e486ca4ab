package v2x.input.trace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import v2x.core.units.Dimension;

/**
 * A column and what its header says about it.
 *
 * @param index counted from zero
 * @param header as written, or empty
 * @param words the header in lower case, with single spaces between words and without its unit
 */
record TraceColumn(
        int index, String header, String words, @Nullable ColumnUnit unit) {
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern GLUED_PREFIX = Pattern.compile(
            "\\b(cyc|speed|velocity|timestamp|time|delay|latency|rtt)(?=(mps|mph|kmh|kph|secs?|[mun]s)\\b)");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]+)[)\\]]");
    private static final Pattern TIME = Pattern.compile(
            "\\b(time|timestamps?|datetime|stamp|elapsed|epoch|unixtime|simtime|clock|utc|zeit|zeitstempel|uhrzeit|temps"
                    + "|tiempo|tempo|tijd)\\d*\\b|^(t|ts)$");
    private static final Pattern SPEED =
            Pattern.compile("speed|veloci|geschwindigkeit|vitesse|snelheid|\\b(v|vel|spd)\\d*\\b");
    private static final Pattern DELAY =
            Pattern.compile("delay|laten[cz]|round ?trip|response time|\\b(rtt|owd|ping|lag)\\d*\\b");
    private static final Pattern SENT = Pattern.compile("\\b(pub|publish|send|sent|tx)(time(stamp)?)?\\b");
    private static final Pattern RECEIVED =
            Pattern.compile("\\b(sub|recv|rcv|received?|rx|arrival|arrived)(time(stamp)?)?\\b");
    private static final Pattern SHORT_TIME = Pattern.compile("time(stamp)?\\b|\\b(t|ts|at)\\b");
    private static final Pattern PLAIN_TIME_FILLER =
            Pattern.compile("\\b(cyc|date|unix|gps|sim|simulation|pub|publish|send|sent|tx)\\b");
    private static final Pattern MEASUREMENT = Pattern.compile(
            "\\b(size|bytes?|len|length|si?nr|rs[sr][ipq]|mcs|cqi|retries|hops?|ttl|lane|gear|rpm|cell|sats?|satellites"
                    + "|[xyz]|pos|position|distance|odo(meter)?|heading|lost|loss|dropped|status|outcome|result|units?)\\b");
    private static final Pattern NO_UNIT = Pattern.compile("(?i)\\W*(1|n[or]?|count|id|int)?\\W*");
    private static final Pattern FACTOR = Pattern.compile(
            "[(\\[] *[x×*]? *(\\d{1,9}(?:[.,]\\d{1,9})?(?:[eE]-?\\d|/[1-9]\\d{0,8})?) *[x×*]? *(\\p{L}[^()\\[\\]]*)[)\\]]");
    private static final int MAX_UNIT_WORDS = 3;

    static TraceColumn of(int index, String header) {
        String spaced = WORD_BREAK
                .matcher(header)
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT)
                .strip();
        List<String> words =
                List.of(GLUED_PREFIX.matcher(spaced).replaceAll("$1 ").split(" ", -1));
        // The longest ending wins, so that "km h" is not read as hours.
        for (int from = Math.max(0, words.size() - MAX_UNIT_WORDS); from < words.size(); from++) {
            ColumnUnit unit = ColumnUnit.named(String.join(" ", words.subList(from, words.size())));
            if (unit != null && !isPerUnit(header, unit)) {
                return new TraceColumn(index, header, String.join(" ", words.subList(0, from)), unit);
            }
        }
        Matcher brackets = BRACKETS.matcher(header);
        ColumnUnit unit = brackets.find() ? ColumnUnit.named(brackets.group(1)) : null;
        return new TraceColumn(index, header, String.join(" ", words), unit);
    }

    /** The "s" of "rad/s" is no time. */
    private static boolean isPerUnit(String header, ColumnUnit unit) {
        return unit.dimension == Dimension.TIME
                && header.matches("(?is).*\\b(rad|deg|ft|[ckm]m|\\w*bits?|[km]b)/\\w+\\W*");
    }

    /** The header, or the column's number if it has none. Either selects the column. */
    String name() {
        return header.isEmpty() ? Integer.toString(index + 1) : header;
    }

    String label() {
        return "column " + (header.isEmpty() ? name() : TraceFile.quote(header));
    }

    boolean namesTime() {
        // A bare "s" is a distance as often as a time.
        boolean onlyUnit = hasUnitOf(Dimension.TIME) && header.length() > 1 && (words.isEmpty() || words.equals("cyc"));
        boolean sendTime = hasUnitOf(Dimension.TIME) && (namesSending() || namesReceiving());
        return !namesDelay() && (onlyUnit || sendTime || TIME.matcher(words).find());
    }

    boolean namesSpeed() {
        // Feet per second and knots are as often a climb or a wind, and kN is a force.
        boolean roadUnit = unit != ColumnUnit.FEET_PER_SECOND && unit != ColumnUnit.KNOTS;
        return (hasUnitOf(Dimension.SPEED) && (roadUnit || words.isEmpty()))
                || SPEED.matcher(words).find();
    }

    /** A time of sending or arrival, even in such short forms as txtime and t_recv. */
    boolean namesPacketTime() {
        return (namesSending() || namesReceiving())
                && !namesDelay()
                && (namesTime() || SHORT_TIME.matcher(words).find());
    }

    /** A time and nothing more, unlike time_headway or lap_time. */
    boolean namesPlainTime() {
        return namesTime()
                && PLAIN_TIME_FILLER
                        .matcher(TIME.matcher(words).replaceAll(""))
                        .replaceAll("")
                        .isBlank();
    }

    /** A reading that is whole numbers, and may step up or go round by chance, but is neither an id nor a counter. */
    boolean namesMeasurement() {
        return unit != null
                || BRACKETS.matcher(header)
                        .results()
                        .anyMatch(text -> !NO_UNIT.matcher(text.group(1)).matches())
                || namesTime()
                || namesPacketTime()
                || namesSpeed()
                || namesDelay()
                || MEASUREMENT.matcher(words).find();
    }

    boolean namesDelay() {
        return DELAY.matcher(words).find();
    }

    boolean namesSending() {
        return SENT.matcher(words).find();
    }

    boolean namesReceiving() {
        return RECEIVED.matcher(words).find();
    }

    boolean hasUnitOf(Dimension dimension) {
        return unit != null && unit.dimension == dimension;
    }

    boolean hasUnknownUnit() {
        return unit == null && BRACKETS.matcher(header).find();
    }

    /** The number before the unit, as in "speed (0.01 m/s)" or "time [1/10 s]"; null if there is none, or it is 1. */
    @Nullable
    BigDecimal factor() {
        Matcher matcher = FACTOR.matcher(header);
        if (!matcher.find() || ColumnUnit.named(matcher.group(2)) == null) {
            return null;
        }
        String[] fraction = (matcher.group(1).replace(',', '.') + "/1").split("/", -1);
        BigDecimal factor = new BigDecimal(fraction[0]).divide(new BigDecimal(fraction[1]), MathContext.DECIMAL128);
        return factor.signum() == 0 || factor.compareTo(BigDecimal.ONE) == 0 ? null : factor;
    }
}
