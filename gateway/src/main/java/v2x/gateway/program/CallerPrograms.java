package v2x.gateway.program;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** The controllers that live in the process which started this one, such as the classes of a Python session. */
public final class CallerPrograms {
    /** Any thread may send. */
    public interface CallerOutput {
        /** Each observation is one line from an {@link ObservationPacker}. They are answered together. */
        void ask(String connection, String command, List<byte[]> observations);

        /** The connection's run is over. */
        void close(String connection);
    }

    private final CallerOutput output;
    private final Map<String, CallerConnection> connections = new ConcurrentHashMap<>();
    private final AtomicLong opened = new AtomicLong();
    private volatile boolean cancelled;

    public CallerPrograms(CallerOutput output) {
        this.output = output;
    }

    /** A connection for one program in one run. */
    CallerConnection connect(ProgramSpec program) {
        var connection = new CallerConnection(Long.toString(opened.incrementAndGet()), program.command(), output);
        connections.put(connection.id(), connection);
        if (cancelled) {
            connection.cancel();
        }
        return connection;
    }

    void disconnect(CallerConnection connection) {
        connections.remove(connection.id());
        output.close(connection.id());
    }

    /** Takes the commands for a connection's observations, in their order. */
    public void answer(String connection, List<String> commands) {
        CallerConnection asking = connections.get(connection);
        if (asking != null) {
            commands.forEach(asking::offer);
        }
    }

    /** Ends every wait for an answer, now or later. Any thread may call this. */
    public void cancel() {
        cancelled = true;
        connections.values().forEach(CallerConnection::cancel);
    }
}
