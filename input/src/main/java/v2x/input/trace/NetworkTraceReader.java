package v2x.input.trace;

import org.jspecify.annotations.Nullable;
import v2x.core.trace.NetworkTrace;

/** Reads recorded delay and loss from a table, or from the output of ping. */
public final class NetworkTraceReader implements NetworkTrace.FileFormat {
    @Override
    public NetworkTrace read(String fileName, byte[] bytes, @Nullable String column, @Nullable String unit) {
        var source = new TraceFile(fileName, bytes);
        return PingLogReader.matches(source)
                ? PingLogReader.read(source, column, unit)
                : DelayTableReader.read(new TraceTable(source), column, unit);
    }
}
