package v2x.protocol.parallel;

import java.util.List;
import java.util.function.Consumer;

/**
 * Chooses how many threads share a host's nodes. Cheap nodes leave one core to the monitor and the compilers, since
 * moving their memory to it would cost as much as their round.
 */
public final class NodeThreads {
    private static final double CHEAP_NODE_NANOS = 2000;
    private static final double LAST_ROUNDS_WEIGHT = 0.25;

    private final int cores;

    /** A running mean of the CPU time of a node's round. */
    private double nodeNanos = CHEAP_NODE_NANOS;

    public NodeThreads(int cores) {
        this.cores = cores;
    }

    /** As {@link ParallelNodes#run}. */
    public <T> void run(List<T> nodes, Consumer<T> work, Consumer<T> finish) {
        boolean timed = cores > 1 && nodes.size() >= WorkerThreads.LEAST_NODES;
        int threads = threads();
        long startNanos = timed ? System.nanoTime() : 0;
        ParallelNodes.run(nodes, threads, work, finish);
        if (timed) {
            noteRound((double) (System.nanoTime() - startNanos) * threads / nodes.size());
        }
    }

    int threads() {
        return nodeNanos < CHEAP_NODE_NANOS ? cores - 1 : cores;
    }

    void noteRound(double nanosPerNode) {
        nodeNanos += LAST_ROUNDS_WEIGHT * (nanosPerNode - nodeNanos);
    }
}
