package v2x.core.trace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the delays of a table, with NaN for each packet that is marked as lost or missing from the numbering. */
final class DelayTable {
    private final Source source;
    private final ValueColumn delay;
    private final LossMarks marks;
    private final List<Column> sequenceColumns;
    private final Series.Builder delaysS = new Series.Builder();
    private final Tally skippedNumbers = new Tally();
    private final Tally repeatedTimes = new Tally();
    private @Nullable BigDecimal previousS;
    private long previousSequence = -1;

    private DelayTable(Table table, ValueColumn delay) {
        this.source = table.source();
        this.delay = delay;
        this.marks = new LossMarks(table);
        this.sequenceColumns =
                table.columns(column -> column.words().matches("(icmp )?(seq|sequence) ?(no|nr|num|number|id)?")
                        && countsInOnes(table, column));
    }

    static Series readS(Table table, TimeColumn time, ValueColumn delay) {
        var reader = new DelayTable(table, delay);
        TimedRows.forEach(table, time, reader::add);
        reader.marks.report();
        reader.skippedNumbers.report(table.source(), "took skipped sequence numbers for lost packets");
        reader.repeatedTimes.report(table.source(), "where a time repeats, only its last row is replayed");
        return reader.delaysS.build();
    }

    /** A log of every tenth packet, or of several senders in turn, skips numbers without having lost anything. */
    private static boolean countsInOnes(Table table, Column column) {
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

    private static long sequence(Row row, Column column) {
        String cell = row.cell(column);
        return cell.matches("\\d{1,15}(\\.0*)?") ? (long) Double.parseDouble(cell) : -1;
    }

    private void add(Row row, BigDecimal timeS) {
        long sequence = sequenceColumns.isEmpty() ? -1 : sequence(row, sequenceColumns.get(0));
        if (previousS != null && previousSequence >= 0 && sequence > previousSequence + 1) {
            addLost(row, previousS, timeS, sequence - previousSequence);
        }
        if (previousS != null && timeS.compareTo(previousS) == 0) {
            repeatedTimes.add(row.line());
        }
        delaysS.add(timeS, marks.isLost(row, row.cell(delay.column())) ? Double.NaN : delay.readSi(row));
        previousS = timeS;
        previousSequence = sequence;
    }

    private void addLost(Row row, BigDecimal fromS, BigDecimal toS, long steps) {
        if (delaysS.size() + steps > Source.MAX_ROWS) {
            throw source.error(
                    row.line(),
                    "the sequence numbers skip so far that the trace has more than 10 million"
                            + " packets. Correct the number, or remove the column.");
        }
        skippedNumbers.add(row.line());
        BigDecimal stepS = toS.subtract(fromS).divide(BigDecimal.valueOf(steps), MathContext.DECIMAL64);
        for (long step = 1; step < steps; step++) {
            delaysS.add(fromS.add(stepS.multiply(BigDecimal.valueOf(step))), Double.NaN);
        }
    }
}
