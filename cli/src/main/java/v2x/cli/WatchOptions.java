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
        int give(boolean again, @Nullable RunObserver observer, Consumer<Runnable> onInterrupt);
    }

    @Option(
            names = "--watch",
            description = "Serve the live page, start paused, follow the wall clock, and stay up until Ctrl-C.")
    private boolean watch;

    @Mixin
    private PageOptions page = new PageOptions();

    private final Semaphore wishes = new Semaphore(0);
    private volatile Runnable interruption = () -> {};
    private volatile boolean quitting;

    int perform(Subcommand command, boolean restartable, WatchedRun performance) {
        if (!watch && !page.given()) {
            return performance.give(false, null, InterruptHandler::onInterrupt);
        }
        var show = new LiveView(watch, watch && restartable ? this::cutShort : null);
        InterruptHandler.onInterrupt(() -> {
            quitting = true;
            cutShort();
        });
        try (PageServer unused = page.serve(show, true, command)) {
            for (boolean again = false; ; again = true) {
                int status = performance.give(again, show, this::onInterrupt);
                if (watch && wishes.availablePermits() == 0) {
                    show.over();
                    command.err().println("The page stays up until Ctrl-C.");
                    wishes.acquireUninterruptibly();
                }
                wishes.drainPermits();
                if (quitting || !watch) {
                    return status;
                }
                show.clear();
            }
        }
    }

    private void cutShort() {
        wishes.release();
        interruption.run();
    }

    /** The wish to end a run may come before the run does. */
    private void onInterrupt(Runnable interrupt) {
        interruption = interrupt;
        if (quitting || wishes.availablePermits() > 0) {
            interrupt.run();
        }
    }
}
