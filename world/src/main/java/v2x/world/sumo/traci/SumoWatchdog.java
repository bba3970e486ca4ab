package v2x.world.sumo.traci;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Kills a SUMO that hangs, or whose JVM has died. */
final class SumoWatchdog implements AutoCloseable {
    /** A large network takes minutes to load, so a SUMO that computes gets this many timeouts. */
    private static final int BUSY_TIMEOUTS = 60;

    private static final long POLL_MS = 100;
    private static final long INTERRUPTED_MS = 1000;
    /**
     * SUMO ends when its client goes, but not if it hangs or still waits for one. The shell's input closes with this
     * JVM, however that ends, and a line on it dismisses the shell.
     */
    private static final String ORPHAN_SCRIPT =
            "trap '' INT TERM HUP; read -r line || { kill -9 \"$1\"; [ -z \"$2\" ] || rm -rf -- \"$2\"; }";

    private final Process sumo;
    private final @Nullable Process shell;
    private volatile @Nullable Duration killedAfter;

    SumoWatchdog(Process sumo, SumoFolder folder) {
        this.sumo = sumo;
        shell = startShell(sumo, folder);
    }

    private static @Nullable Process startShell(Process sumo, SumoFolder folder) {
        String toRemove = folder.temporary() ? folder.path().toString() : "";
        var command = new ArrayList<>(SumoSettings.launcher());
        command.addAll(List.of("/bin/sh", "-c", ORPHAN_SCRIPT, "v2x-watchdog", Long.toString(sumo.pid()), toRemove));
        try {
            return new ProcessBuilder(command)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            return null; // Windows has no such shell
        }
    }

    /** {@code awaited} numbers what SUMO is being waited for, and is 0 while it is not. */
    void watch(LongSupplier awaited, SumoSettings settings) {
        var thread = new Thread(() -> killOnceSilent(awaited, settings), "sumo-watchdog");
        thread.setDaemon(true);
        thread.start();
    }

    /** It counts polls and reads no clock, so the time in which the whole run was suspended does not count. */
    private void killOnceSilent(LongSupplier awaited, SumoSettings settings) {
        // The user may pause a window.
        long timeoutMs = settings.gui() ? Long.MAX_VALUE : settings.timeout().toMillis();
        long last = 0;
        long silentMs = 0;
        long idleMs = 0;
        long cpuMs = 0;
        try {
            while (!sumo.waitFor(POLL_MS, TimeUnit.MILLISECONDS)) {
                long now = awaited.getAsLong();
                if (now == 0 || now != last) {
                    last = now;
                    silentMs = 0;
                    idleMs = 0;
                    continue;
                }
                long usedMs = cpuMs();
                silentMs += POLL_MS;
                idleMs = usedMs == cpuMs ? idleMs + POLL_MS : 0;
                cpuMs = usedMs;
                if (idleMs >= timeoutMs
                        || silentMs / BUSY_TIMEOUTS >= timeoutMs
                        || (silentMs >= INTERRUPTED_MS && settings.interrupted().getAsBoolean())) {
                    killedAfter = Duration.ofMillis(silentMs);
                    kill();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** With its children, since the program may be a script around SUMO. */
    private Stream<ProcessHandle> processes() {
        return Stream.concat(Stream.of(sumo.toHandle()), sumo.descendants());
    }

    private long cpuMs() {
        return processes()
                .flatMap(process -> process.info().totalCpuDuration().stream())
                .mapToLong(Duration::toMillis)
                .sum();
    }

    private void kill() {
        processes().toList().forEach(ProcessHandle::destroyForcibly);
    }

    /** How long SUMO had been silent, if it was killed for that. */
    @Nullable
    Duration killedAfter() {
        return killedAfter;
    }

    /** Kills SUMO if it still runs, and waits until it has gone. */
    @Override
    public void close() {
        if (sumo.isAlive()) {
            kill();
        }
        sumo.onExit().join();
        if (shell != null) {
            try (var input = shell.getOutputStream()) {
                input.write('\n');
            } catch (IOException e) {
                // It has ended already.
            }
            shell.onExit().join();
        }
    }
}
