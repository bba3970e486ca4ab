package v2x.cli;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.Scenario;
import v2x.world.conductor.Audience;

/** A progress bar, if standard error is a terminal, and the run's warnings. */
final class Progress implements Audience, AutoCloseable {
    private static final int WIDTH = 72;

    private final Subcommand command;
    private final double durationS;
    private final @Nullable ProgressBar bar;

    Progress(Subcommand command, Scenario scenario) {
        this.command = command;
        durationS = (double) scenario.duration().toNanos() / 1e9;
        // Java cannot tell whether standard error is a terminal, so the launcher says.
        bar = Boolean.getBoolean("v2x.terminal")
                ? new ProgressBarBuilder()
                        .setTaskName("Simulating")
                        .setInitialMax((long) Math.ceil(durationS))
                        .setUnit(" s", 1)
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

    @Override
    public void reached(double timeS) {
        if (bar != null) {
            bar.stepTo((long) timeS);
        }
    }

    @Override
    public void warn(String message) {
        if (bar != null) {
            draw("");
        }
        command.warn(message);
    }

    @Override
    public void invite(String instructions) {
        if (bar != null) {
            draw("");
        }
        command.err().println(instructions);
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            draw("");
        }
    }
}
