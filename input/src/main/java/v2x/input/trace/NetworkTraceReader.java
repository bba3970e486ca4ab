package v2x.input.trace;

import v2x.core.trace.NetworkTrace;
import v2x.core.trace.TraceOptions;

/** Reads recorded delay and loss from a table, or from the output of ping. */
public final class NetworkTraceReader implements NetworkTrace.FileFormat {
    @Override
    public NetworkTrace read(String fileName, byte[] bytes, TraceOptions options) {
        var source = new TraceFile(fileName, bytes, options);
        return PingLogReader.matches(source)
                ? PingLogReader.read(source)
                : DelayTableReader.read(RowSelection.asAsked(new TraceTable(source)));
    }
}
