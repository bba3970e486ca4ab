package v2x.core.speed;

import java.util.ArrayDeque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** Does one task for each round, in order. In a large run it does them on another core, while the next round runs. */
public final class Sideline {
    /** Below this, handing a round's work over costs more than doing it. */
    private static final int LEAST_NODES = 256;

    /** Bounds the memory that waiting tasks hold. */
    private static final int MOST_WAITING_NODES = 16_000;

    private static final Executor THREADS = Executors.newCachedThreadPool(work -> {
        var thread = new Thread(work, "sideline");
        thread.setDaemon(true);
        return thread;
    });

    private final ArrayDeque<CompletableFuture<Void>> waiting = new ArrayDeque<>();

    /** {@code task} works on so many nodes. If it fails, this call or a later one throws what it threw. */
    public void add(int nodes, Runnable task) {
        if (nodes < LEAST_NODES) {
            finish();
            task.run();
            return;
        }
        awaitAllBut(MOST_WAITING_NODES / nodes);
        waiting.add(
                waiting.isEmpty()
                        ? CompletableFuture.runAsync(task, THREADS)
                        : waiting.getLast().thenRunAsync(task, THREADS));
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
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
