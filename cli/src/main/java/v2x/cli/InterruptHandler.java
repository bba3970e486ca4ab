package v2x.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import v2x.network.protocol.Status;

/** Lets Ctrl-C end a command in good order: the JVM stays up until the main thread has its exit status. */
final class InterruptHandler {
    private static final long TIMEOUT_S = 60;
    private static final CompletableFuture<Integer> STATUS = new CompletableFuture<>();
    private static volatile @Nullable Runnable action;
    private static volatile boolean received;

    private InterruptHandler() {}

    /** Only the real entry point calls this, so that a test's JVM, which runs commands too, ends as usual. */
    static void install() {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            Runnable stop = action;
            if (stop != null && !STATUS.isDone()) {
                received = true;
                stop.run();
                Runtime.getRuntime()
                        .halt(STATUS.completeOnTimeout(Status.INTERRUPTED.exitCode(), TIMEOUT_S, TimeUnit.SECONDS)
                                .join());
            }
        }));
    }

    static void onInterrupt(Runnable stop) {
        action = stop;
    }

    static void exit(int status) {
        STATUS.complete(received && status == Status.FAILED.exitCode() ? Status.INTERRUPTED.exitCode() : status);
        System.exit(STATUS.join());
    }
}
