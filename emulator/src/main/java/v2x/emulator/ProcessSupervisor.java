package v2x.emulator;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.PluginJars;
import v2x.mqtt.process.ChildArguments;

/** The processes that a run starts. None outlives {@link #close}. */
final class ProcessSupervisor implements AutoCloseable {
    private static final long FINISHED_EXIT_MS = 10_000;
    private static final long RECORDING_EXIT_MS = 60_000;
    private static final long FAILED_EXIT_MS = 1000;
    /** Ctrl-C reaches a child too, and may end it a moment before we hear of the signal ourselves. */
    private static final long SIGNAL_LEAD_MS = 300;

    private static final int KILLED_BY_SIGNAL = 128;

    private final JvmCommand jvm = new JvmCommand();
    private final List<Process> processes = new ArrayList<>();
    private final LogFolder logs;
    private final BiConsumer<String, String> onExit;
    private final ProgramSettings programSettings;
    private boolean finished;

    /** {@code onExit} gets a child's name in topics and how it ended, on any thread. */
    ProcessSupervisor(LogFolder logs, ProgramSettings programSettings, BiConsumer<String, String> onExit) {
        this.programSettings = programSettings;
        this.logs = logs;
        this.onExit = onExit;
    }

    void start(String name, String title, Class<?> main, boolean light, ChildArguments arguments) {
        var builder = new ProcessBuilder(jvm.command(main, light, arguments.arguments()))
                .redirectErrorStream(true)
                .redirectOutput(logs.open(name, title.replace(' ', '-')).toFile());
        arguments.broker().export(builder.environment());
        programSettings.export(builder.environment());
        PluginJars.export(builder.environment());
        try {
            Process process = builder.start();
            processes.add(process);
            var unused = process.onExit()
                    .thenRunAsync(
                            () -> onExit.accept(
                                    name, title + " (process " + process.pid() + ") " + outcome(process.exitValue())),
                            CompletableFuture.delayedExecutor(SIGNAL_LEAD_MS, TimeUnit.MILLISECONDS));
        } catch (IOException e) {
            onExit.accept(name, title + " could not be started: " + e.getMessage() + ". Try fewer --processes.");
        }
    }

    /** A child watches its standard input, and a JVM lingers for 300 ms over a thread that is still reading. */
    private static void release(Process process) {
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            // It has ended already.
        }
    }

    /** A host may have started controllers. */
    private static void kill(Process process) {
        List<ProcessHandle> controllers = process.descendants().toList();
        process.destroyForcibly();
        controllers.forEach(ProcessHandle::destroyForcibly);
    }

    private static String outcome(int status) {
        return status > KILLED_BY_SIGNAL
                ? "was killed by signal " + (status - KILLED_BY_SIGNAL) + "."
                : "ended early, with status " + status + ".";
    }

    /** The run went well, so the children get time to exit by themselves. */
    void finished() {
        finished = true;
    }

    @Override
    public void close() {
        long waitMs = !finished ? FAILED_EXIT_MS : jvm.records() ? RECORDING_EXIT_MS : FINISHED_EXIT_MS;
        long deadlineNanos = System.nanoTime() + waitMs * 1_000_000;
        boolean clean = finished;
        if (finished) {
            processes.forEach(ProcessSupervisor::release);
        }
        try {
            for (Process process : processes) {
                if (!process.waitFor(deadlineNanos - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                    kill(process);
                }
            }
            for (Process process : processes) {
                clean &= process.waitFor() == 0;
            }
        } catch (InterruptedException e) {
            processes.forEach(ProcessSupervisor::kill);
            clean = false;
            Thread.currentThread().interrupt();
        }
        jvm.keepArchives(clean);
    }
}
