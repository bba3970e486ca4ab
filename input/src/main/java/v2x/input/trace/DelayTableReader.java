package v2x.input.trace;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.trace.NetworkTrace;
import v2x.core.trace.TimeSeries;
import v2x.core.trace.TraceOption;

/** Collects the delays of a table, with NaN for each packet that is marked as lost or missing from the numbering. */
final class DelayTableReader {
    private static final int PAUSE_IN_MEDIAN_STEPS = 10;

    /** By how many rows a packet may be overtaken, in a log that is in order of arrival. */
    private static final int MAX_OVERTAKING_ROWS = 1000;

    private record PacketRow(TableRow row, BigDecimal sentS, double delayS) {}

    private final TraceFile source;
    private final TimedRows rows;
    private final NumberedPackets packets;
    private final LossRates rates;
    private final @Nullable TraceColumn sequence;
    private final ToLongFunction<TableRow> sequenceNumbers;
    private final List<TraceColumn> otherCounters;
    private final Map<TraceColumn, Long> previousByCounter = new HashMap<>();
    private final Queue<PacketRow> unsorted = new PriorityQueue<>(Comparator.comparing(PacketRow::sentS)
            .thenComparingInt(packet -> packet.row().line()));
    private final RowWarning repeatedTimes = new RowWarning();
    private final RowWarning overtaken = new RowWarning();
    private @Nullable PacketRow latest;
    private @Nullable PacketRow lastTaken;

    private DelayTableReader(TraceTable table, TimedRows rows, List<TraceColumn> used, LossRates rates) {
        this.source = table.source();
        this.rows = rows;
        this.rates = rates;
        this.packets = new NumberedPackets(source);
        boolean intervals = rates.wasAskedFor() && source.option(TraceOption.SEQUENCE_COLUMN) == null;
        this.sequence = intervals ? null : SequenceColumn.of(table, used);
        this.sequenceNumbers = sequence == null ? row -> -1 : SequenceColumn.numbers(table, sequence);
        this.otherCounters = intervals || sequence != null ? List.of() : SequenceColumn.unnamed(table, used);
    }

    static NetworkTrace read(TraceTable whole) {
        TraceFile source = whole.source();
        source.refuse("a table of delays", TraceOption.COMPONENTS, TraceOption.IGNORE_TOTALS);
        TraceColumn time = TimeColumnChoice.of(whole);
        TraceColumn received = ArrivalTimes.column(whole, time);
        return received == null
                ? readDelays(SignalRows.narrowed(whole, TraceQuantity.DELAY, time), time)
                : readArrivals(whole, requireNonNull(time), received);
    }

    private static NetworkTrace readDelays(TraceTable table, @Nullable TraceColumn time) {
        TraceColumn column = TraceQuantity.DELAY.column(table, time);
        var rows = new TimedRows(table, time);
        var marks = new LossMarks(table);
        var numbers = new NumberParser(table, column);
        SeriesCheck.run(table, rows, TraceQuantity.DELAY, with(marks.flags(), column), row -> {
            double delay = numbers.readOrNaN(row.cell(column), row.line());
            return delay > 0 ? delay : Double.NaN;
        });
        var delay = new ValueColumn(table, TraceQuantity.DELAY, time, column);
        marks.refuseUnknownFlag(table, column);
        DelayTableReader reader = collect(table, rows, marks, column, (row, sentS) -> delay.readSi(row));
        return reader.finish(marks, column.name(), delay.unit().symbol);
    }

    private static NetworkTrace readArrivals(TraceTable table, TraceColumn sent, TraceColumn received) {
        var rows = new TimedRows(table, sent, column -> ArrivalTimes.times(table, column));
        var marks = new LossMarks(table);
        SeriesCheck.run(table, rows, TraceQuantity.DELAY, with(marks.flags(), received), row -> 0);
        var arrivals = new ArrivalTimes(table, sent, received);
        DelayTableReader reader = collect(table, rows, marks, received, arrivals::delayS);
        table.source().note("took each delay as " + received.label() + " less " + sent.label() + ".");
        arrivals.report();
        return reader.finish(marks, received.name() + " - " + sent.name(), arrivals.unitSymbol());
    }

    private static List<TraceColumn> with(List<TraceColumn> some, @Nullable TraceColumn another) {
        List<TraceColumn> all = new ArrayList<>(some);
        if (another != null) {
            all.add(another);
        }
        return all;
    }

    private static DelayTableReader collect(
            TraceTable table,
            TimedRows rows,
            LossMarks marks,
            TraceColumn column,
            ToDoubleBiFunction<TableRow, BigDecimal> delayS) {
        List<TraceColumn> used = with(with(marks.flags(), column), rows.column());
        var rates = new LossRates(table, used);
        used.addAll(rates.columns());
        var reader = new DelayTableReader(table, rows, used, rates);
        rows.forEach((row, sentS) -> reader.add(new PacketRow(
                row, sentS, marks.isLost(row, row.cell(column)) ? Double.NaN : delayS.applyAsDouble(row, sentS))));
        while (!reader.unsorted.isEmpty()) {
            reader.take(reader.unsorted.remove());
        }
        return reader;
    }

    /** A time of sending may step back only for a packet that was still on its way when the later one was sent. */
    private void add(PacketRow packet) {
        if (latest == null || packet.sentS().compareTo(latest.sentS()) >= 0) {
            latest = packet;
        } else if (packet.delayS() >= latest.sentS().subtract(packet.sentS()).doubleValue()
                && (lastTaken == null || packet.sentS().compareTo(lastTaken.sentS()) >= 0)) {
            overtaken.add(packet.row().line());
        } else {
            throw rows.backwards(latest.row(), packet.row());
        }
        unsorted.add(packet);
        if (unsorted.size() > MAX_OVERTAKING_ROWS) {
            take(unsorted.remove());
        }
    }

    private void take(PacketRow packet) {
        TableRow row = packet.row();
        if (lastTaken != null && packet.sentS().compareTo(lastTaken.sentS()) == 0) {
            repeatedTimes.add(row.line());
        }
        for (TraceColumn counter : otherCounters) {
            long number = CellSyntax.wholeNumber(row.cell(counter));
            Long before = previousByCounter.put(counter, number);
            // A count of the rows in order of arrival is shuffled by sorting them, and has lost nothing.
            if (before != null && before >= 0 && number > before + 1 && overtaken.isEmpty()) {
                throw SequenceColumn.doubt(source, counter, row.line(), "it skips from " + before + " to " + number);
            }
        }
        long number = sequenceNumbers.applyAsLong(row);
        packets.add(row.line(), packet.sentS(), number, packet.delayS());
        rates.add(row, Double.isNaN(packet.delayS()));
        lastTaken = packet;
    }

    private NetworkTrace finish(LossMarks marks, String column, String unit) {
        marks.report();
        TimeSeries delaysS = packets.build(sequence);
        BigDecimal stepS = source.stepS();
        if (rows.column() == null && stepS != null) {
            // A lost packet takes its step too.
            TimeSeries unspaced = delaysS;
            delaysS = series(unspaced.size(), i -> stepS.multiply(BigDecimal.valueOf(i)), unspaced::value);
        }
        overtaken.report(source, "sorted packets that were overtaken by their time of sending");
        repeatedTimes.report(source, "where a time repeats, only its last row is replayed");
        rows.refuseStandstill(delaysS.size(), delaysS.durationS());
        Alternation.refuseInDelays(source, rows, delaysS);
        notePauses(delaysS);
        double[] shares = rates.shares(packets.missing() > 0 || !marks.flags().isEmpty());
        TimeSeries times = delaysS;
        TimeSeries lossRates =
                shares == null ? null : series(shares.length, i -> new BigDecimal(times.timeS(i)), i -> shares[i]);
        return new NetworkTrace(delaysS, lossRates, rows.columnName(), rows.unitSymbol(), column, unit, source.notes());
    }

    private static TimeSeries series(int size, IntFunction<BigDecimal> timeS, IntToDoubleFunction value) {
        var series = new TimeSeries.Builder();
        IntStream.range(0, size).forEach(i -> series.add(timeS.apply(i), value.applyAsDouble(i)));
        return series.build();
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
}
