package v2x.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import v2x.gateway.program.ProgramSettings;
import v2x.gateway.program.ProgramSpec;

/** The flags that hand nodes to programs of the user's. */
final class ControllerOptions {
    @Option(
            names = "--controller",
            paramLabel = "NODES=COMMAND",
            description = "Start a program to control these nodes: ids, globs or followers, as in \"followers=python3"
                    + " my.py\", or a name that --set or --vary gives as a controller. Repeatable.")
    private List<String> programs = new ArrayList<>();

    @Option(
            names = "--controller-timeout",
            paramLabel = "TIME",
            description = "How long a controller may take to answer (30s; 10min for one over MQTT).")
    private @Nullable String timeout;

    /** For programs that will start on this machine. */
    ProgramSettings installedPrograms() {
        return programs().requireInstalled();
    }

    /** For programs that may start on another machine. */
    ProgramSettings programs() {
        return new ProgramSettings(
                programs.stream().map(ProgramSpec::parse).toList(),
                timeout == null ? null : FlagValues.time("--controller-timeout", timeout, Duration.ofMillis(100)));
    }
}
