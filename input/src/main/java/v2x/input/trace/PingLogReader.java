package v2x.input.trace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import v2x.core.trace.NetworkTrace;
import v2x.core.trace.TimeSeries;

/**
 * Reads the output of {@code ping}, giving one record for each request. Linux reports no loss unless asked to, so
 * losses are found from the sequence numbers and the closing count. Windows has no numbers and prints every outcome.
 */
final class PingLogReader {
    private static final String COLUMN = "time";

    private static final int DETECTION_LINES = 200;
    private static final int MAX_LINE_CHARS = 1000;
    private static final int SEQUENCE_RANGE = 1 << 16;
    private static final Pattern HEADER = Pattern.compile("^ping6?[ (].*bytes|^pinging ");
    private static final Pattern HEADER_COUNTING_FROM_ZERO = Pattern.compile("^ping6\\(|\\): \\d+ data bytes");
    private static final Pattern SEQUENCE = Pattern.compile("(?:icmp_[sr]eq[= ]|: seq=)(\\d{1,9})\\b");
    private static final Pattern ROUND_TRIP =
            Pattern.compile("\\b(?:time|zeit|temps|tiempo|tempo|durata|tijd)([=<]) ?(\\d{1,9}(?:[.,]\\d{1,9})?) ?ms");
    private static final Pattern FAILURE = Pattern.compile(
            "timed out|unreachable|general failure|transmit failed"
                    + "|expired in transit|berschreitung|nicht erreichbar|lai d.attente|impossible de joindre|agotado|inaccesible");
    private static final Pattern UNIX_STAMP = Pattern.compile("^\\[(\\d{9,10}[.,]\\d{1,9})]");
    private static final Pattern SENT = Pattern.compile(
            "(\\d{1,9}) packets transmitted(?:.*time (\\d{1,12}) ?ms)?|(?:sent|gesendet|envoy.s|enviados) = (\\d{1,9})");

    private record SentRequest(int sequence, BigDecimal unixS) {}

    private final TraceFile source;
    private final RowWarning belowResolution = new RowWarning();
    private final RowWarning unknownLines = new RowWarning();

    /** By sequence number, with NaN for no reply. */
    private double[] delaysS = new double[0];

    private int firstSequence = -1;
    private int lastSequence = -1;
    private boolean numbered;
    private boolean sawHeader;
    private boolean countsFromZero;
    private boolean sawSummary;
    private @Nullable SentRequest firstSent;
    private @Nullable SentRequest lastSent;
    private @Nullable BigDecimal summaryIntervalS;

    private PingLogReader(TraceFile source) {
        this.source = source;
    }

    static boolean matches(TraceFile source) {
        return source.text()
                .lines()
                .limit(DETECTION_LINES)
                .map(PingLogReader::normalised)
                .anyMatch(line -> !CellSyntax.isComment(line)
                        && (HEADER.matcher(line).find()
                                || SEQUENCE.matcher(line).find()
                                || ROUND_TRIP.matcher(line).find()));
    }

    static NetworkTrace read(TraceFile source, @Nullable String columnOption, @Nullable String unitOption) {
        if (columnOption != null && !columnOption.strip().equalsIgnoreCase(COLUMN)) {
            throw source.error(
                    "this is ping's output, which has no columns. Leave out " + TraceQuantity.COLUMN_OPTION + ".");
        }
        if (unitOption != null && ColumnUnit.named(unitOption) != ColumnUnit.MILLISECONDS) {
            throw source.error("this is ping's output, which is in ms. Leave out " + TraceQuantity.UNIT_OPTION + ".");
        }
        var log = new PingLogReader(source);
        Iterator<String> lines = source.text().lines().iterator();
        for (int line = 1; lines.hasNext(); line++) {
            log.readLine(normalised(lines.next()), line);
        }
        return new NetworkTrace(log.finish(), "request", "s", COLUMN, "ms", source.notes());
    }

    private static String normalised(String line) {
        return CellSyntax.clean(line.substring(0, Math.min(line.length(), MAX_LINE_CHARS)))
                .toLowerCase(Locale.ROOT);
    }

    private void readLine(String text, int line) {
        if (text.isEmpty() || CellSyntax.isComment(text) || text.contains("dup!") || text.contains("redirect")) {
            return;
        }
        Matcher sequence = SEQUENCE.matcher(text);
        Matcher sent = SENT.matcher(text);
        if (sequence.find()) {
            numbered = true;
            record(unwrapped(Integer.parseInt(sequence.group(1))), text, line);
        } else if (HEADER.matcher(text).find()) {
            if (lastSequence >= 0) {
                throw source.error(line, "a second run of ping starts here. Keep one run in a file.");
            }
            sawHeader = true;
            countsFromZero = HEADER_COUNTING_FROM_ZERO.matcher(text).find();
        } else if (sent.find()) {
            readSummary(sent, line);
        } else if (!numbered
                && (ROUND_TRIP.matcher(text).find() || FAILURE.matcher(text).find())
                && !text.startsWith("ping: send")) {
            record(lastSequence + 1, text, line);
        } else if (lastSequence >= 0
                && !numbered
                && !sawSummary
                && !text.contains("statisti")
                && !text.contains("sticas")) {
            unknownLines.add(line);
        }
    }

    /** Sequence numbers have 16 bits, and a late reply can arrive from before the wrap. */
    private int unwrapped(int sequence) {
        long wraps = Math.max(0, Math.round((lastSequence - sequence) / (double) SEQUENCE_RANGE));
        return (int) (sequence + wraps * SEQUENCE_RANGE);
    }

    private void record(int sequence, String text, int line) {
        extendTo(sequence, line);
        firstSequence = firstSequence < 0 ? sequence : Math.min(firstSequence, sequence);
        Matcher roundTrip = ROUND_TRIP.matcher(text);
        if (!roundTrip.find()) {
            if (text.contains("bytes from")) {
                throw source.error(line, "the reply has no readable time=... ms. Correct or remove the line.");
            }
            return;
        }
        if (!Double.isNaN(delaysS[sequence])) {
            throw source.error(
                    line, "request " + sequence + " is answered a second time. Keep one run of ping in a file.");
        }
        BigDecimal delayS = ColumnUnit.MILLISECONDS.toSi(decimal(roundTrip.group(2)));
        boolean upperBound = roundTrip.group(1).equals("<");
        if (upperBound) {
            belowResolution.add(line);
        }
        delaysS[sequence] = delayS.doubleValue() / (upperBound ? 2 : 1);
        Matcher stamp = UNIX_STAMP.matcher(text);
        if (stamp.find()) {
            lastSent = new SentRequest(sequence, decimal(stamp.group(1)).subtract(delayS));
            firstSent = firstSent == null ? lastSent : firstSent;
        }
    }

    private void extendTo(int sequence, int line) {
        if (sequence > TraceFile.MAX_ROWS) {
            throw source.tooManyRows(line);
        }
        if (sequence >= delaysS.length) {
            int known = delaysS.length;
            delaysS = Arrays.copyOf(delaysS, Math.max(sequence + 1, 2 * known));
            Arrays.fill(delaysS, known, delaysS.length, Double.NaN);
        }
        lastSequence = Math.max(lastSequence, sequence);
    }

    private void readSummary(Matcher summary, int line) {
        sawSummary = true;
        int sent = Integer.parseInt(summary.group(summary.group(1) == null ? 3 : 1));
        if (summary.group(2) != null && sent > 1) {
            BigDecimal spanS = ColumnUnit.MILLISECONDS.toSi(decimal(summary.group(2)));
            summaryIntervalS = spanS.divide(BigDecimal.valueOf(sent - 1L), MathContext.DECIMAL128);
        }
        boolean windows = summary.group(3) != null;
        if (windows && sent != lastSequence + 1) {
            source.note(
                    "ping sent " + sent + " requests, but the file shows the outcome of " + (lastSequence + 1) + ".");
        } else if (!windows && sawHeader && sent > 0) {
            numbered = true;
            extendTo(start() + sent - 1, line);
        }
    }

    /** Without the header the log may be an excerpt, so it starts at its first number. */
    private int start() {
        if (!sawHeader || !numbered || firstSequence == 0) {
            return Math.max(firstSequence, 0);
        }
        return countsFromZero ? 0 : 1;
    }

    private TimeSeries finish() {
        if (lastSequence < 0) {
            throw source.error("this is ping's output, but it shows no request. Record it again, without -q.");
        }
        belowResolution.report(source, "took half the bound where ping gives only one, as in time<1ms");
        unknownLines.report(source, "left out lines that are neither a reply nor a known failure");
        BigDecimal intervalS = intervalS();
        var series = new TimeSeries.Builder();
        for (int sequence = start(); sequence <= lastSequence; sequence++) {
            series.add(intervalS.multiply(BigDecimal.valueOf(sequence)), delaysS[sequence]);
        }
        return series.build();
    }

    private BigDecimal intervalS() {
        if (firstSent != null && lastSent != null && lastSent.sequence() > firstSent.sequence()) {
            BigDecimal spanS = lastSent.unixS().subtract(firstSent.unixS());
            if (spanS.signum() > 0) {
                return spanS.divide(
                        BigDecimal.valueOf((long) lastSent.sequence() - firstSent.sequence()), MathContext.DECIMAL64);
            }
        }
        if (summaryIntervalS != null && summaryIntervalS.signum() > 0) {
            return summaryIntervalS;
        }
        source.note("the file does not show how often ping sent; took its default of once a second.");
        return BigDecimal.ONE;
    }

    private static BigDecimal decimal(String digits) {
        return new BigDecimal(digits.replace(',', '.'));
    }
}
