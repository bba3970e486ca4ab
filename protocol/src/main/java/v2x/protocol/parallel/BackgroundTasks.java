package v2x.protocol.parallel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Does one task for each round, in order. In a large run it does them on another core, while the next round runs. */
public final class BackgroundTasks {
    /** Bounds the memory that waiting tasks hold. */
    private static final int MOST_WAITING_NODES = 16_000;

    /** Waking a thread costs as much as its work on a hundred nodes, so smaller tasks are handed over together. */
    private static final int BATCH_NODES = 4000;

    private final ArrayDeque<CompletableFuture<Void>> waiting = new ArrayDeque<>();
    private List<Runnable> batch = new ArrayList<>();
    private int batchNodes;

    /** {@code task} works on so many nodes. If it fails, this call or a later one throws what it threw. */
    public void add(int nodes, Runnable task) {
        if (nodes < WorkerThreads.LEAST_NODES) {
            finish();
            task.run();
            return;
        }
        batch.add(task);
        batchNodes += nodes;
        if (batchNodes >= BATCH_NODES) {
            handOver();
        }
    }

    /** Returns once every task is done, and its effects can be seen. */
    public void finish() {
        if (!batch.isEmpty()) {
            handOver();
        }
        awaitAllBut(0);
    }

    private void handOver() {
        List<Runnable> tasks = batch;
        int nodes = batchNodes;
        batch = new ArrayList<>();
        batchNodes = 0;
        awaitAllBut((MOST_WAITING_NODES - BATCH_NODES) / Math.max(BATCH_NODES, nodes));
        Runnable all = () -> tasks.forEach(Runnable::run);
        waiting.add(
                waiting.isEmpty()
                        ? CompletableFuture.runAsync(all, WorkerThreads.THREADS)
                        : waiting.getLast().thenRunAsync(all, WorkerThreads.THREADS));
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
