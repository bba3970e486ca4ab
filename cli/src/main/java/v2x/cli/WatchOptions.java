package v2x.cli;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import v2x.monitor.RunObserver;
import v2x.monitor.live.LivePair;
import v2x.monitor.live.LiveView;
import v2x.monitor.live.PageServer;
import v2x.monitor.live.PageView;

/** Whether a run is shown on the live page, which then outlasts it and can have it start again. */
final class WatchOptions {
    /** A run that can be carried out, perhaps more than once. */
    interface WatchedRun {
        /** Returns the exit status. {@code onInterrupt} takes the means to end the run early. */
        int perform(boolean again, @Nullable RunObserver observer, Consumer<Runnable> onInterrupt);
    }

    @Option(
            names = "--watch",
            description = "Serve the live page, start paused, follow the wall clock, and stay up until Ctrl-C.")
    private boolean watch;

    @Mixin
    private LivePageOptions page = new LivePageOptions();

    private final Semaphore stopRequests = new Semaphore(0);
    private volatile Runnable interruption = () -> {};
    private volatile boolean quitting;

    int perform(Subcommand command, boolean restartable, WatchedRun run) {
        if (!watch && !page.given()) {
            return run.perform(false, null, InterruptHandler::onInterrupt);
        }
        var view = new LiveView(watch, watch && restartable ? this::cutShort : null);
        return serve(command, view, again -> run.perform(again, view, this::onInterrupt), view::over, view::clear);
    }

    boolean watching() {
        return watch;
    }

    /** Shows two runs side by side. {@code runs} carries out both, and returns the exit status. */
    int performPair(Subcommand command, List<String> labels, ToIntBiFunction<Boolean, SideBySideRun> runs) {
        var pair = new LivePair(labels, this::cutShort);
        return serve(
                command,
                pair,
                again -> {
                    var both = new SideBySideRun(pair);
                    onInterrupt(both::interrupt);
                    return runs.applyAsInt(again, both);
                },
                pair::over,
                pair::clear);
    }

    private int serve(Subcommand command, PageView view, ToIntFunction<Boolean> run, Runnable over, Runnable clear) {
        InterruptHandler.onInterrupt(() -> {
            quitting = true;
            cutShort();
        });
        try (PageServer unused = page.serve(view, true, command)) {
            for (boolean again = false; ; again = true) {
                int status = run.applyAsInt(again);
                if (watch && stopRequests.availablePermits() == 0) {
                    over.run();
                    command.err().println("The page stays up until Ctrl-C.");
                    stopRequests.acquireUninterruptibly();
                }
                stopRequests.drainPermits();
                if (quitting || !watch) {
                    return status;
                }
                clear.run();
            }
        }
    }

    private void cutShort() {
        stopRequests.release();
        interruption.run();
    }

    /** A request to stop may come before the run has begun. */
    private void onInterrupt(Runnable interrupt) {
        interruption = interrupt;
        if (quitting || stopRequests.availablePermits() > 0) {
            interrupt.run();
        }
    }
}
