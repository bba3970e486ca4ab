package v2x.cli;

import v2x.gateway.program.ProgramSettings;

/** What a command needs of whoever runs it: a terminal, or a Python session. */
interface CommandHost {
    void warn(String message);

    /** Says how far long work has come. */
    void progress(String message);

    /** {@code stop} ends the command early, and is called on another thread. */
    void onInterrupt(Runnable stop);

    /** The programs of the command's flags, with those that the host itself answers for. */
    ProgramSettings programs(ControllerOptions flags);
}
