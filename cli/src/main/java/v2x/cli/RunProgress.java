package v2x.cli;

import v2x.core.scenario.Scenario;
import v2x.protocol.conductor.ProgressListener;

/** A progress bar, if standard error is a terminal, and the run's warnings. */
final class RunProgress implements ProgressListener, AutoCloseable {
    private final Subcommand command;
    private final TerminalProgressBar bar;

    RunProgress(Subcommand command, Scenario scenario) {
        this.command = command;
        bar = new TerminalProgressBar(
                command,
                "Simulating",
                (long) Math.ceil((double) scenario.duration().toNanos() / 1e9),
                " s");
    }

    @Override
    public void reached(double timeS) {
        bar.stepTo((long) timeS);
    }

    @Override
    public void warn(String message) {
        bar.erase();
        command.warn(message);
    }

    @Override
    public void invite(String instructions) {
        bar.erase();
        command.err().println(instructions);
    }

    @Override
    public void close() {
        bar.close();
    }
}
