package v2x.cli;

import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import v2x.monitor.RunObserver;
import v2x.monitor.live.LiveView;
import v2x.monitor.live.PageServer;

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
        InterruptHandler.onInterrupt(() -> {
            quitting = true;
            cutShort();
        });
        try (PageServer unused = page.serve(view, true, command)) {
            for (boolean again = false; ; again = true) {
                int status = run.perform(again, view, this::onInterrupt);
                if (watch && stopRequests.availablePermits() == 0) {
                    view.over();
                    command.err().println("The page stays up until Ctrl-C.");
                    stopRequests.acquireUninterruptibly();
                }
                stopRequests.drainPermits();
                if (quitting || !watch) {
                    return status;
                }
                view.clear();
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
