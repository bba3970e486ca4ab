package v2x.cli;

import picocli.AutoComplete;
import picocli.CommandLine;

/** {@code v2x completion}. */
@CommandLine.Command(
        name = "completion",
        description = "Print a script that has bash or zsh complete commands, flags and scenarios.",
        footer = {"%nExample, for ~/.bashrc or ~/.zshrc:", "  eval \"$(v2x completion)\""})
final class CompletionCommand extends Subcommand {
    /** One script serves both. */
    enum ShellKind {
        BASH,
        ZSH
    }

    @CommandLine.Parameters(arity = "0..1", paramLabel = "SHELL", description = "bash or zsh.")
    @SuppressWarnings("UnusedVariable")
    private ShellKind shell = ShellKind.BASH;

    @Override
    public Integer call() {
        out().print(AutoComplete.bash("v2x", Main.everyCommand()));
        return 0;
    }
}
