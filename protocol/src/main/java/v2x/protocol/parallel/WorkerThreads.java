package v2x.protocol.parallel;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** The threads with which a large run uses more than one core. */
final class WorkerThreads {
    /** Below this, handing a round's work over costs more than doing it. */
    static final int LEAST_NODES = 256;

    static final Executor THREADS = Executors.newCachedThreadPool(work -> {
        var thread = new Thread(work, "round-worker");
        thread.setDaemon(true);
        return thread;
    });

    private WorkerThreads() {}

    /** What a task threw, as if it had run on the caller's thread. */
    static RuntimeException causeOf(Exception wrapper) {
        if (wrapper.getCause() instanceof Error error) {
            throw error;
        }
        return wrapper.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(wrapper);
    }
}
