package v2x.gateway.program;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The programs that this process has started. A run borrows one and gives it back, so that a sweep starts few. */
public final class ProgramPool implements AutoCloseable {
    private final ProgramSettings settings;
    private final Consumer<String> log;
    private final Map<ProgramSpec, Deque<PipeProgramConnection>> idle = new HashMap<>();
    private final Set<PipeProgramConnection> running = ConcurrentHashMap.newKeySet();

    /** {@code log} gets each line of their standard error, on any thread. */
    public ProgramPool(ProgramSettings settings, Consumer<String> log) {
        this.settings = settings;
        this.log = log;
    }

    ProgramSettings settings() {
        return settings;
    }

    PipeProgramConnection borrow(ProgramSpec program) {
        synchronized (idle) {
            Deque<PipeProgramConnection> free = idle.get(program);
            if (free != null && !free.isEmpty()) {
                return free.pop();
            }
        }
        var started = new PipeProgramConnection(program, log);
        running.add(started);
        return started;
    }

    void giveBack(ProgramSpec program, PipeProgramConnection connection) {
        if (!connection.reusable()) {
            connection.close();
            running.remove(connection);
            return;
        }
        synchronized (idle) {
            idle.computeIfAbsent(program, unused -> new ArrayDeque<>()).push(connection);
        }
    }

    /** Ends them all. Call it once no run is under way. */
    @Override
    public void close() {
        List.copyOf(running).forEach(PipeProgramConnection::close);
        running.clear();
    }
}
