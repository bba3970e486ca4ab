package v2x.emulator;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.lang3.exception.ExceptionUtils;
import v2x.core.InputException;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;
import v2x.protocol.Version;
import v2x.protocol.conductor.Conductor;
import v2x.protocol.conductor.ProgressListener;
import v2x.results.files.SummaryFile;

/** Keeps the conductor's log, and passes everything on to the user. */
final class ConductorLog implements ProgressListener {
    private static final int MOST_TAILS = 3;

    private final ProgressListener user;
    private final Consumer<String> log;
    private final Consumer<String> console;
    private final UnaryOperator<String> lastLinesOf;
    private List<String> blamed = List.of();

    ConductorLog(ProgressListener user, LogFolder logs) {
        this(user, logs.writer(StandaloneProcess.CONDUCTOR, "conductor"), line -> {}, logs::tail);
        log("the conductor is process " + ProcessHandle.current().pid() + ", v2x " + Version.CURRENT);
    }

    /** {@code console} tells a user who starts the other processes by hand which are still missing. */
    ConductorLog(
            ProgressListener user, Consumer<String> log, Consumer<String> console, UnaryOperator<String> lastLinesOf) {
        this.user = user;
        this.log = log;
        this.console = console;
        this.lastLinesOf = lastLinesOf;
    }

    void log(String line) {
        log.accept(line);
    }

    void log(Throwable problem) {
        log(ExceptionUtils.getStackTrace(problem));
    }

    @Override
    public void waitingFor(String missing) {
        announce("waiting for " + missing);
    }

    private void announce(String line) {
        log(line);
        console.accept(line);
    }

    @Override
    public void started() {
        announce("all are ready");
        user.started();
    }

    @Override
    public void reached(double timeS) {
        user.reached(timeS);
    }

    @Override
    public void warn(String message) {
        log(message);
        user.warn(message);
    }

    @Override
    public void blame(List<String> processes) {
        blamed = processes;
    }

    /** Concludes a run with a folder, whose summary must say how it ended even if the monitor did not get that far. */
    Ending conclude(Conductor conductor, Path folder) {
        if (!conductor.filesClosed()) {
            try {
                SummaryFile.amend(folder, conductor.ending());
            } catch (RunFailure | InputException e) {
                // The run has failed already, and its summary does not say "finished".
            }
        }
        return conclude(conductor.ending());
    }

    /** Logs the end, and adds to a failure the last log lines of the processes that caused it. */
    Ending conclude(Ending ending) {
        log(ending.status().word() + (ending.cause() == null ? "" : ": " + ending.cause()));
        // A cause of several lines holds a controller's last lines already.
        String tails = blamed.stream()
                .filter(process -> ending.cause() == null || !ending.cause().contains("\n"))
                .limit(MOST_TAILS)
                .map(lastLinesOf)
                .filter(tail -> !tail.isEmpty())
                .map(tail -> "\n" + tail)
                .collect(Collectors.joining());
        return ending.status() == Status.FAILED ? ending.failed(ending.cause() + tails) : ending;
    }
}
