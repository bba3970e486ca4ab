package v2x.cli;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.Scenario;
import v2x.protocol.conductor.ProgressListener;
import v2x.study.ParallelRuns;

/** Shows how far a run or a study has come: as a bar on a terminal, and for a study as a line now and then in a log. */
final class ProgressDisplay implements ProgressListener, ParallelRuns.StudyListener, AutoCloseable {
    private static final int WIDTH = 78;
    private static final Duration LINE_EVERY = Duration.ofSeconds(30);

    private final Subcommand command;
    private @Nullable ProgressBar bar;
    private String stage = "";
    private long total;
    private long done;
    private long begunAtNanos;
    private long loggedAtNanos;

    ProgressDisplay(Subcommand command) {
        this.command = command;
    }

    /** For one run, in simulated seconds. */
    ProgressDisplay(Subcommand command, Scenario scenario) {
        this(command);
        begin("Simulating", (long) Math.ceil((double) scenario.duration().toNanos() / 1e9), " s");
    }

    @Override
    public void begin(String nextStage, long runs) {
        begin(nextStage, runs, "");
    }

    private void begin(String nextStage, long steps, String unit) {
        close();
        stage = nextStage;
        total = steps;
        done = 0;
        begunAtNanos = System.nanoTime();
        loggedAtNanos = begunAtNanos;
        // Java cannot tell whether standard error is a terminal, so the launcher says.
        if (Boolean.getBoolean("v2x.terminal")) {
            bar = new ProgressBarBuilder()
                    .setTaskName(stage)
                    .setInitialMax(total)
                    .setUnit(unit, 1)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
        }
    }

    @Override
    public void reached(double timeS) {
        if (bar != null) {
            bar.stepTo((long) timeS);
        }
    }

    @Override
    public void step() {
        done++;
        long nanos = System.nanoTime();
        if (bar != null) {
            bar.stepTo(done);
        } else if (total > 0 && nanos - loggedAtNanos > LINE_EVERY.toNanos()) {
            loggedAtNanos = nanos;
            long leftS = Math.round((double) (nanos - begunAtNanos) / 1e9 * (double) (total - done) / (double) done);
            command.host()
                    .progress(stage + ": " + done + " of " + total + ", about "
                            + (leftS < 120 ? leftS + " s" : leftS / 60 + " min") + " left.");
        }
    }

    @Override
    public void milestone(String message) {
        erase();
        command.host().progress(message);
    }

    @Override
    public void warn(String message) {
        erase();
        command.warn(message);
    }

    @Override
    public void invite(String instructions) {
        erase();
        command.err().println(instructions);
    }

    private void draw(String line) {
        command.err().print("\r\033[K" + line);
        command.err().flush();
    }

    /** Makes room for a line of text. */
    private void erase() {
        if (bar != null) {
            draw("");
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            erase();
            bar = null;
        }
    }
}
