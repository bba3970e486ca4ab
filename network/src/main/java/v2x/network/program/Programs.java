package v2x.network.program;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The programs that this process has started. A run borrows one and gives it back, so that a sweep starts few. */
public final class Programs implements AutoCloseable {
    private final Roles roles;
    private final Consumer<String> log;
    private final Map<Program, Deque<PipeLine>> idle = new HashMap<>();
    private final Set<PipeLine> running = ConcurrentHashMap.newKeySet();

    /** {@code log} gets each line of their standard error, on any thread. */
    public Programs(Roles roles, Consumer<String> log) {
        this.roles = roles;
        this.log = log;
    }

    public static Programs none() {
        return new Programs(Roles.NONE, line -> {});
    }

    Roles roles() {
        return roles;
    }

    PipeLine borrow(Program program) {
        synchronized (idle) {
            Deque<PipeLine> free = idle.get(program);
            if (free != null && !free.isEmpty()) {
                return free.pop();
            }
        }
        var started = new PipeLine(program, log);
        running.add(started);
        return started;
    }

    void giveBack(Program program, PipeLine line) {
        if (!line.reusable()) {
            line.close();
            running.remove(line);
            return;
        }
        synchronized (idle) {
            idle.computeIfAbsent(program, unused -> new ArrayDeque<>()).push(line);
        }
    }

    /** Ends them all. Call it once no run is under way. */
    @Override
    public void close() {
        List.copyOf(running).forEach(PipeLine::close);
        running.clear();
    }
}
