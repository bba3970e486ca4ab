package v2x.input.trace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.trace.TraceOption;
import v2x.input.trace.PingLine.RoundTrip;
import v2x.input.trace.PingLine.Totals;

/**
 * The requests of one run of {@code ping}, checked against its closing totals. Linux reports no loss unless asked to,
 * so losses are found from the sequence numbers. Windows has no numbers, and prints one line for every request.
 */
final class PingRun {
    private static final int SEQUENCE_RANGE = 1 << 16;

    /** How many requests later another host may still answer a broadcast. */
    private static final int MAX_DUPLICATE_LAG = 2;

    private record SentRequest(int sequence, BigDecimal unixS) {}

    /** A line without a sequence number: a reply, or with NaN a failure or a stray line. */
    private record UnnumberedLine(int line, double delayS, boolean likelyRequest) {
        boolean isReply() {
            return !Double.isNaN(delayS);
        }
    }

    private final TraceFile source;
    private final int firstLine;
    private final RowWarning belowResolution = new RowWarning();
    private final RowWarning duplicates = new RowWarning();
    private final List<UnnumberedLine> outcomes = new ArrayList<>();

    /** By sequence number, with NaN for no reply. */
    private double[] delaysS = new double[0];

    private int firstSequence = -1;
    private int lastSequence = -1;
    private int previousSequence = -1;
    private @Nullable PingLine lastReply;
    private @Nullable PingLine header;
    private boolean twoTargets;
    private int routerAnswers;
    private boolean sawUnnumberedRequest;
    private @Nullable Totals totals;
    private @Nullable SentRequest firstSent;
    private @Nullable SentRequest lastSent;

    PingRun(TraceFile source, int firstLine) {
        this.source = source;
        this.firstLine = firstLine;
    }

    int firstLine() {
        return firstLine;
    }

    boolean hasRequests() {
        return lastSequence >= 0 || sawUnnumberedRequest || totals != null;
    }

    boolean isNumbered() {
        return lastSequence >= 0;
    }

    void open(PingLine line) {
        twoTargets |= header != null && !header.address().equals(line.address());
        header = line;
        outcomes.clear();
    }

    void close(Totals closing) {
        totals = closing;
    }

    /** Whether a numbered line belongs to another run, whose first line is missing. */
    boolean endsBefore(PingLine line, int sequence) {
        int request = unwrapped(sequence);
        if (totals != null) {
            return true;
        }
        if (!isAnswered(request) || line.isMarkedDuplicate() || line.roundTrip(true) == null) {
            return false;
        }
        boolean otherHost = lastReply != null && !lastReply.address().equals(line.address());
        return request != previousSequence && !(otherHost && lastSequence - request <= MAX_DUPLICATE_LAG);
    }

    void addNumbered(PingLine line, int sequence) {
        int request = unwrapped(sequence);
        extendTo(request, line.number());
        firstSequence = firstSequence < 0 ? request : Math.min(firstSequence, request);
        previousSequence = request;
        RoundTrip roundTrip = line.roundTrip(true);
        if (roundTrip == null) {
            if (line.hasTimeToLive() || line.text().matches("\\d+ .*=\\d+( t*l?=?)?")) {
                throw source.error(line.number(), "the reply has no readable time=... ms. Correct or remove the line.");
            }
        } else if (isAnswered(request)) {
            if (twoTargets && !line.isMarkedDuplicate()) {
                throw source.error(line.number(), "two runs of ping are mixed here. Give each a file of its own.");
            }
            duplicates.add(line.number());
        } else {
            delaysS[request] = delayS(roundTrip, line);
            lastReply = line;
            if (line.unixS() != null) {
                lastSent = new SentRequest(request, line.unixS().subtract(roundTrip.timeS()));
                firstSent = firstSent == null ? lastSent : firstSent;
            }
        }
    }

    void addUnnumbered(PingLine line) {
        if (isNumbered() || line.isMarkedDuplicate()) {
            return;
        }
        if (outcomes.size() == TraceFile.MAX_ROWS) {
            throw source.tooManyRows(line.number());
        }
        RoundTrip roundTrip = line.isKnownFailure() ? null : line.roundTrip(false);
        if (roundTrip != null) {
            totals = null; // Ctrl+Break prints totals and carries on
            sawUnnumberedRequest = true;
            outcomes.add(new UnnumberedLine(line.number(), delayS(roundTrip, line), true));
        } else if (line.hasTimeToLive()) {
            throw source.error(line.number(), "the reply has no readable time=... ms. Correct or remove the line.");
        } else {
            boolean likely = line.readsLikeFailure();
            routerAnswers += line.address().isEmpty() && !line.isKnownFailure() ? 0 : 1;
            sawUnnumberedRequest |= likely && (header != null || line.isKnownFailure());
            outcomes.add(new UnnumberedLine(line.number(), Double.NaN, likely));
        }
    }

    /** The delay of each request in order, with NaN for one that had no reply. */
    double[] requestsS() {
        Totals closing = source.option(TraceOption.IGNORE_TOTALS) == null ? totals : null;
        boolean silent =
                header != null && header.isUnixHeader() && outcomes.stream().noneMatch(UnnumberedLine::isReply);
        double[] requestsS = isNumbered() || (silent && closing != null) ? numbered(closing) : unnumbered(closing);
        belowResolution.report(source, "took half the bound where ping gives only one, as in time<1ms");
        duplicates.report(source, "took the first reply to each request, and left out the others");
        return requestsS;
    }

    /** The time between requests, if the run shows it. */
    @Nullable
    BigDecimal intervalS() {
        if (firstSent != null && lastSent != null && lastSent.sequence() > firstSent.sequence()) {
            BigDecimal spanS = lastSent.unixS().subtract(firstSent.unixS());
            if (spanS.signum() > 0) {
                return spanS.divide(
                        BigDecimal.valueOf((long) lastSent.sequence() - firstSent.sequence()), MathContext.DECIMAL64);
            }
        }
        if (totals == null || totals.spanS() == null || totals.spanS().signum() == 0 || totals.sent() < 2) {
            return null;
        }
        return totals.spanS().divide(BigDecimal.valueOf(totals.sent() - 1L), MathContext.DECIMAL128);
    }

    private double[] numbered(@Nullable Totals closing) {
        long replies = Arrays.stream(delaysS).filter(Double::isFinite).count();
        // Without the header the log may be an excerpt, so it starts at its first number.
        boolean whole = header != null || (closing != null && closing.received() == replies);
        boolean fromZero = firstSequence == 0 || (header != null && header.countsFromZero());
        int start = !whole ? firstSequence : fromZero ? 0 : 1;
        if (closing != null) {
            int shown = Math.max(0, lastSequence - start + 1);
            boolean counted = closing.received() < 0 || closing.received() == replies;
            if (shown > closing.sent() || (whole && !counted)) {
                throw mismatch(closing, shown, replies);
            }
            if (whole) {
                extendTo(start + closing.sent() - 1, closing.line());
            } else {
                noteExcerpt(closing, shown);
            }
        } else if (totals == null && header != null) {
            source.note("ping's closing totals are missing, so losses after the last line are not counted.");
        }
        return lastSequence < start ? new double[0] : Arrays.copyOfRange(delaysS, start, lastSequence + 1);
    }

    private double[] unnumbered(@Nullable Totals closing) {
        int end = totals == null ? Integer.MAX_VALUE : totals.line();
        List<UnnumberedLine> lines =
                outcomes.stream().filter(outcome -> outcome.line() < end).toList();
        Predicate<UnnumberedLine> isRequest =
                closing != null && lines.size() == closing.sent() ? outcome -> true : UnnumberedLine::likelyRequest;
        double[] requestsS = lines.stream()
                .filter(isRequest)
                .mapToDouble(UnnumberedLine::delayS)
                .toArray();
        if (closing != null) {
            return checked(requestsS, closing);
        }
        var failures = new RowWarning();
        var strays = new RowWarning();
        lines.stream()
                .filter(outcome -> !outcome.isReply())
                .forEach(outcome -> (outcome.likelyRequest() ? failures : strays).add(outcome.line()));
        failures.report(source, "with no totals to check by, took each sentence without a time for a lost request");
        strays.report(source, "left out lines that are neither a reply nor a failure");
        return requestsS;
    }

    /** Windows counts a router's "unreachable" as received, so its total may exceed the replies. */
    private double[] checked(double[] requestsS, Totals closing) {
        long replies = Arrays.stream(requestsS).filter(Double::isFinite).count();
        int unseen = closing.sent() - requestsS.length;
        if (unseen == 0 && replies <= closing.received() && closing.received() - replies <= routerAnswers) {
            return requestsS;
        }
        if (unseen == 1 && replies == closing.received()) {
            source.note("ping sent one request more than the file shows; took it for a lost one at the end.");
            double[] all = Arrays.copyOf(requestsS, closing.sent());
            all[requestsS.length] = Double.NaN;
            return all;
        }
        if (unseen > 0 && header == null && replies < closing.received()) {
            noteExcerpt(closing, requestsS.length);
            return requestsS;
        }
        throw mismatch(closing, requestsS.length, replies);
    }

    private void noteExcerpt(Totals closing, int shown) {
        source.note("ping sent " + closing.sent() + " requests, but the file lacks its start and shows " + shown + ".");
    }

    private InputException mismatch(Totals closing, int requests, long replies) {
        return source.error(
                closing.line(),
                "ping's totals say " + closing.sent() + " sent and " + closing.received() + " received, but the lines"
                        + " above show " + requests + " requests and " + replies + " replies. Give ping's whole output,"
                        + " recorded without -q or -f. To read the lines as they are, use "
                        + TraceOption.IGNORE_TOTALS.usage() + ".");
    }

    private double delayS(RoundTrip roundTrip, PingLine line) {
        if (roundTrip.upperBound()) {
            belowResolution.add(line.number());
        }
        return roundTrip.timeS().doubleValue() / (roundTrip.upperBound() ? 2 : 1);
    }

    private boolean isAnswered(int request) {
        return request < delaysS.length && !Double.isNaN(delaysS[request]);
    }

    /** Sequence numbers have 16 bits, and a late reply can arrive from before the wrap. */
    private int unwrapped(int sequence) {
        long wraps = Math.max(0, Math.round((lastSequence - sequence) / (double) SEQUENCE_RANGE));
        return (int) (sequence + wraps * SEQUENCE_RANGE);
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
}
