package v2x.input.trace;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One line of {@code ping}, read by its numbers and signs. Those are ASCII in every language and code page, while the
 * words between them may be anything, or wrongly decoded.
 *
 * @param number counted from 1
 * @param text in lower case, without a timestamp before it
 * @param unixS the timestamp of {@code ping -D}
 */
record PingLine(int number, String text, @Nullable BigDecimal unixS) {
    /** A round-trip time, or its upper bound, as in time<1ms. */
    record RoundTrip(BigDecimal timeS, boolean upperBound) {}

    /** The closing totals. {@code received} is -1 if the line is cut short. */
    record Totals(
            int line, int sent, int received, @Nullable BigDecimal spanS) {}

    private static final int MAX_CHARS = 1000;
    private static final String NUMBER = "\\d{1,9}(?:[.,]\\d{1,9})?";
    private static final String TIME = "([=<]) ?(" + NUMBER + ") ?([^\\s\\d=<.,(]{1,16})";
    private static final String IPV4 = "(?:\\d{1,3}\\.){3}\\d{1,3}";
    private static final String IPV6 =
            "(?:(?:[0-9a-f]{1,4}:){7}|(?:[0-9a-f]{1,4}:){0,6}[0-9a-f]{0,4}::)[0-9a-f:]{0,30}(?:%\\w+)?";

    private static final Pattern ADDRESS = Pattern.compile(IPV4 + "|" + IPV6);
    private static final Pattern UNIX_STAMP = Pattern.compile("\\[(\\d{9,10}[.,]\\d{1,9})] *");
    private static final Pattern CLOCK_STAMP = Pattern.compile(
            "[^=:]{0,30}?(?<![0-9a-f])\\d\\d?:\\d\\d:\\d\\d(?:[.,]\\d+)?(?: [ap]m)?(?:(?: [a-z]{3,4})? \\d{4}:)?[]:]? [-|: ]*");
    private static final Pattern UNIX_HEADER =
            Pattern.compile("ping6?[ (](?:.*bytes|.*(?:" + IPV4 + "|:[0-9a-f]*)\\)+(?: from .*)?:? \\d+[ (])");
    private static final Pattern COUNTS_FROM_ZERO = Pattern.compile("^ping6\\(|\\): \\d+ ");
    private static final Pattern SEQUENCE = Pattern.compile("(?:icmp_[sr]eq[= ]|: seq=)(\\d{1,9})\\b");

    /** Where even icmp_seq is translated, it is still the number before the time to live and the round trip. */
    private static final Pattern SEQUENCE_BY_PLACE = Pattern.compile("=(\\d{1,9}) ttl=\\d+ [^=<]{1,30}[=<] ?\\d");

    private static final Pattern TIME_TO_LIVE = Pattern.compile("(?:ttl|hlim) ?= ?\\d+");
    private static final Pattern TIME_AFTER_TTL = Pattern.compile("(?:ttl|hlim)=\\d+ [^=<]{1,30}" + TIME + "(?!\\S*=)");
    private static final Pattern TIME_BEFORE_TTL = Pattern.compile(TIME + " +ttl ?= ?\\d");
    private static final Pattern TIME_AFTER_IPV6 = Pattern.compile(IPV6 + "[^=<\\d]{1,60}" + TIME + "$");
    private static final Pattern TIME_BY_NAME =
            Pattern.compile("\\b(?:time|zeit|temps|tiempo|tempo|durata|tijd)([=<]) ?(" + NUMBER + ") ?(ms)");
    private static final Pattern TIME_IN_MS = Pattern.compile("([=<]) ?(" + NUMBER + ") ?(ms)\\b");
    private static final Pattern MARKED_DUPLICATE = Pattern.compile("dup!|\\([^()]*!\\)$");
    private static final Pattern KNOWN_FAILURE = Pattern.compile(
            "timed out|unreachable|general failure|transmit failed|no response"
                    + "|expired in transit|berschreitung|nicht erreichbar|lai d.attente|impossible de joindre|agotado|inaccesible");

    /** A full stop, or one of East Asia in any decoding. */
    private static final Pattern SENTENCE = Pattern.compile("[^\\d>$]*(?:[^.]\\.|\\P{ASCII}[bc]?)");

    private static final Pattern COUNT = Pattern.compile("= ?(\\d{1,9})(?!\\d)");
    private static final Pattern PERCENT = Pattern.compile("(" + NUMBER + ") ?%|% ?(" + NUMBER + ")");
    private static final Pattern TWO_COUNTS =
            Pattern.compile("(?<![\\d+/])(\\d{1,9})[^\\d+/]+(\\d{1,9})(?:[^\\d+/]+\\+\\d+)*[^\\d+/]*$");
    private static final Pattern SPAN = Pattern.compile("\\D*(\\d{1,12}) ?(?:ms\\b.*|[^\\s\\d]+(?:, .*)?)");
    private static final Pattern TRANSMITTED =
            Pattern.compile("(\\d{1,9}) packets transmitted(?:, (\\d{1,9}))?(?:.*time (\\d{1,12}) ?ms)?");

    static PingLine of(int number, String line) {
        char[] chars = line.substring(0, Math.min(line.length(), MAX_CHARS)).toCharArray();
        for (int i = 0; i < chars.length; i++) {
            // Not NFKC, which would make digits of the ¼ and ² that a wrongly decoded word is full of.
            if (chars[i] >= '！' && chars[i] <= '～') {
                chars[i] = (char) (chars[i] - '！' + '!');
            } else if (chars[i] == '\t' || Character.isSpaceChar(chars[i])) {
                chars[i] = ' ';
            }
        }
        String text = new String(chars)
                .replace("\u200B", "")
                .replaceAll("  +", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
        Matcher unix = UNIX_STAMP.matcher(text);
        if (unix.lookingAt()) {
            return new PingLine(number, text.substring(unix.end()), decimal(unix.group(1)));
        }
        Matcher clock = CLOCK_STAMP.matcher(text);
        boolean stamped = !CellSyntax.isComment(text) && clock.lookingAt();
        return new PingLine(number, stamped ? text.substring(clock.end()) : text, null);
    }

    boolean isBlankOrComment() {
        return text.isEmpty() || CellSyntax.isComment(text);
    }

    /** The first line of ping on Linux, BSD or macOS. */
    boolean isUnixHeader() {
        return UNIX_HEADER.matcher(text).lookingAt() && !isTitle();
    }

    boolean countsFromZero() {
        return COUNTS_FROM_ZERO.matcher(text).find();
    }

    /** Windows ends its first line, and the two headings of its statistics, with a colon. */
    boolean isTitle() {
        return text.endsWith(":");
    }

    /** The first IP address in the line, or an empty text. */
    String address() {
        Matcher address = ADDRESS.matcher(text);
        return address.find() ? address.group() : "";
    }

    /** The request's number, or -1 if the line has none. */
    int sequence() {
        Matcher found = find(SEQUENCE, SEQUENCE_BY_PLACE);
        return found == null ? -1 : Integer.parseInt(found.group(1));
    }

    @Nullable
    RoundTrip roundTrip(boolean numbered) {
        Matcher found = numbered
                ? find(TIME_BY_NAME, TIME_AFTER_TTL, TIME_IN_MS)
                : find(TIME_BY_NAME, TIME_BEFORE_TTL, TIME_AFTER_IPV6);
        if (found == null) {
            return null;
        }
        // Every translation gives milliseconds, however it spells them.
        ColumnUnit named = found.group(3).matches("[a-zµμ]+") ? ColumnUnit.named(found.group(3)) : null;
        ColumnUnit unit = named != null && TraceQuantity.DELAY.isMeasuredIn(named) ? named : ColumnUnit.MILLISECONDS;
        return new RoundTrip(unit.toSi(decimal(found.group(2))), found.group(1).equals("<"));
    }

    /** Only an echo reply has a time to live. */
    boolean hasTimeToLive() {
        return TIME_TO_LIVE.matcher(text).find();
    }

    boolean isMarkedDuplicate() {
        return MARKED_DUPLICATE.matcher(text).find();
    }

    boolean isKnownFailure() {
        return KNOWN_FAILURE.matcher(text).find() && !text.startsWith("ping: send");
    }

    /** Windows reports each failure in one sentence, with no number in it but an address. */
    boolean readsLikeFailure() {
        return isKnownFailure()
                || SENTENCE.matcher(ADDRESS.matcher(text).replaceAll("")).matches();
    }

    /** Sent = 4, received = 3, lost = 1 (25%), which some languages break over two lines. */
    @Nullable
    Totals windowsTotals(PingLine next) {
        if (text.indexOf('=') == text.lastIndexOf('=') || hasTimeToLive()) {
            return null;
        }
        String both = text + " " + next.text;
        List<Integer> counts = new ArrayList<>();
        for (Matcher count = COUNT.matcher(both); count.find(); ) {
            counts.add(Integer.parseInt(count.group(1)));
        }
        boolean addUp = counts.size() >= 3 && counts.get(0) > 0 && counts.get(0) == counts.get(1) + counts.get(2);
        return addUp ? new Totals(number, counts.get(0), counts.get(1), null) : null;
    }

    /** Two counts and the percentage that they make, and on Linux the time that the run took. */
    @Nullable
    Totals unixTotals() {
        Matcher english = TRANSMITTED.matcher(text);
        if (english.find()) {
            int received = english.group(2) == null ? -1 : Integer.parseInt(english.group(2));
            return new Totals(number, Integer.parseInt(english.group(1)), received, spanS(english.group(3)));
        }
        Matcher percent = PERCENT.matcher(text);
        if (!percent.find()) {
            return null;
        }
        Matcher counts = TWO_COUNTS.matcher(text.substring(0, percent.start()));
        if (!counts.find()) {
            return null;
        }
        int sent = Integer.parseInt(counts.group(1));
        int received = Integer.parseInt(counts.group(2));
        double lostPercent =
                decimal(percent.group(percent.group(1) == null ? 2 : 1)).doubleValue();
        if (sent == 0 || Math.abs(100.0 * (sent - received) / sent - lostPercent) > 1) {
            return null;
        }
        Matcher span = SPAN.matcher(text.substring(percent.end()));
        return new Totals(number, sent, received, span.matches() ? spanS(span.group(1)) : null);
    }

    private @Nullable Matcher find(Pattern... patterns) {
        for (Pattern pattern : patterns) {
            Matcher matcher = pattern.matcher(text);
            if (matcher.find()) {
                return matcher;
            }
        }
        return null;
    }

    private static @Nullable BigDecimal spanS(@Nullable String milliseconds) {
        return milliseconds == null ? null : ColumnUnit.MILLISECONDS.toSi(decimal(milliseconds));
    }

    private static BigDecimal decimal(String digits) {
        return new BigDecimal(digits.replace(',', '.'));
    }
}
