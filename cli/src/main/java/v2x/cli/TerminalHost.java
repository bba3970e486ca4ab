package v2x.cli;

import v2x.gateway.program.ProgramSettings;

/** Runs a command for a user at a shell. */
final class TerminalHost implements CommandHost {
    private final Subcommand command;

    TerminalHost(Subcommand command) {
        this.command = command;
    }

    @Override
    public void warn(String message) {
        command.note("warning: " + message);
    }

    @Override
    public void progress(String message) {
        command.note(message);
    }

    @Override
    public void onInterrupt(Runnable stop) {
        InterruptHandler.onInterrupt(stop);
    }

    @Override
    public ProgramSettings programs(ControllerOptions flags) {
        return flags.installedPrograms();
    }
}
