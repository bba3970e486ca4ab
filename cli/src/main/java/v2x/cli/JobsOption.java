package v2x.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import v2x.core.InputException;

/** How many runs a command does at once. */
final class JobsOption {
    private static final int MOST = 1024;

    @Option(names = "--jobs", paramLabel = "N", description = "Do N runs at once; one for each core by default.")
    @Nullable
    Integer given;

    int threads() {
        int threads = given == null ? Runtime.getRuntime().availableProcessors() : given;
        if (threads < 1 || threads > MOST) {
            throw new InputException("--jobs is " + threads + ", but must lie between 1 and " + MOST + ".");
        }
        return threads;
    }
}
