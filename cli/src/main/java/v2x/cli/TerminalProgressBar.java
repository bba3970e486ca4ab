package v2x.cli;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar with the time left, if standard error is a terminal. */
final class TerminalProgressBar implements AutoCloseable {
    private static final int WIDTH = 78;

    private final Subcommand command;
    private final @Nullable ProgressBar bar;

    TerminalProgressBar(Subcommand command, String task, long total, String unit) {
        this.command = command;
        // Java cannot tell whether standard error is a terminal, so the launcher says.
        bar = Boolean.getBoolean("v2x.terminal")
                ? new ProgressBarBuilder()
                        .setTaskName(task)
                        .setInitialMax(total)
                        .setUnit(unit, 1)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(200)
                        .continuousUpdate()
                        .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                        .build()
                : null;
    }

    private void draw(String line) {
        command.err().print("\r\033[K" + line);
        command.err().flush();
    }

    boolean visible() {
        return bar != null;
    }

    void stepTo(long done) {
        if (bar != null) {
            bar.stepTo(done);
        }
    }

    /** Makes room for a line of text. */
    void erase() {
        if (bar != null) {
            draw("");
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            erase();
        }
    }
}
