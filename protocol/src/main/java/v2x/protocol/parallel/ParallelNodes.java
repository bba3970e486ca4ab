package v2x.protocol.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Shares the nodes of one round among threads. The caller works too, so it never waits for a thread to start. */
public final class ParallelNodes<T> {
    private static final int BLOCK = 64;

    private final List<T> nodes;
    private final Consumer<T> work;
    private final List<CompletableFuture<Void>> blocks = new ArrayList<>();
    private final AtomicInteger taken = new AtomicInteger();

    private ParallelNodes(List<T> nodes, Consumer<T> work) {
        this.nodes = nodes;
        this.work = work;
        while (blocks.size() * BLOCK < nodes.size()) {
            blocks.add(new CompletableFuture<>());
        }
    }

    /**
     * Does {@code work} for each node on any of so many threads, and then {@code finish} on the caller's, in the list's
     * order. If the work fails for several nodes, it throws what the first in the list threw.
     */
    public static <T> void run(List<T> nodes, int threads, Consumer<T> work, Consumer<T> finish) {
        if (threads > 1 && nodes.size() >= WorkerThreads.LEAST_NODES) {
            new ParallelNodes<>(nodes, work).share(threads, finish);
            return;
        }
        for (int i = 0; i < nodes.size(); i++) {
            work.accept(nodes.get(i));
            finish.accept(nodes.get(i));
        }
    }

    private void share(int threads, Consumer<T> finish) {
        for (int helper = 1; helper < Math.min(threads, blocks.size() / 2); helper++) {
            WorkerThreads.THREADS.execute(() -> workWhile(() -> true));
        }
        try {
            for (int block = 0; block < blocks.size(); block++) {
                CompletableFuture<Void> due = blocks.get(block);
                workWhile(() -> !due.isDone());
                due.join();
                forEachOf(block, finish);
            }
        } catch (CompletionException e) {
            throw WorkerThreads.causeOf(e);
        } finally {
            taken.set(blocks.size());
        }
    }

    private void workWhile(BooleanSupplier wanted) {
        while (wanted.getAsBoolean()) {
            int block = taken.getAndIncrement();
            if (block >= blocks.size()) {
                return;
            }
            try {
                forEachOf(block, work);
                blocks.get(block).complete(null);
            } catch (RuntimeException | Error e) {
                blocks.get(block).completeExceptionally(new CompletionException(e));
            }
        }
    }

    private void forEachOf(int block, Consumer<T> action) {
        for (int i = block * BLOCK; i < Math.min(nodes.size(), (block + 1) * BLOCK); i++) {
            action.accept(nodes.get(i));
        }
    }
}
