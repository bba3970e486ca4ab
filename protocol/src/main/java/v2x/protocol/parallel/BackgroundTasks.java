package v2x.protocol.parallel;

import java.util.ArrayDeque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Does one task for each round, in order. In a large run it does them on another core, while the next round runs. */
public final class BackgroundTasks {
    /** Bounds the memory that waiting tasks hold. */
    private static final int MOST_WAITING_NODES = 16_000;

    private final ArrayDeque<CompletableFuture<Void>> waiting = new ArrayDeque<>();

    /** {@code task} works on so many nodes. If it fails, this call or a later one throws what it threw. */
    public void add(int nodes, Runnable task) {
        if (nodes < WorkerThreads.LEAST_NODES) {
            finish();
            task.run();
            return;
        }
        awaitAllBut(MOST_WAITING_NODES / nodes);
        waiting.add(
                waiting.isEmpty()
                        ? CompletableFuture.runAsync(task, WorkerThreads.THREADS)
                        : waiting.getLast().thenRunAsync(task, WorkerThreads.THREADS));
    }

    /** Returns once every task is done, and its effects can be seen. */
    public void finish() {
        awaitAllBut(0);
    }

    private void awaitAllBut(int tasks) {
        try {
            while (waiting.size() > tasks) {
                waiting.remove().join();
            }
        } catch (CompletionException e) {
            waiting.clear(); // none of those after it has run
            throw WorkerThreads.causeOf(e);
        }
    }
}
