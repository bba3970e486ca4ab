package v2x.input.trace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.trace.NetworkTrace;
import v2x.core.trace.TimeSeries;

/** Collects the delays of a table, with NaN for each packet that is marked as lost or missing from the numbering. */
final class DelayTableReader {
    /** A number further back than this is a counter that starts again; the shortest in use wraps at 128. */
    private static final int MAX_LATE_PACKETS = 64;

    private static final int PAUSE_IN_MEDIAN_STEPS = 10;

    private final TraceFile source;
    private final ValueColumn delay;
    private final LossMarks marks;
    private final List<TraceColumn> sequenceColumns;
    private final TimeSeries.Builder delaysS = new TimeSeries.Builder();
    private final NavigableMap<Long, Integer> indexByAwaitedSequence = new TreeMap<>();
    private final RowWarning restarts = new RowWarning();
    private final RowWarning repeatedTimes = new RowWarning();
    private @Nullable BigDecimal previousS;
    private long highestSequence = -1;
    private int missingPackets;

    private DelayTableReader(TraceTable table, ValueColumn delay) {
        this.source = table.source();
        this.delay = delay;
        this.marks = new LossMarks(table);
        this.sequenceColumns =
                table.columns(column -> column.words().matches("(icmp )?(seq|sequence) ?(no|nr|num|number|id)?")
                        && countsInOnes(table, column));
    }

    static NetworkTrace read(TraceTable table, @Nullable String columnOption, @Nullable String unitOption) {
        var time = new TimeColumn(table);
        var delay = new ValueColumn(table, TraceQuantity.DELAY, time.column(), columnOption, unitOption);
        var reader = new DelayTableReader(table, delay);
        TimedRows.forEach(table, time, reader::add);
        return new NetworkTrace(
                reader.finish(),
                time.column().name(),
                time.unitSymbol(),
                delay.column().name(),
                delay.unit().symbol,
                table.source().notes());
    }

    private TimeSeries finish() {
        marks.report();
        if (missingPackets > 0) {
            source.note("took skipped sequence numbers for lost packets (" + missingPackets + " in all).");
        }
        restarts.report(source, "counted no loss where the sequence numbers start again");
        repeatedTimes.report(source, "where a time repeats, only its last row is replayed");
        TimeSeries series = delaysS.build();
        notePauses(series);
        return series;
    }

    /** A pause may be an outage or an idle sender, and the file does not say which. */
    private void notePauses(TimeSeries series) {
        double[] stepsS = IntStream.range(1, series.size())
                .mapToDouble(i -> series.timeS(i) - series.timeS(i - 1))
                .filter(stepS -> stepS > 0)
                .sorted()
                .toArray();
        if (stepsS.length > 0 && stepsS[stepsS.length - 1] > PAUSE_IN_MEDIAN_STEPS * stepsS[stepsS.length / 2]) {
            source.note(String.format(
                    Locale.ROOT,
                    "the rows pause for up to %.3f s. A pause holds the row before it and is not counted as loss;"
                            + " for an outage, add a row with the delay 'lost'.",
                    stepsS[stepsS.length - 1]));
        }
    }

    /** A log of every tenth packet, or of several senders in turn, skips numbers without having lost anything. */
    private static boolean countsInOnes(TraceTable table, TraceColumn column) {
        int ones = 0;
        int others = 0;
        for (int i = 1; i < table.sample().size(); i++) {
            long step = sequence(table.sample().get(i), column)
                    - sequence(table.sample().get(i - 1), column);
            ones += step == 1 ? 1 : 0;
            others += step < 1 ? 1 : 0;
        }
        if (ones <= 10 * others) {
            table.source()
                    .note("left out " + column.label() + ": it does not count up in ones, so its gaps show no loss.");
            return false;
        }
        return true;
    }

    private static long sequence(TableRow row, TraceColumn column) {
        String cell = row.cell(column);
        return cell.matches("\\d{1,15}(\\.0*)?") ? (long) Double.parseDouble(cell) : -1;
    }

    private void add(TableRow row, BigDecimal timeS) {
        long sequence = sequenceColumns.isEmpty() ? -1 : sequence(row, sequenceColumns.get(0));
        followNumbering(row, timeS, sequence);
        if (previousS != null && timeS.compareTo(previousS) == 0) {
            repeatedTimes.add(row.line());
        }
        delaysS.add(timeS, marks.isLost(row, row.cell(delay.column())) ? Double.NaN : delay.readSi(row));
        previousS = timeS;
    }

    private void followNumbering(TableRow row, BigDecimal timeS, long sequence) {
        if (sequence >= 0 && sequence <= highestSequence && sequence >= highestSequence - MAX_LATE_PACKETS) {
            // A receiver logs packets as they arrive, so a skipped number may still turn up.
            Integer index = indexByAwaitedSequence.remove(sequence);
            if (index != null) {
                delaysS.withdraw(index);
                missingPackets--;
            }
            return;
        }
        if (sequence >= 0 && sequence < highestSequence) {
            restarts.add(row.line());
            indexByAwaitedSequence.clear();
        } else if (previousS != null && highestSequence >= 0 && sequence > highestSequence + 1) {
            addLost(row, previousS, timeS, sequence - highestSequence);
        }
        highestSequence = sequence;
    }

    private void addLost(TableRow row, BigDecimal fromS, BigDecimal toS, long steps) {
        if (delaysS.size() + steps > TraceFile.MAX_ROWS) {
            throw source.error(
                    row.line(),
                    "the sequence numbers skip so far that the trace has more than 10 million"
                            + " packets. Correct the number, or remove the column.");
        }
        indexByAwaitedSequence.headMap(highestSequence - MAX_LATE_PACKETS).clear();
        BigDecimal stepS = toS.subtract(fromS).divide(BigDecimal.valueOf(steps), MathContext.DECIMAL64);
        for (long step = 1; step < steps; step++) {
            if (steps - step <= MAX_LATE_PACKETS) {
                indexByAwaitedSequence.put(highestSequence + step, delaysS.size());
            }
            missingPackets++;
            delaysS.add(fromS.add(stepS.multiply(BigDecimal.valueOf(step))), Double.NaN);
        }
    }
}
