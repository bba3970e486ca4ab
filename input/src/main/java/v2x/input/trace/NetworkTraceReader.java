package v2x.input.trace;

import org.jspecify.annotations.Nullable;
import v2x.core.trace.NetworkTrace;
import v2x.core.trace.TimeSeries;

/** Reads recorded delay and loss from a table, or from the output of ping. */
public final class NetworkTraceReader implements NetworkTrace.FileFormat {
    @Override
    public NetworkTrace read(String fileName, byte[] bytes, @Nullable String column, @Nullable String unit) {
        var source = new TraceFile(fileName, bytes);
        return PingLogReader.matches(source)
                ? fromPing(source, column, unit)
                : fromTable(new TraceTable(source), column, unit);
    }

    static NetworkTrace fromPing(TraceFile source, @Nullable String column, @Nullable String unit) {
        TimeSeries delaysS = PingLogReader.readDelaysS(source, column, unit);
        return new NetworkTrace(
                delaysS,
                "request",
                ColumnUnit.SECONDS.symbol,
                PingLogReader.COLUMN,
                ColumnUnit.MILLISECONDS.symbol,
                source.notes());
    }

    static NetworkTrace fromTable(TraceTable table, @Nullable String column, @Nullable String unit) {
        var time = new TimeColumn(table, TimeColumn.choose(table));
        var delay = new ValueColumn(table, TraceQuantity.DELAY, time.column(), column, unit);
        TimeSeries delaysS = DelayTableReader.readS(table, time, delay);
        return new NetworkTrace(
                delaysS,
                time.column().name(),
                time.unitSymbol(),
                delay.column().name(),
                delay.unit().symbol,
                table.source().notes());
    }
}
