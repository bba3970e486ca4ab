package v2x.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import v2x.study.ParallelRuns;

/** How far a study has come: a bar on a terminal, and a line now and then in a log. */
final class StudyProgress implements ParallelRuns.Watcher, AutoCloseable {
    private static final Duration LINE_EVERY = Duration.ofSeconds(30);

    private final Subcommand command;
    private @Nullable TerminalProgressBar bar;
    private String stage = "";
    private long total;
    private long done;
    private long begunAtNanos;
    private long saidAtNanos;

    StudyProgress(Subcommand command) {
        this.command = command;
    }

    @Override
    public void begin(String nextStage, long runs) {
        close();
        stage = nextStage;
        total = runs;
        done = 0;
        begunAtNanos = System.nanoTime();
        saidAtNanos = begunAtNanos;
        bar = new TerminalProgressBar(command, stage, runs, "");
    }

    @Override
    public void step() {
        if (bar == null) {
            return;
        }
        bar.stepTo(++done);
        long nanos = System.nanoTime();
        if (!bar.visible() && nanos - saidAtNanos > LINE_EVERY.toNanos()) {
            saidAtNanos = nanos;
            long leftS = Math.round((double) (nanos - begunAtNanos) / 1e9 * (double) (total - done) / (double) done);
            command.note(stage + ": " + done + " of " + total + ", about "
                    + (leftS < 120 ? leftS + " s" : leftS / 60 + " min") + " left.");
        }
    }

    @Override
    public void warn(String message) {
        if (bar != null) {
            bar.erase();
        }
        command.warn(message);
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }
}
